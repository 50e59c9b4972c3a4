package dev.rotable.models.pool;

/**
 * What a stock level left unmet.
 *
 * @param days units short, added up over the days
 * @param daysShort days on which any unit was short, which is what one more spare would save
 * @param stockouts demands that were still unmet at the end of their day (Parsons 1989)
 */
public record Shortage(long days, long daysShort, long stockouts) {
  static final Shortage NONE = new Shortage(0, 0, 0);

  public long hours() {
    return 24 * days;
  }

  /** A run of days with so many units out, after a day with {@code unitsBefore} out. */
  static Shortage of(long stock, long unitsBefore, long unitsOut, long days) {
    return unitsOut <= stock
        ? NONE
        : new Shortage(
            (unitsOut - stock) * days, days, Math.max(0, unitsOut - Math.max(stock, unitsBefore)));
  }

  Shortage plus(Shortage other) {
    return new Shortage(
        days + other.days, daysShort + other.daysShort, stockouts + other.stockouts);
  }
}
