package dev.rotable.analytics.internal.fitment;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import org.jspecify.annotations.Nullable;

/**
 * Units of a part on an aircraft for a time. Without an aircraft, so many are on each aircraft of
 * the site and type. Null leaves an end open.
 */
record Fit(
    String partKey,
    @Nullable String site,
    @Nullable String aircraft,
    @Nullable String aircraftType,
    @Nullable String serialNumber,
    int quantity,
    @Nullable LocalDateTime installedAt,
    @Nullable LocalDateTime removedAt) {

  /** A MAF can be written up some days after the unit came off. */
  private static final int DAYS_TO_WRITE_UP = 3;

  /** A unit with no dates, or one unit on no known aircraft, says nothing of fitment. */
  boolean tellsFitment() {
    return (installedAt != null || removedAt != null) && (aircraft != null || serialNumber == null);
  }

  boolean appliesTo(@Nullable String otherSite, @Nullable String otherType) {
    return aircraft != null
        || ((site == null || site.equals(otherSite))
            && (aircraftType == null || aircraftType.equals(otherType)));
  }

  /** A day's hours go to the unit that is on at noon, so that a swap counts them once. */
  boolean isFlownOn(LocalDate day) {
    LocalDateTime noon = day.atTime(LocalTime.NOON);
    return (installedAt == null || !noon.isBefore(installedAt))
        && (removedAt == null || noon.isBefore(removedAt));
  }

  boolean explainsAnEventOn(LocalDate day) {
    return (installedAt == null || !day.isBefore(installedAt.toLocalDate()))
        && (removedAt == null || !day.isAfter(removedAt.toLocalDate().plusDays(DAYS_TO_WRITE_UP)));
  }

  Fit endedBy(LocalDateTime time) {
    return removedAt != null && removedAt.isBefore(time)
        ? this
        : new Fit(partKey, site, aircraft, aircraftType, serialNumber, quantity, installedAt, time);
  }
}
