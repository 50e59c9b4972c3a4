package dev.rotable.studies.internal.causes;

import dev.rotable.models.internal.trend.Month;
import dev.rotable.models.reliability.RateRise;
import dev.rotable.models.reliability.RiseScreen;
import dev.rotable.sql.internal.Draft;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The parts' test of three months against the twelve before, for the systems. */
final class SystemAlerts {
  private static final int RECENT_MONTHS = 3;
  private static final int EARLIER_MONTHS = 12;

  private record Test(long id, RateRise rise) {}

  private SystemAlerts() {}

  static void screen(Draft draft, List<Series> all) {
    Map<Integer, List<Test>> byMonth = new TreeMap<>();
    all.stream().filter(series -> series.partKey() == null).forEach(one -> add(one, byMonth));
    RiseScreen screen = new RiseScreen(CauseSettings.of(draft).falseDiscoveryRate());
    try (Draft.Appender results = draft.append("wuc_alert_result")) {
      byMonth.forEach(
          (month, tests) -> {
            for (var found : screen.rises(tests, Test::rise)) {
              RateRise rise = found.subject().rise;
              results.add(
                  found.subject().id,
                  month,
                  rise.recentEvents(),
                  rise.recentHours(),
                  rise.earlierEvents(),
                  rise.earlierHours(),
                  found.pValue(),
                  found.qValue());
            }
          });
    }
  }

  private static void add(Series system, Map<Integer, List<Test>> byMonth) {
    List<Month> months = system.months();
    for (int last = 0; last < months.size(); last++) {
      int now = months.get(last).number();
      int[] events = new int[2];
      double[] hours = new double[2];
      for (Month month :
          months.subList(Math.max(0, last + 1 - RECENT_MONTHS - EARLIER_MONTHS), last + 1)) {
        int ago = now - month.number();
        if (ago < RECENT_MONTHS + EARLIER_MONTHS) {
          int period = ago < RECENT_MONTHS ? 1 : 0;
          events[period] += month.events();
          hours[period] += month.hours();
        }
      }
      if (hours[0] > 0 && events[0] + events[1] > 0) {
        byMonth
            .computeIfAbsent(now, unused -> new ArrayList<>())
            .add(new Test(system.id(), new RateRise(events[0], hours[0], events[1], hours[1])));
      }
    }
  }
}
