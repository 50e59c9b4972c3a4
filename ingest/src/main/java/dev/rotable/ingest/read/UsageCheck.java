package dev.rotable.ingest.read;

import dev.rotable.ingest.cleanse.value.Cell;
import dev.rotable.ingest.cleanse.value.Notation;
import dev.rotable.ingest.read.internal.FileRule;
import dev.rotable.ingest.read.internal.Unit;
import dev.rotable.schemas.RecordKind;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Asks for the units of flight hours and cycles, where their numbers cannot be what they seem. */
record UsageCheck(
    Sample sample, Mappings mappings, ReadSettings settings, Map<String, Notation> notations) {

  void tell(Consumer<String> notices, Consumer<Doubt> doubts) {
    ColumnMapping mapping = mappings.ofHeader();
    Map<String, Unit> units = settings.rule().units();
    List<Doubt> found = new ArrayList<>();
    String hours = mapping.headerOf("flight_hours").orElse(null);
    if (hours != null && !units.containsKey("flight_hours")) {
      if (mapping.givesMinutes()) {
        notices.accept(Cell.of(hours).quoted() + " is read as minutes.");
      } else {
        var check = new HoursCheck(hours, flights("flight_hours"));
        check.doubt().ifPresentOrElse(found::add, () -> check.notice().ifPresent(notices));
      }
    }
    boolean hasHourMeter =
        units.get("flight_hours") == Unit.METER
            || found.stream()
                .anyMatch(doubt -> doubt.likeliest().units().containsValue(Unit.METER));
    mapping
        .headerOf("cycles")
        .filter(header -> !units.containsKey("cycles"))
        .filter(header -> new HoursCheck(header, flights("cycles")).countsUp(hasHourMeter))
        .ifPresent(header -> found.add(cycleMeter(header)));
    found.stream().reduce(Doubt::and).ifPresent(doubts);
  }

  private static Doubt cycleMeter(String header) {
    return new Doubt(
        Cell.of(header).quoted()
            + " only rises for each aircraft, and looks like a running total (else give the unit"
            + " count).",
        FileRule.NONE.withUnit("cycles", Unit.METER),
        false);
  }

  private List<FlightRow> flights(String column) {
    var conversions = new Conversions(RecordKind.FLIGHT, settings, this::notation, false);
    List<FlightRow> flights = new ArrayList<>();
    for (var row : sample.rows()) {
      List<Cell> cells = mappings.cells(row);
      conversions.apply(mappings.of(row), cells, new ArrayList<>());
      FlightRow flight = FlightRow.of(cells, column, this::notation);
      if (flight != null && mappings.whyLeftOut(row) == null) {
        flights.add(flight);
      }
    }
    return flights;
  }

  private Notation notation(String column) {
    return notations.getOrDefault(column, Notation.UNKNOWN);
  }
}
