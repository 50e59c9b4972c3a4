package dev.rotable.ingest.read;

import dev.rotable.ingest.cleanse.Columns;
import dev.rotable.ingest.cleanse.value.Cell;
import dev.rotable.ingest.cleanse.value.Notation;
import dev.rotable.ingest.cleanse.value.Spelling;
import dev.rotable.ingest.cleanse.value.WrittenNumber;
import dev.rotable.ingest.cleanse.value.WrittenTime;
import dev.rotable.schemas.RecordKind;
import java.time.LocalDateTime;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The aircraft, the time and one number of a flight, before it is known what the number means.
 *
 * @param aircraft empty if the row names none
 * @param sorties 1 if the row gives none
 */
record FlightRow(String aircraft, LocalDateTime time, double amount, double sorties) {
  private static final List<String> COLUMNS = Columns.of(RecordKind.FLIGHT);
  private static final int AIRCRAFT = COLUMNS.indexOf("aircraft");
  private static final int SORTIES = COLUMNS.indexOf("sorties");
  private static final int DATE = COLUMNS.indexOf("departed_at");

  /** Null if the date or the number cannot be used. */
  static @Nullable FlightRow of(
      List<Cell> cells, String column, Function<String, Notation> notations) {
    LocalDateTime time =
        WrittenTime.of(cells.get(DATE)).resolve(() -> notations.apply("departed_at")).value();
    Double amount =
        WrittenNumber.ofHours(cells.get(COLUMNS.indexOf(column)))
            .resolve(() -> notations.apply(column))
            .value();
    if (time == null || !Years.isPlausible(time.getYear()) || amount == null || amount < 0) {
      return null;
    }
    Double sorties =
        WrittenNumber.of(cells.get(SORTIES)).resolve(() -> notations.apply("sorties")).value();
    Cell aircraft = cells.get(AIRCRAFT);
    return new FlightRow(
        aircraft.isAbsent()
            ? ""
            : Spelling.withoutNumberFormat(Spelling.identifier(aircraft.text())),
        time,
        amount,
        sorties == null ? 1 : sorties);
  }
}
