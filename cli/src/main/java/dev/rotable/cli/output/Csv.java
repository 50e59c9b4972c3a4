package dev.rotable.cli.output;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** CSV in which text that a spreadsheet would run as a formula gets a leading apostrophe. */
final class Csv {
  private static final Pattern FORMULA = Pattern.compile("[\\t\\r]|\\s*[=+@-]");

  private Csv() {}

  static void print(List<String> columns, Iterator<List<@Nullable Object>> rows, PrintWriter out) {
    CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out);
    csv.writeRecord(columns.stream().map(Csv::field).toList());
    rows.forEachRemaining(row -> csv.writeRecord(row.stream().map(Csv::field).toList()));
    try {
      csv.flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String field(@Nullable Object value) {
    String text = value == null ? "" : Cells.exact(value);
    return value instanceof String && FORMULA.matcher(text).lookingAt() ? "'" + text : text;
  }
}
