package dev.rotable.studies.internal.causes;

import dev.rotable.models.internal.screen.Discoveries;
import dev.rotable.models.internal.trend.Drift;
import dev.rotable.models.internal.trend.Month;
import dev.rotable.models.internal.trend.Outlook;
import dev.rotable.sql.internal.Draft;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.statistics.distribution.NormalDistribution;

/** Screens the parts for slow trends, and then the systems. */
final class Trends {
  /** A part whose events are less likely than this to start so late may not have flown before. */
  private static final double LATE_START = 0.05;

  private record Fitted(long id, List<Month> months, Drift drift) {}

  private Trends() {}

  static void screen(Draft draft, List<Series> all) {
    CauseSettings settings = CauseSettings.of(draft);
    List<Fitted> parts = new ArrayList<>();
    List<Fitted> systems = new ArrayList<>();
    for (Series series : all) {
      if (series.allEvents() < Drift.FEWEST_EVENTS) {
        continue;
      }
      boolean mayBeNew = series.partKey() != null && !series.isFitted();
      List<Month> months = mayBeNew ? sinceFirstSeen(series) : series.recentMonths();
      Drift.of(months)
          .map(drift -> new Fitted(series.id(), months, drift))
          .ifPresent(series.partKey() == null ? systems::add : parts::add);
    }
    try (Draft.Appender results = draft.append("trend_result")) {
      screen(parts, settings, results);
      screen(systems, settings, results);
    }
  }

  /** The empty months before a new part arrived would pass for a rise. */
  private static List<Month> sinceFirstSeen(Series series) {
    List<Month> recent = series.recentMonths();
    int firstSeen = series.events().keySet().stream().min(Integer::compare).orElse(0);
    List<Month> since = recent.stream().filter(month -> month.number() >= firstSeen).toList();
    double share =
        since.stream().mapToDouble(Month::hours).sum()
            / recent.stream().mapToDouble(Month::hours).sum();
    int events = since.stream().mapToInt(Month::events).sum();
    return Math.pow(share, events) < LATE_START ? since : recent;
  }

  private static void screen(List<Fitted> fits, CauseSettings settings, Draft.Appender results) {
    double[] pValues = fits.stream().mapToDouble(fit -> fit.drift.pValueOfRise()).toArray();
    double[] ofRise = Discoveries.qValues(pValues, pValues.length);
    double[] ofFall =
        Discoveries.qValues(Arrays.stream(pValues).map(p -> 1 - p).toArray(), pValues.length);
    double z =
        NormalDistribution.of(0, 1).inverseSurvivalProbability((1 - settings.confidence()) / 2);
    for (int i = 0; i < pValues.length; i++) {
      Fitted fit = fits.get(i);
      double growth = fit.drift.growthPerYear();
      boolean isRising = growth > 0 && ofRise[i] <= settings.falseDiscoveryRate();
      boolean isFalling = growth < 0 && ofFall[i] <= settings.falseDiscoveryRate();
      Integer stepMonth =
          (isRising || isFalling) && Outlook.afterChange(fit.months) instanceof Outlook.Level level
              ? level.since()
              : null;
      results.add(
          fit.id,
          fit.months.get(0).number(),
          fit.months.size(),
          fit.months.stream().mapToInt(Month::events).sum(),
          growth,
          fit.drift.growthPerYear(-z),
          fit.drift.growthPerYear(z),
          ofRise[i],
          isRising,
          isFalling,
          stepMonth);
    }
  }
}
