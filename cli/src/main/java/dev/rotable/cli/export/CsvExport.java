package dev.rotable.cli.export;

import dev.rotable.cli.output.Format;
import dev.rotable.sql.Cursor;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Writes the CSV of {@code rotable sql}, and notes the codes that a spreadsheet would damage. */
final class CsvExport implements Iterator<List<@Nullable Object>> {
  private static final Pattern LEADING_ZERO = Pattern.compile("0[0-9]+");

  private final Cursor cursor;
  private final Set<String> columnsWithLeadingZeros = new LinkedHashSet<>();
  private long rows;

  record Written(long rows, Set<String> columnsWithLeadingZeros) {}

  private CsvExport(Cursor cursor) {
    this.cursor = cursor;
  }

  static Written write(Cursor cursor, Path file) throws IOException {
    CsvExport export = new CsvExport(cursor);
    try (PrintWriter out = new PrintWriter(Files.newBufferedWriter(file))) {
      Format.CSV.print(cursor.columns(), export, out);
      if (out.checkError()) {
        throw new IOException("the disk refused it, and may be full");
      }
    }
    return new Written(export.rows, export.columnsWithLeadingZeros);
  }

  @Override
  public boolean hasNext() {
    return cursor.hasNext();
  }

  @Override
  public List<@Nullable Object> next() {
    List<@Nullable Object> row = cursor.next();
    rows++;
    for (int i = 0; i < row.size(); i++) {
      if (row.get(i) instanceof String text
          && text.startsWith("0")
          && LEADING_ZERO.matcher(text).matches()) {
        columnsWithLeadingZeros.add(cursor.columns().get(i));
      }
    }
    return row;
  }
}
