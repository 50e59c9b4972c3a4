package dev.rotable.studies.internal.causes;

import dev.rotable.models.internal.Bounded;
import dev.rotable.models.internal.screen.Discoveries;
import dev.rotable.models.internal.screen.RateChange;
import dev.rotable.sql.Row;
import dev.rotable.sql.internal.Draft;
import java.util.List;

/** Compares each part's rate before and after each directive. */
final class Modifications {
  /** Fewer failures can hardly show a change, and testing them would only hide the rest. */
  private static final int FEWEST_FAILURES = 5;

  private Modifications() {}

  static void screen(Draft draft) {
    double confidence = CauseSettings.of(draft).confidence();
    List<Row> rows = Read.rows(draft, "modifications");
    double[] pValues =
        rows.stream()
            .map(Modifications::change)
            .filter(Modifications::isTested)
            .mapToDouble(RateChange::pValue)
            .toArray();
    double[] qValues = Discoveries.qValues(pValues, pValues.length);
    int tested = 0;
    try (Draft.Appender results = draft.append("modification_result")) {
      for (Row row : rows) {
        RateChange change = change(row);
        if (change.eventsBefore() + change.eventsAfter() > 0) {
          Bounded gain = change.gain(confidence);
          Double qValue = isTested(change) ? qValues[tested++] : null;
          results.add(row.whole("id"), gain.value(), gain.lower(), gain.upper(), qValue);
        }
      }
    }
  }

  private static boolean isTested(RateChange change) {
    return change.eventsBefore() + change.eventsAfter() >= FEWEST_FAILURES;
  }

  private static RateChange change(Row row) {
    return new RateChange(
        row.whole("failures_before"),
        row.number("hours_before"),
        row.whole("failures_after"),
        row.number("hours_after"));
  }
}
