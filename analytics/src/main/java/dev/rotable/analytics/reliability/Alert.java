package dev.rotable.analytics.reliability;

import dev.rotable.models.reliability.RateRise;
import dev.rotable.models.reliability.RiseScreen;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A part whose removal rate rose. The view {@code part_alert} explains the components. */
public record Alert(
    @Nullable String aircraftType,
    String partKey,
    LocalDate month,
    int recentRemovals,
    double recentUnitHours,
    int earlierRemovals,
    double earlierUnitHours,
    double expectedRemovals,
    double pValue,
    double qValue) {

  /** A rise that the screen found. One that is withheld is of a part that may simply be new. */
  record Screened(Alert alert, boolean isWithheld) {}

  /**
   * Screens one month's trends, of all parts and types together. A rise must also stand, at the
   * same price in false discoveries, against the hours since the part was first seen.
   */
  static void screen(List<Trend> trends, double falseDiscoveryRate, Consumer<Screened> out) {
    for (var rise : new RiseScreen(falseDiscoveryRate).rises(trends, Trend::test)) {
      Trend trend = rise.subject();
      Alert found = of(trend, trend.earlierUnitHours(), rise.pValue(), rise.qValue());
      if (trend.knownUnitHours() == trend.earlierUnitHours() || trend.knownUnitHours() == 0) {
        out.accept(new Screened(found, trend.knownUnitHours() == 0));
        continue;
      }
      double pValue =
          new RateRise(
                  trend.earlierRemovals(),
                  trend.knownUnitHours(),
                  trend.recentRemovals(),
                  trend.recentUnitHours())
              .pValue();
      double qValue =
          rise.pValue() == 0 ? pValue * trends.size() : pValue * rise.qValue() / rise.pValue();
      out.accept(
          qValue > falseDiscoveryRate
              ? new Screened(found, true)
              : new Screened(of(trend, trend.knownUnitHours(), pValue, qValue), false));
    }
  }

  private static Alert of(Trend trend, double earlierUnitHours, double pValue, double qValue) {
    return new Alert(
        trend.aircraftType(),
        trend.partKey(),
        trend.month(),
        trend.recentRemovals(),
        trend.recentUnitHours(),
        trend.earlierRemovals(),
        earlierUnitHours,
        trend.earlierRemovals() * trend.recentUnitHours() / earlierUnitHours,
        pValue,
        qValue);
  }
}
