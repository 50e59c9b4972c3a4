package dev.rotable.ingest.cleanse;

import dev.rotable.ingest.cleanse.internal.Negative;
import dev.rotable.ingest.cleanse.value.Cell;
import dev.rotable.ingest.cleanse.value.Notation;
import dev.rotable.ingest.cleanse.value.Parsed;
import dev.rotable.ingest.cleanse.value.WrittenNumber;
import dev.rotable.ingest.cleanse.value.WrittenTime;
import dev.rotable.schemas.RecordKind;
import java.time.Clock;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Supplier;

/** Turns a cell that holds something into the value of a record's field. */
@FunctionalInterface
interface FieldRule {
  int FIRST_YEAR = 1950;
  int DAYS_AHEAD = 366;
  String TOO_EARLY = "is before " + FIRST_YEAR;
  String TOO_LATE = "is more than a year in the future";

  Parsed<?> apply(Cell cell);

  static FieldRule of(RecordKind kind, String column, Supplier<Notation> notation, Clock clock) {
    return switch (Columns.type(column)) {
      case IDENTIFIER -> column.equals("deleted") ? FieldRule::yesOrNo : IdentifierRules.of(column);
      case FREE_TEXT -> cell -> Parsed.of(withPlainLineBreaks(cell.text()));
      case TIME -> time(notation, clock);
      case HOURS -> {
        boolean isOfOneJob = column.equals("man_hours") || column.equals("awp_hours");
        yield amount(WrittenNumber::ofHours, notation, isOfOneJob ? 100_000 : 1_000_000);
      }
      case NUMBER ->
          switch (column) {
            case "material_cost", "unit_price" -> amount(WrittenNumber::of, notation, 1e9);
            case "cycles", "cycles_meter" -> amount(WrittenNumber::of, notation, 1_000_000);
            case "lead_time_days" -> amount(WrittenNumber::of, notation, 10_000);
            case "essentiality" -> amount(WrittenNumber::of, notation, 1);
            case "quantity_per_aircraft" -> count(notation, 1, 100_000);
            default -> count(notation, 0, kind == RecordKind.MAF ? 9_999 : 1_000_000);
          };
    };
  }

  /** No is the same as nothing, so that a record is equal with the column and without it. */
  private static Parsed<Boolean> yesOrNo(Cell cell) {
    return switch (cell.text().toLowerCase(Locale.ROOT)) {
      case "true", "t", "yes", "y", "1", "1.0", "-1", "x", "deleted" -> Parsed.of(true);
      case "false", "f", "no", "n", "0", "0.0" -> new Parsed<>(null, null);
      default -> Parsed.failed("is neither true nor false");
    };
  }

  private static String withPlainLineBreaks(String text) {
    return text.indexOf('\r') < 0 ? text : text.replace("\r\n", "\n").replace('\r', '\n');
  }

  private static FieldRule time(Supplier<Notation> notation, Clock clock) {
    // No day of this year can be too far ahead, which spares nearly every value a look at the
    // clock.
    int thisYear = LocalDate.ofInstant(clock.instant(), ZoneOffset.UTC).getYear();
    return cell -> {
      Parsed<LocalDateTime> parsed = WrittenTime.of(cell).resolve(notation);
      LocalDateTime time = parsed.value();
      if (time == null) {
        return parsed;
      }
      if (time.getYear() < FIRST_YEAR) {
        return Parsed.failed(TOO_EARLY);
      }
      return time.getYear() > thisYear && isTooFarAhead(time, clock)
          ? Parsed.failed(TOO_LATE)
          : parsed;
    };
  }

  private static boolean isTooFarAhead(LocalDateTime time, Clock clock) {
    return time.toEpochSecond(ZoneOffset.UTC) - clock.millis() / 1000 > DAYS_AHEAD * 86_400L;
  }

  private static FieldRule amount(
      Function<Cell, WrittenNumber> reader, Supplier<Notation> notation, double max) {
    return cell -> inRange(reader.apply(cell), notation, 0, max);
  }

  private static FieldRule count(Supplier<Notation> notation, int min, int max) {
    return cell -> {
      Parsed<Double> parsed = inRange(WrittenNumber.of(cell), notation, min, max);
      Double count = parsed.value();
      if (count == null) {
        return parsed;
      }
      return count == Math.rint(count)
          ? new Parsed<>(count.intValue(), parsed.problem())
          : Parsed.failed("is not a whole number");
    };
  }

  private static Parsed<Double> inRange(
      WrittenNumber written, Supplier<Notation> notation, int min, double max) {
    Parsed<Double> parsed = written.resolve(notation);
    Double value = parsed.value();
    if (value == null || (value >= min && value <= max)) {
      return parsed;
    }
    if (value > max) {
      return Parsed.failed(String.format(Locale.ROOT, "is implausible (more than %,.0f)", max));
    }
    return Parsed.failed(value < 0 ? Negative.problem(written, value) : "is less than " + min);
  }
}
