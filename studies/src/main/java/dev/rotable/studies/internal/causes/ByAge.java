package dev.rotable.studies.internal.causes;

import dev.rotable.models.internal.Bounded;
import dev.rotable.models.internal.life.Renewals;
import dev.rotable.models.internal.life.WeibullFit;
import dev.rotable.sql.Row;
import dev.rotable.studies.internal.causes.Forecaster.Pace;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Whether a part's removals on one type can be forecast from the ages of its units. */
sealed interface ByAge {
  /** With fewer, the units of unknown age, which are mostly the oldest, would matter too much. */
  double LEAST_SHARE_AGED = 0.8;

  /** With more for each failure, the schedule sets the ages, and no record tells the schedule. */
  double MOST_SCHEDULED = 0.25;

  /**
   * It cannot.
   *
   * @param reason a sentence for the user
   */
  record Unfit(String reason) implements ByAge {}

  /**
   * It can.
   *
   * @param shares the units of known age, each with the hours that it flies in one of the type's
   * @param shareAged their share of all the unit hours
   */
  record Fleet(WeibullFit fit, boolean hasPattern, List<Renewals.Flying> shares, double shareAged)
      implements ByAge {

    /** The few units of unknown age are taken to be like the rest. */
    Bounded forecast(double flightHours, double dispersion, double confidence) {
      List<Renewals.Flying> fleet =
          shares.stream()
              .map(
                  u -> new Renewals.Flying(u.ageHours(), u.plannedHours() * flightHours, u.units()))
              .toList();
      Bounded all = Renewals.forecast(fit, fleet, dispersion, confidence).times(1 / shareAged);
      return new Bounded(all.value(), Math.rint(all.lower()), Math.rint(all.upper()));
    }
  }

  /**
   * Checks in turn each thing that would make such a forecast wrong.
   *
   * @param outlook the part's row of {@code read_outlooks.sql}
   * @param isOnlyType whether units of no stated type must be on this one
   */
  static ByAge of(
      @Nullable Lives lives, @Nullable Row outlook, Series series, Pace pace, boolean isOnlyType) {
    if (lives == null || outlook == null) {
      return new Unfit("It has no life fit.");
    }
    boolean hasPattern = outlook.isTrue("has_pattern");
    // A fleet that ages explains a trend, but only in a part whose age matters.
    if (outlook.isTrue(hasPattern ? "is_disturbed" : "has_changed")) {
      return new Unfit("Its rate has changed, and its life fit mixes the time before and after.");
    }
    if (outlook.isTrue("is_mixed")) {
      return new Unfit("Its life fit mixes different rates, and so misjudges what age does.");
    }
    if (!outlook.isTrue("is_tested")) {
      return new Unfit("Its life fit rests on too few removals at a well-known age.");
    }
    if (lives.scheduledRemovals() >= MOST_SCHEDULED * lives.events()) {
      return new Unfit("Many units come off on a schedule, which its life fit does not know.");
    }
    List<Renewals.Flying> shares = new ArrayList<>();
    for (Lives.OnWing unit : lives.onWing) {
      if (unit.aircraftType().map(type -> type.equals(pace.aircraftType())).orElse(isOnlyType)) {
        double share = unit.share().orElse(1.0 / Math.max(1, pace.aircraft()));
        shares.add(new Renewals.Flying(unit.hours(), share, unit.units()));
      }
    }
    double shareAged =
        shares.stream().mapToDouble(u -> u.plannedHours() * u.units()).sum() / series.units();
    if (!(shareAged >= LEAST_SHARE_AGED)) {
      return new Unfit(
          "Ages are known for only %s%% of the units that fly now, too few to use its life fit."
              .formatted((int) (100 * shareAged)));
    }
    if (shareAged > 1 / LEAST_SHARE_AGED) {
      return new Unfit(
          "More units have an age than the aircraft carry, so its life fit is not used. Check"
              + " quantity_per_aircraft.");
    }
    Optional<WeibullFit> fit = lives.fitOn(pace.aircraftType());
    return fit.isPresent()
        ? new Fleet(fit.get(), hasPattern, shares, shareAged)
        : new Unfit("Its lives differ by aircraft type, and this type has too few for a fit.");
  }
}
