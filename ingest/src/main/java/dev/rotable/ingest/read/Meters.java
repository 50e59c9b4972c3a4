package dev.rotable.ingest.read;

import dev.rotable.ingest.cleanse.Columns;
import dev.rotable.ingest.cleanse.Outcome.FieldNote;
import dev.rotable.ingest.cleanse.value.Cell;
import dev.rotable.ingest.cleanse.value.Notation;
import dev.rotable.ingest.read.form.RawRow;
import dev.rotable.ingest.read.form.Rows;
import dev.rotable.ingest.read.internal.Unit;
import dev.rotable.schemas.RecordKind;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The meters of a sheet of flights, which take a pass of their own over all its rows. */
final class Meters {
  static final Meters NONE = new Meters(Map.of());

  private static final List<String> COLUMNS = Columns.of(RecordKind.FLIGHT);

  private final Map<String, Map<Long, Meter.Step>> stepsByColumn;

  private Meters(Map<String, Map<Long, Meter.Step>> stepsByColumn) {
    this.stepsByColumn = stepsByColumn;
  }

  static Meters read(
      Layout layout,
      Mappings mappings,
      ReadSettings settings,
      Conversions conversions,
      Function<String, Notation> notations)
      throws IOException {
    Map<String, Meter> meters = new LinkedHashMap<>();
    settings
        .rule()
        .units()
        .forEach(
            (column, unit) -> {
              if (unit == Unit.METER) {
                meters.put(column, new Meter(column));
              }
            });
    if (meters.isEmpty() || mappings.kind() != RecordKind.FLIGHT) {
      return NONE;
    }
    try (Rows rows = layout.open()) {
      for (RawRow row = rows.next(); row != null; row = rows.next()) {
        if (layout.fault(row) != null
            || TotalRow.startsWithLabel(row)
            || mappings.whyLeftOut(row) != null) {
          continue;
        }
        List<Cell> cells = mappings.cells(row);
        conversions.apply(mappings.of(row), cells, new ArrayList<>());
        for (var meter : meters.entrySet()) {
          FlightRow flight = FlightRow.of(cells, meter.getKey(), notations);
          if (flight != null) {
            meter.getValue().add(row.number(), flight.aircraft(), flight.time(), flight.amount());
          }
        }
      }
    }
    Map<String, Map<Long, Meter.Step>> steps = new LinkedHashMap<>();
    meters.forEach((column, meter) -> steps.put(column, meter.steps()));
    return new Meters(steps);
  }

  /**
   * Puts each reading's step in its place.
   *
   * @return why the row cannot be used, or null if it can
   */
  @Nullable FieldNote apply(long row, List<Cell> cells, List<FieldNote> notes) {
    for (var meter : stepsByColumn.entrySet()) {
      Meter.Step step = meter.getValue().get(row);
      if (step == null) {
        continue;
      }
      int position = COLUMNS.indexOf(meter.getKey());
      if (step.problem() != null) {
        var note = new FieldNote(meter.getKey(), cells.get(position).text(), step.problem());
        if (step.amount() == null && meter.getKey().equals("flight_hours")) {
          return note;
        }
        notes.add(note);
      }
      cells.set(position, step.amount() == null ? Cell.EMPTY : Conversions.number(step.amount()));
    }
    return null;
  }
}
