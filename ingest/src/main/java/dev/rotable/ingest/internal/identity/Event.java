package dev.rotable.ingest.internal.identity;

import dev.rotable.ingest.internal.identity.Ruling.Role;
import dev.rotable.schemas.RecordKind;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One record that counts: its lines, and the values that they give together. */
final class Event {
  private final List<Line> lines;
  private final @Nullable Object[] fields;
  private final List<Line> totals = new ArrayList<>();

  /** The first line stands for it, and the others fill that one's blanks. */
  Event(List<Line> lines) {
    this.lines = lines;
    fields = first().account().fields().clone();
    for (Line line : lines.subList(1, lines.size())) {
      @Nullable Object[] more = line.account().fields();
      Arrays.setAll(fields, i -> fields[i] != null ? fields[i] : more[i]);
    }
  }

  static List<Event> eachOf(List<Line> lines) {
    return lines.stream().map(line -> new Event(List.of(line))).toList();
  }

  List<Line> lines() {
    return lines;
  }

  Line first() {
    return lines.get(0);
  }

  void set(String column, @Nullable Object value) {
    fields[first().kind().schema().getField(column).pos()] = value;
  }

  /** Notes that a total is no record of its own, since this and others hold its hours. */
  void standFor(Line total) {
    totals.add(total);
  }

  Ruling unsettled() {
    LocalDate day = first().day();
    RecordKind kind = first().kind();
    return new Ruling.Unsettled(
        kind,
        kind == RecordKind.FLIGHT ? day.withDayOfMonth(1) : day,
        lines.stream().map(Line::rows).toList());
  }

  /** Gives the record, and what became of each other row. */
  void rule(Consumer<Ruling> out) {
    Row lead = first().lead();
    List<Value> values = Value.all(fields);
    out.accept(
        new Ruling.Current(lead.kind(), values, !values.equals(lead.values()), lead.origin()));
    for (Line line : lines) {
      line.account().overruled().ifPresent(out);
      Row own = line == first() ? lead : line.lead();
      for (Row row : line.rows()) {
        if (!row.origin().equals(lead.origin())) {
          boolean isLine = row.origin().equals(own.origin());
          out.accept(Ruling.Merged.of(row, lead, isLine ? Role.LINE : Role.REVISION));
        }
      }
    }
    totals.forEach(
        total -> total.rows().forEach(row -> out.accept(Ruling.Merged.of(row, lead, Role.TOTAL))));
  }
}
