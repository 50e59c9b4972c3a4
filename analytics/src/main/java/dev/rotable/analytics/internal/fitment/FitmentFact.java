package dev.rotable.analytics.internal.fitment;

import dev.rotable.ingest.flow.Key;
import dev.rotable.ingest.flow.Lookups;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What a part's installation records say. Parts that have none have no such facts. */
public sealed interface FitmentFact {

  /** The part's covered unit hours. Looked up by the part. */
  record Hours(String partKey, List<Month> months) implements FitmentFact {}

  /**
   * A row of {@code stored.fitted_hours}.
   *
   * @param nanoUnitHours whole billionths, in a type that a large quantity cannot overflow
   */
  record Month(
      String partKey,
      @Nullable String aircraftType,
      @Nullable String site,
      LocalDate month,
      double nanoUnitHours) {}

  /** When the part was on one aircraft. */
  record OnAircraft(String partKey, String aircraft, List<Fit> fits) implements FitmentFact {}

  /**
   * What holds whatever the aircraft. Looked up by the part.
   *
   * @param fleetWide the records that name no aircraft
   * @param envelope from the first installation on a named aircraft to the last removal, if any
   */
  record Anywhere(String partKey, List<Fit> fleetWide, @Nullable Fit envelope)
      implements FitmentFact {}

  /** Whether the part had hours where and when this event happened. True if no record tells. */
  static boolean explains(
      String partKey,
      @Nullable String site,
      @Nullable String aircraft,
      @Nullable String aircraftType,
      LocalDate day,
      Lookups lookups) {
    Anywhere part = lookups.find(Anywhere.class, Key.of(partKey)).orElse(null);
    if (part == null) {
      return true;
    }
    List<Fit> own =
        aircraft == null
            ? Optional.ofNullable(part.envelope).stream().toList()
            : lookups
                .find(OnAircraft.class, Key.of(partKey, aircraft))
                .map(OnAircraft::fits)
                .orElse(List.of());
    return own.stream().anyMatch(fit -> fit.explainsAnEventOn(day))
        || part.fleetWide.stream()
            .anyMatch(fit -> fit.appliesTo(site, aircraftType) && fit.explainsAnEventOn(day));
  }
}
