package dev.rotable.ingest.internal.identity;

import dev.rotable.ingest.internal.identity.Pairing.Clue;
import dev.rotable.schemas.RecordKind;
import dev.rotable.schemas.internal.SchemaVersions;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * Rules on which rows are one event. Rows meet first in their {@link Glance#group}. Where files
 * name their records in different ways, as when one has work order numbers and another has not, the
 * events then meet again by date, under the same rules.
 */
public final class Identity {
  private Identity() {}

  /** Rules on the rows of one group, in any order. */
  public static void ofGroup(List<Row> rows, Context context, Consumer<Ruling> out) {
    if (rows.isEmpty()) {
      return;
    }
    RecordKind kind = rows.get(0).kind();
    List<Line> lines = lines(Line.inOrder(rows), context, out);
    boolean waitsForTotals =
        kind == RecordKind.FLIGHT
            && rows.get(0).stated().key() == null
            && context.isMixed(kind, lines.get(0).time());
    for (Event event : waitsForTotals ? Event.eachOf(lines) : events(lines, context, out)) {
      if (rows.get(0).time() != null && context.isMixed(kind, event.first().time())) {
        out.accept(event.unsettled());
      } else {
        event.rule(out);
      }
    }
  }

  /** Rules on all the events of one period that were left unsettled. */
  public static void ofPeriod(
      List<Ruling.Unsettled> events, Context context, Consumer<Ruling> out) {
    List<Line> lines =
        events.stream()
            .flatMap(event -> event.lines().stream())
            .map(rows -> new Line(rows, context))
            .toList();
    events(lines, context, out).forEach(event -> event.rule(out));
  }

  /** Joins the rows that are revisions even if they stand in one file. */
  private static List<Line> lines(List<Row> rows, Context context, Consumer<Ruling> out) {
    Row any = rows.get(0);
    if (any.kind() == RecordKind.SUPPLY && (any.id() != null || any.stated().key() != null)) {
      return new Deliveries(context, out).of(rows);
    }
    Map<Object, List<Row>> revisions = new LinkedHashMap<>();
    rows.forEach(row -> revisions.computeIfAbsent(name(row), unused -> new ArrayList<>()).add(row));
    if (any.kind() != RecordKind.INSTALLATION) {
      revisions.values().forEach(own -> doubtSharedId(own, out));
    }
    return revisions.values().stream().map(own -> new Line(own, context)).toList();
  }

  /** A number that is taken for an id may be that of a route, or of an order with many lines. */
  private static void doubtSharedId(List<Row> revisions, Consumer<Ruling> out) {
    for (int i = 1; i < revisions.size(); i++) {
      Row earlier = revisions.get(i - 1);
      Row later = revisions.get(i);
      if (later.goesById()
          && !later.isMessage()
          && later.updatedAt() == null
          && later.extract() == earlier.extract()
          && later.content() != earlier.content()) {
        String why = "one file has the id on different rows, and only the last counts";
        out.accept(Ruling.Doubt.countedOnce(earlier, later, why));
      }
    }
  }

  /** Equal for such rows. */
  private static Object name(Row row) {
    String key = row.stated().key();
    if (key == null) {
      return row.id() == null || Installations.isListedUnit(row) ? row.origin() : row.id();
    }
    // Under one key, the different rows of a file are a work order's lines, and like rows repeats.
    boolean mayBeLine = row.kind() == RecordKind.MAF && !row.isMessage() && row.id() == null;
    return mayBeLine ? List.of(row.extract(), row.values(), row.credits()) : key;
  }

  private static List<Event> events(List<Line> lines, Context context, Consumer<Ruling> out) {
    return switch (lines.get(0).kind()) {
      case MAF -> {
        List<Event> events = WorkLines.events(new SameWork(lines, context, out).revised());
        new WorkDoubts(context, out).among(events);
        yield events;
      }
      case FLIGHT -> new SameFlying(context, out).events(lines);
      case SUPPLY -> SameOrder.events(lines, out);
      case INSTALLATION -> Installations.events(lines, out);
      case CATALOG, ALLOWANCE ->
          Event.eachOf(Pairing.of(lines, List.of(new Clue(Identity::listed, (a, b) -> true))));
    };
  }

  /** A line of a list is the same line with a column that was added to its kind later. */
  static Object listed(Line line) {
    return line.content().subList(0, SchemaVersions.originalFields(line.kind().schema()));
  }
}
