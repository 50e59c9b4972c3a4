package dev.rotable.ingest.read;

import dev.rotable.ingest.cleanse.Columns;
import dev.rotable.ingest.cleanse.value.Cell;
import dev.rotable.ingest.read.form.RawRow;
import dev.rotable.ingest.read.form.Rows;
import dev.rotable.schemas.RecordKind;
import dev.rotable.schemas.internal.WorkWords;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/** The values of a sheet that the user may have to give a meaning, with how often each occurs. */
final class OpenValues {
  private static final int VALUES_LISTED = 40;
  private static final int VALUES_COUNTED = 10_000;

  private OpenValues() {}

  /** How often each type occurs in the whole sheet, and each action or reason that is not known. */
  static Map<String, Map<String, Long>> count(SheetSurvey sheet) throws IOException {
    RecordKind kind = sheet.mapping().kind();
    var mappings = new Mappings(kind, sheet.layout().headers(), sheet.settings());
    List<String> columns = Columns.of(kind);
    Map<String, Map<String, Long>> counts = new HashMap<>();
    try (Rows rows = sheet.layout().open()) {
      for (RawRow row = rows.next(); row != null; row = rows.next()) {
        if (sheet.layout().fault(row) != null || TotalRow.startsWithLabel(row)) {
          continue;
        }
        List<Cell> cells = mappings.cells(row);
        for (String column : List.of("action_taken", "reason", "aircraft_type")) {
          Cell cell = columns.contains(column) ? cells.get(columns.indexOf(column)) : Cell.EMPTY;
          Map<String, Long> values = counts.computeIfAbsent(column, c -> new TreeMap<>());
          if (!cell.isAbsent()
              && (values.size() < VALUES_COUNTED || values.containsKey(cell.text()))) {
            values.merge(cell.text(), 1L, Long::sum);
          }
        }
      }
    }
    counts
        .getOrDefault("action_taken", new HashMap<>())
        .keySet()
        .removeIf(v -> v.matches("(?i)(BCM.?)?\\w(\\W.*)?") || WorkWords.ofAction(v).isPresent());
    // A reason from several columns is given its meaning by the first.
    Map<String, Long> reasons = new TreeMap<>();
    boolean isJoined = sheet.mapping().headersOf("reason").size() > 1;
    counts
        .getOrDefault("reason", Map.of())
        .forEach(
            (reason, rows) -> {
              if (WorkWords.ofReason(reason).isEmpty()) {
                String first = isJoined ? reason.split(WorkWords.SEPARATOR, -1)[0] : reason;
                reasons.merge(first, rows, Long::sum);
              }
            });
    counts.put("reason", reasons);
    return counts;
  }

  /** The lines that offer a column's values for a meaning, the commonest first. */
  static List<String> list(String column, Map<String, Long> counts) {
    List<String> listed = new ArrayList<>();
    if (!counts.isEmpty()) {
      listed.add("      " + column + ":");
    }
    counts.entrySet().stream()
        .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
        .limit(VALUES_LISTED)
        .forEach(
            entry ->
                listed.add(
                    String.format(
                        Locale.ROOT,
                        "        %-24s # %,d %s",
                        RuleText.scalar(entry.getKey()) + ":",
                        entry.getValue(),
                        entry.getValue() == 1 ? "row" : "rows")));
    if (counts.size() > VALUES_LISTED) {
      listed.add("        # There are more. \"*\" stands for all that are not listed.");
    }
    return listed;
  }
}
