package dev.rotable.ingest.read;

import dev.rotable.ingest.cleanse.Columns;
import dev.rotable.ingest.cleanse.Outcome.FieldNote;
import dev.rotable.ingest.cleanse.value.Cell;
import dev.rotable.ingest.cleanse.value.Notation;
import dev.rotable.ingest.cleanse.value.Spelling;
import dev.rotable.ingest.cleanse.value.WrittenNumber;
import dev.rotable.ingest.cleanse.value.WrittenTime;
import dev.rotable.ingest.read.internal.Unit;
import dev.rotable.schemas.RecordKind;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Brings the cells of a row from their units to hours and dates. */
final class Conversions {
  static final String SWAPPED_BACK = "had its day and month swapped, and is read the other way";

  /** Five digits, so from May 1997: fewer are a Julian date YDDD. */
  private static final int EPOCH_DAY_DIGITS = 5;

  private static final int HIGHEST_READING = 1_000_000;

  private static final DateTimeFormatter DAY =
      DateTimeFormatter.ofPattern("d MMMM uuuu", Locale.ENGLISH);

  private final List<String> columns;
  private final Map<String, Unit> units;
  private final Function<String, Notation> notations;

  /** The positions of the dates for which a bare number could be days since 1970. */
  private final List<Integer> undecided;

  /**
   * Conversions for one sheet or topic.
   *
   * @param isFromPrograms whether the form is JSON, Avro or Parquet, where dates may be counted so
   */
  Conversions(
      RecordKind kind,
      ReadSettings settings,
      Function<String, Notation> notations,
      boolean isFromPrograms) {
    this.notations = notations;
    columns = Columns.of(kind);
    units = new LinkedHashMap<>(settings.rule().units());
    units.keySet().retainAll(columns);
    undecided =
        IntStream.range(0, columns.size())
            .filter(i -> isFromPrograms && settings.notation().julianDecade() == null)
            .filter(i -> Columns.type(columns.get(i)) == Columns.Type.TIME)
            .filter(i -> !units.containsKey(columns.get(i)))
            .boxed()
            .toList();
  }

  /** Converts the cells in place, and notes those that it had to correct. */
  void apply(ColumnMapping mapping, List<Cell> cells, List<FieldNote> notes) {
    units.forEach((column, unit) -> convert(column, unit, cells, notes));
    if (mapping.givesMinutes() && !units.containsKey("flight_hours")) {
      convert("flight_hours", Unit.MINUTES, cells, notes);
    }
  }

  /** The first date of a row that could be days since 1970, or null if there is none. */
  @Nullable FieldNote undecidedDate(List<Cell> cells) {
    for (int position : undecided) {
      Cell cell = cells.get(position);
      LocalDate day =
          cell.isNumber() && cell.text().length() == EPOCH_DAY_DIGITS ? epochDay(cell) : null;
      if (day != null && day.getYear() <= Years.lastPlausible()) {
        String column = columns.get(position);
        String asJulian =
            WrittenTime.of(cell) instanceof WrittenTime.Exact julian
                ? ", or the Julian date " + DAY.format(julian.time())
                : "";
        return new FieldNote(
            column,
            cell.text(),
            "could be %s, in days since 1970%s. Say which in rotable.yaml: under files, give the file or topic units: {%s: epoch_days} or {%s: julian}"
                .formatted(DAY.format(day), asJulian, column, column));
      }
    }
    return null;
  }

  private void convert(String column, Unit unit, List<Cell> cells, List<FieldNote> notes) {
    int position = columns.indexOf(column);
    Cell cell = cells.get(position);
    switch (unit) {
      case MINUTES -> cells.set(position, divided(column, cell, 60));
      case SECONDS -> cells.set(position, divided(column, cell, 3600));
      case EPOCH_DAYS -> {
        LocalDate day = epochDay(cell);
        cells.set(position, day == null ? cell : Cell.of(day.toString()));
      }
      case SWAPPED -> {
        LocalDateTime time = swappedBack(cell);
        if (time != null) {
          cells.set(position, Cell.of(time.toString()));
          notes.add(new FieldNote(column, cell.text(), SWAPPED_BACK));
        }
      }
      case METER -> moveToMeter(column, cells);
      case HOURS, COUNT, JULIAN, AS_WRITTEN -> {}
    }
  }

  /** A value that is no reading stays where it is, to be refused there. */
  private void moveToMeter(String column, List<Cell> cells) {
    int position = columns.indexOf(column);
    Double reading =
        WrittenNumber.ofHours(cells.get(position)).resolve(() -> notations.apply(column)).value();
    if (reading != null && reading >= 0 && reading <= HIGHEST_READING) {
      cells.set(columns.indexOf(Unit.meterOf(column)), number(reading));
      cells.set(position, column.equals("flight_hours") ? number(0) : Cell.EMPTY);
    }
  }

  /** A value that names its own unit, as 1:30 does, or is no number, stays as it is. */
  private Cell divided(String column, Cell cell, int divisor) {
    Double value = WrittenNumber.of(cell).resolve(() -> notations.apply(column)).value();
    return value == null ? cell : number(value / divisor);
  }

  private static Cell number(double value) {
    return Cell.number(Double.toString(value));
  }

  private static @Nullable LocalDate epochDay(Cell cell) {
    String digits = Spelling.withoutZeroFraction(cell.text());
    return digits.length() <= EPOCH_DAY_DIGITS && Spelling.areDigits(digits, 0, digits.length())
        ? LocalDate.ofEpochDay(Integer.parseInt(digits))
        : null;
  }

  private static @Nullable LocalDateTime swappedBack(Cell cell) {
    if (WrittenTime.of(cell) instanceof WrittenTime.Exact exact) {
      LocalDateTime time = exact.time();
      if (time.getDayOfMonth() <= 12 && time.getDayOfMonth() != time.getMonthValue()) {
        return time.withMonth(time.getDayOfMonth()).withDayOfMonth(time.getMonthValue());
      }
    }
    return null;
  }
}
