package dev.rotable.models.avcal;

/**
 * The totals of one part's history at one site, in units.
 *
 * @param orders the requests that the demands came in, whatever their quantity
 */
public record PartActivity(
    Part part, FillRate fillRate, long orders, long inductions, long repairs, long bcms) {

  /**
   * The removals believed to have happened: the inductions where demands are at most 80% of them,
   * which suggests lost removal forms, and otherwise the demands.
   */
  public long removals() {
    return 4 * inductions >= 5 * fillRate.demands() ? inductions : fillRate.demands();
  }

  /**
   * The events to which sub-parts' demands are related. A consumable's few inductions would
   * multiply those demands by more than two, so its demands stand in.
   */
  long subPartOccasions() {
    return part.category().isConsumable() ? fillRate.demands() : inductions;
  }

  double repairRate() {
    return inductions == 0 ? 0 : (double) repairs / inductions;
  }
}
