package dev.rotable.ingest.internal.identity;

import static dev.rotable.ingest.internal.identity.Pairing.Clue.all;
import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.groupingBy;

import dev.rotable.ingest.internal.identity.Pairing.Clue;
import dev.rotable.ingest.internal.identity.Ruling.Doubt;
import dev.rotable.schemas.RecordKind;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Which installation records are the same, so that a later extract can close an open one. */
final class Installations {
  private static final String LISTED_TWICE = "one file lists the serial number twice";

  private Installations() {}

  /**
   * A line of a bare list of units has no aircraft and no date to show that it repeats another, and
   * serial numbers are mistyped. Like any row without an id, it counts as often as one file has it.
   */
  static boolean isListedUnit(Row row) {
    return row.kind() == RecordKind.INSTALLATION
        && Stream.of("aircraft", "installed_at", "removed_at", "updated_at")
            .allMatch(column -> row.get(column) == null);
  }

  static List<Event> events(List<Line> all, Consumer<Ruling> out) {
    List<Line> lines =
        Pairing.of(
            withoutOlderAges(all),
            List.of(
                Clue.CONTENT,
                Clue.ID,
                new Clue(
                    l ->
                        l.has("installed_at")
                            ? all(l.get("aircraft"), l.get("installed_at"))
                            : null,
                    (a, b) -> a.hasSamePart(b) && a.agrees(b, "site", "serial_number"))));
    Map<List<Object>, Row> firsts = new HashMap<>();
    for (Line line : lines) {
      for (Row row : line.rows()) {
        if (row.id() != null
            && row.updatedAt() == null
            && row.get("removed_at") == null
            && !row.isMessage()) {
          Row first = firsts.putIfAbsent(List.of(row.extract(), row.id()), row);
          if (first != null) {
            out.accept(Doubt.of(first, row, LISTED_TWICE, line.rows().contains(first), null));
          }
        }
      }
    }
    return Event.eachOf(lines);
  }

  /** Where a list gives one serial number different ages, its last line holds. */
  private static List<Line> withoutOlderAges(List<Line> lines) {
    Map<String, List<Line>> bySerial =
        lines.stream().filter(line -> line.id() != null).collect(groupingBy(Line::id));
    Set<Line> older = new HashSet<>();
    for (List<Line> own : bySerial.values()) {
      Line last = Collections.max(own, comparing(Line::latest, Row.BY_LOAD));
      List<Object> content = new ArrayList<>(last.content());
      for (Line line : own) {
        if (!line.content().equals(content)) {
          last.add(line.rows());
          older.add(line);
        }
      }
    }
    return lines.stream().filter(line -> !older.contains(line)).toList();
  }
}
