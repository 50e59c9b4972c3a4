package dev.rotable.ingest.read;

import dev.rotable.ingest.cleanse.value.Cell;
import dev.rotable.ingest.cleanse.value.Notation;
import dev.rotable.ingest.cleanse.value.Parsed;
import dev.rotable.ingest.cleanse.value.Spelling;
import dev.rotable.ingest.cleanse.value.WrittenNumber;
import dev.rotable.ingest.cleanse.value.WrittenTime;
import dev.rotable.ingest.read.form.FormException;
import dev.rotable.ingest.read.form.RawRow;
import dev.rotable.schemas.InvalidInputException;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Supplier;

/**
 * A model's own table, read into memory from any file form that records can come in.
 *
 * <p>Columns are found whatever their case, spacing and punctuation. Title, blank and total rows
 * are left out. Nothing is quarantined: a value that cannot be read throws {@link
 * InvalidInputException}, naming the file, row and column.
 */
public final class Table {
  private final TableContent content;
  private final List<Row> rows;

  private Table(TableContent content) {
    this.content = content;
    rows = content.rows().stream().map(raw -> new Row(content, raw)).toList();
  }

  /** Reads a file; of a workbook, the first sheet that holds a table. */
  public static Table read(Path file) {
    return read(file, ReadSettings.defaults());
  }

  /** Reads a file with the user's date order, decimal mark and the like. */
  public static Table read(Path file, ReadSettings settings) {
    try {
      return new Table(TableContent.read(file, settings));
    } catch (IOException e) {
      throw FormException.refusal(file.toString(), e);
    }
  }

  /** The headers as written, without the unnamed ones. */
  public List<String> headers() {
    return content.headers().stream().filter(header -> !header.isEmpty()).toList();
  }

  public boolean has(String column) {
    return content.indexOf(column) >= 0;
  }

  /** Refuses the table unless it has all these columns. */
  public void require(String... columns) {
    List<String> missing = Arrays.stream(columns).filter(column -> !has(column)).toList();
    if (!missing.isEmpty()) {
      throw new InvalidInputException(
          "%s: no column for %s. Headers found: %s."
              .formatted(content.source(), String.join(", ", missing), Refusals.listed(headers())));
    }
  }

  public List<Row> rows() {
    return rows;
  }

  /** A row. The optional forms are empty for an empty cell and for a column that is not there. */
  public static final class Row {
    private final TableContent content;
    private final RawRow raw;

    private Row(TableContent content, RawRow raw) {
      this.content = content;
      this.raw = raw;
    }

    /** The line on which the row starts, or its row in the spreadsheet. */
    public long line() {
      return raw.number();
    }

    public String text(String column) {
      return optionalText(column).orElseThrow(() -> missing(column));
    }

    /** The text as written, trimmed. */
    public Optional<String> optionalText(String column) {
      return Optional.of(cell(column).text()).filter(text -> !text.isEmpty());
    }

    public double number(String column) {
      return optionalNumber(column).orElseThrow(() -> missing(column));
    }

    /** A finite number. $1,234.50 is 1234.5, 1:30 is 1.5 and 85% is 0.85. */
    public OptionalDouble optionalNumber(String column) {
      Cell cell = cell(column);
      if (cell.isAbsent()) {
        return OptionalDouble.empty();
      }
      Cell digits = TableContent.withoutPercent(cell);
      double number = value(column, WrittenNumber.ofHours(digits).resolve(notation(column)));
      return OptionalDouble.of(
          digits.equals(cell) ? number : BigDecimal.valueOf(number).movePointLeft(2).doubleValue());
    }

    public int integer(String column) {
      return optionalInteger(column).orElseThrow(() -> missing(column));
    }

    public OptionalInt optionalInteger(String column) {
      OptionalDouble number = optionalNumber(column);
      if (number.isEmpty()) {
        return OptionalInt.empty();
      }
      double value = number.getAsDouble();
      if (value != (int) value) {
        throw invalid(column, value == Math.rint(value) ? "is too large" : "is not a whole number");
      }
      return OptionalInt.of((int) value);
    }

    public boolean bool(String column) {
      return optionalBool(column).orElseThrow(() -> missing(column));
    }

    /** Yes or no, also written true, false, y, n, t, f, 1, 0 or x for yes. */
    public Optional<Boolean> optionalBool(String column) {
      Cell cell = cell(column);
      if (cell.isAbsent()) {
        return Optional.empty();
      }
      return switch (Spelling.withoutZeroFraction(Spelling.identifier(cell.text()))) {
        case "YES", "Y", "TRUE", "T", "1", "X" -> Optional.of(true);
        case "NO", "N", "FALSE", "F", "0" -> Optional.of(false);
        default -> throw invalid(column, "is not yes or no");
      };
    }

    public LocalDateTime dateTime(String column) {
      return optionalDateTime(column).orElseThrow(() -> missing(column));
    }

    public Optional<LocalDateTime> optionalDateTime(String column) {
      Cell cell = cell(column);
      return cell.isAbsent()
          ? Optional.empty()
          : Optional.of(value(column, WrittenTime.of(cell).resolve(notation(column))));
    }

    /** An error about this row, whose message starts with the file and the row. */
    public InvalidInputException invalid(String problem) {
      return new InvalidInputException(content.source() + " row " + line() + ": " + problem);
    }

    private InvalidInputException invalid(String column, String problem) {
      return invalid(column + " " + cell(column).quoted() + " " + problem + ".");
    }

    private InvalidInputException missing(String column) {
      return invalid(column + " is missing.");
    }

    private Cell cell(String column) {
      return content.cell(raw, content.indexOf(column));
    }

    private Supplier<Notation> notation(String column) {
      return () -> content.notation(column);
    }

    private <T> T value(String column, Parsed<T> parsed) {
      T value = parsed.value();
      if (value == null) {
        throw invalid(column, String.valueOf(parsed.problem()));
      }
      return value;
    }
  }
}
