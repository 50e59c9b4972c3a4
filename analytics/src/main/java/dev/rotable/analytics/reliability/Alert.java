package dev.rotable.analytics.reliability;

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

  /** Screens one month's trends, of all parts and types together. */
  static void screen(List<Trend> trends, double falseDiscoveryRate, Consumer<Alert> out) {
    for (var rise : new RiseScreen(falseDiscoveryRate).rises(trends, Trend::test)) {
      Trend trend = rise.subject();
      out.accept(
          new Alert(
              trend.aircraftType(),
              trend.partKey(),
              trend.month(),
              trend.recentRemovals(),
              trend.recentUnitHours(),
              trend.earlierRemovals(),
              trend.earlierUnitHours(),
              trend.earlierRemovals() * trend.recentUnitHours() / trend.earlierUnitHours(),
              rise.pValue(),
              rise.qValue()));
    }
  }
}
