package dev.rotable.sql;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;

/** Writes a query's rows as a workbook in which text is text: never a number, never a formula. */
public final class XlsxExport {
  private static final int MOST_ROWS = Worksheet.MAX_ROWS - 1;
  private static final int LONGEST_TEXT = 32_767;
  private static final BigDecimal FIRST_INEXACT = BigDecimal.TEN.pow(15);
  private static final int FIRST_YEAR = 1901;
  private static final int LAST_YEAR = 9999;
  private static final int ROWS_IN_MEMORY = 1000;
  private static final int LEAST_WIDTH = 12;

  /** Also the underscore of text that would itself be read as an escape. */
  private static final Pattern NEEDS_ESCAPE =
      Pattern.compile("[\\x00-\\x08\\x0B-\\x1F\\uFFFE\\uFFFF]|_(?=x\\p{XDigit}{4})");

  private final Worksheet sheet;
  private final List<String> columns;

  private XlsxExport(Worksheet sheet, List<String> columns) {
    this.sheet = sheet;
    this.columns = columns;
  }

  /** Returns the number of rows. More rows or longer text than a sheet holds are refused. */
  public static long write(Database database, String query, Path file) throws IOException {
    if (isKnownToBeTooLong(database, query)) {
      throw tooManyRows();
    }
    try (Cursor rows = database.query(query);
        OutputStream out = new BufferedOutputStream(Files.newOutputStream(file));
        Workbook workbook = new Workbook(out, "Rotable", null)) {
      return new XlsxExport(workbook.newWorksheet("Rotable"), rows.columns()).fill(rows);
    }
  }

  /** Counting takes a moment, where writing a full sheet first would take a minute. */
  private static boolean isKnownToBeTooLong(Database database, String query) {
    String beyondTheSheet =
        "SELECT 1 FROM query(" + Sql.literal(query) + ") LIMIT 1 OFFSET " + MOST_ROWS;
    try {
      return !database.rows(beyondTheSheet).isEmpty();
    } catch (QueryException e) {
      // Not a single SELECT, or a faulty one: running it as it is will tell.
      return false;
    }
  }

  private static QueryException tooManyRows() {
    return beyond(String.format(Locale.ROOT, "The query has more than %,d rows", MOST_ROWS));
  }

  private long fill(Cursor rows) throws IOException {
    sheet.freezePane(0, 1);
    for (int column = 0; column < columns.size(); column++) {
      sheet.value(0, column, escaped(columns.get(column)));
      sheet.style(0, column).bold().set();
      int width = columns.get(column).endsWith("_at") ? 20 : columns.get(column).length() + 3;
      sheet.width(column, Math.min(60, Math.max(LEAST_WIDTH, width)));
    }
    int row = 0;
    while (rows.hasNext()) {
      if (++row > MOST_ROWS) {
        throw tooManyRows();
      }
      List<@Nullable Object> values = rows.next();
      for (int column = 0; column < values.size(); column++) {
        Object value = values.get(column);
        if (value != null) {
          put(row, column, value);
        }
      }
      if (row % ROWS_IN_MEMORY == 0) {
        sheet.flush();
      }
    }
    return row;
  }

  /** A number or a date that a spreadsheet cannot hold exactly is written as text. */
  private void put(int row, int column, Object value) {
    if (value instanceof Boolean flag) {
      sheet.value(row, column, flag);
    } else if (value instanceof Number number && fits(number)) {
      sheet.value(row, column, number);
    } else if (value instanceof LocalDate date && fits(date)) {
      sheet.value(row, column, date);
      sheet.style(row, column).format("yyyy-mm-dd").set();
    } else if (value instanceof LocalDateTime time && fits(time.toLocalDate())) {
      sheet.value(row, column, time);
      sheet.style(row, column).format("yyyy-mm-dd hh:mm:ss").set();
    } else {
      String text = value.toString();
      if (text.length() > LONGEST_TEXT) {
        throw beyond(
            String.format(
                Locale.ROOT,
                "Row %,d has more than %,d characters in %s",
                row,
                LONGEST_TEXT,
                columns.get(column)));
      }
      sheet.value(row, column, escaped(text));
      sheet.style(row, column).format("@").set();
    }
  }

  /** XML cannot hold most control characters, so a workbook writes them as in {@code _x0007_}. */
  private static String escaped(String text) {
    return NEEDS_ESCAPE
        .matcher(text)
        .replaceAll(found -> String.format(Locale.ROOT, "_x%04X_", (int) found.group().charAt(0)));
  }

  private static boolean fits(Number number) {
    return (number instanceof Double || number instanceof Float)
        ? Double.isFinite(number.doubleValue())
        : new BigDecimal(number.toString()).abs().compareTo(FIRST_INEXACT) < 0;
  }

  private static boolean fits(LocalDate date) {
    return date.getYear() >= FIRST_YEAR && date.getYear() <= LAST_YEAR;
  }

  private static QueryException beyond(String problem) {
    return new QueryException(
        problem + ", which is all that XLSX holds. Narrow the query, or export CSV or Parquet.",
        null);
  }
}
