package dev.rotable.models.spares.allowance;

import org.jspecify.annotations.Nullable;

/**
 * What is expected of one part at a site.
 *
 * @param replenishmentDays from an order until repair or resupply returns its units to the shelf
 * @param recordedLeadTimeDays what its waits show, even if the catalog gives another
 * @param waits null if the records do not say when its orders were filled
 */
public record PartForecast(
    PartRecord part,
    int orders,
    double ordersPerYear,
    double unitsPerYear,
    double replenishmentDays,
    double leadTimeDays,
    Source leadTimeSource,
    @Nullable Double recordedLeadTimeDays,
    double essentiality,
    @Nullable Waits waits) {

  /** Times further apart than this factor contradict each other. */
  private static final double CONTRADICTION = 1.33;

  /** Where a lead time comes from, in order of preference. */
  public enum Source {
    CATALOG,
    RECORDS,
    SETTING
  }

  /**
   * The part's orders that waited long enough to be stockouts.
   *
   * @param replayed how many would have, if the site held just its allowance
   * @param impliedStock if far fewer waited than that, the least stock that explains it
   */
  public record Waits(int recorded, int replayed, @Nullable Integer impliedStock) {}

  /** Whether stock that the allowance list does not show seems to serve the part. */
  public boolean isUnderReview() {
    return waits != null && waits.impliedStock != null;
  }

  /** Whether its waits speak against the lead time that the catalog gives. */
  public boolean contradictsCatalog() {
    return recordedLeadTimeDays != null && contradict(recordedLeadTimeDays, leadTimeDays);
  }

  static boolean contradict(double days, double otherDays) {
    return Math.max(days, otherDays) > CONTRADICTION * Math.min(days, otherDays);
  }
}
