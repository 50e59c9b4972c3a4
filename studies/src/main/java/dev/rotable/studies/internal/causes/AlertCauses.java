package dev.rotable.studies.internal.causes;

import static java.util.stream.Collectors.groupingBy;

import dev.rotable.models.internal.screen.Discoveries;
import dev.rotable.models.internal.screen.Excess;
import dev.rotable.sql.Row;
import dev.rotable.sql.internal.Draft;
import java.util.List;

/** Tests how each alert's removals differ from earlier ones. A month's alerts are one screen. */
final class AlertCauses {
  private AlertCauses() {}

  static void screen(Draft draft) {
    var months = Read.rows(draft, "alert_tests").stream().collect(groupingBy(r -> r.date("month")));
    try (Draft.Appender results = draft.append("alert_result")) {
      for (List<Row> tests : months.values()) {
        double[] pValues = tests.stream().mapToDouble(AlertCauses::pValue).toArray();
        double[] qValues = Discoveries.qValues(pValues, pValues.length);
        for (int i = 0; i < qValues.length; i++) {
          results.add(tests.get(i).whole("id"), qValues[i]);
        }
      }
    }
  }

  private static double pValue(Row test) {
    return Excess.inRecentShare(
        (int) test.whole("recent_removals"),
        (int) test.whole("all_recent"),
        (int) test.whole("earlier_removals"),
        (int) test.whole("all_earlier"),
        test.number("odds"));
  }
}
