package dev.rotable.models.spares.allowance;

import org.jspecify.annotations.Nullable;

/**
 * What a site's forecast rests on.
 *
 * @param demandMethod how the rates are forecast, in words
 * @param heldOutMonths on which that method was chosen; 0 if the record is too short to choose
 * @param flightHoursAYear that the rates are for; null if they go by the day
 * @param unseenShare of the coming units, those for parts that no list or record names yet
 * @param recordedLeadTimeDays the median over the parts whose waits show one
 * @param contradictsSetting whether that is far from the setting, and some part rests on the
 *     setting
 * @param usualEssentiality of a part of which neither the catalog nor its own waits tell
 * @param recordedAvailability null without waits on record, or without the number of aircraft
 * @param recordedOrderFillRate the share of orders that were no stockout; null without waits
 */
public record Basis(
    String demandMethod,
    int heldOutMonths,
    @Nullable Double flightHoursAYear,
    double unseenShare,
    @Nullable Double recordedLeadTimeDays,
    boolean contradictsSetting,
    double usualEssentiality,
    double cannibalization,
    @Nullable Double recordedAvailability,
    @Nullable Double recordedOrderFillRate) {

  /** A predicted availability that is further than this from the recorded one gets a warning. */
  private static final double TOO_FAR = 0.1;

  /** Whether the records speak against the availability predicted for the present allowance. */
  public boolean contradicts(Performance present) {
    return recordedAvailability != null
        && Math.abs(recordedAvailability - present.availability()) > TOO_FAR;
  }
}
