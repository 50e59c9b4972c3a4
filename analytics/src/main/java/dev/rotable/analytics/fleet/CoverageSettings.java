package dev.rotable.analytics.fleet;

import java.io.Serializable;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the analyst states of the days that the extracts cover, in place of what Rotable infers. */
public record CoverageSettings(List<CoverageSettings.Period> periods) implements Serializable {
  public static final CoverageSettings INFERRED = new CoverageSettings(List.of());

  /**
   * Some days, both ends included. Null stands for any site or type, and leaves an end open.
   *
   * @param isCovered true if these days count, and no days but those so stated; false if they do
   *     not, which leaves the other days to be inferred
   */
  public record Period(
      @Nullable String site,
      @Nullable String aircraftType,
      @Nullable LocalDate from,
      @Nullable LocalDate to,
      boolean isCovered)
      implements Serializable {

    boolean isAbout(@Nullable String otherSite, @Nullable String otherType) {
      return (site == null || site.equalsIgnoreCase(otherSite))
          && (aircraftType == null || aircraftType.equalsIgnoreCase(otherType));
    }

    boolean holds(LocalDate day) {
      return (from == null || !day.isBefore(from)) && (to == null || !day.isAfter(to));
    }
  }
}
