package dev.rotable.cli.output;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** A table with aligned columns, numbers to the right. */
final class TextTable {
  private static final int WIDEST_PADDING = 80;

  private TextTable() {}

  static void print(List<String> columns, Iterator<List<@Nullable Object>> rows, PrintWriter out) {
    int[] widths = new int[columns.size()];
    boolean[] numeric = new boolean[columns.size()];
    List<List<String>> lines = new ArrayList<>();
    lines.add(columns.stream().map(Cells::oneLine).toList());
    while (rows.hasNext()) {
      List<@Nullable Object> row = rows.next();
      for (int i = 0; i < numeric.length; i++) {
        numeric[i] |= row.get(i) instanceof Number;
      }
      lines.add(row.stream().map(Cells::readable).toList());
    }
    for (List<String> line : lines) {
      Arrays.setAll(
          widths, i -> Math.min(WIDEST_PADDING, Math.max(widths[i], line.get(i).length())));
    }
    lines.add(1, Arrays.stream(widths).mapToObj("-"::repeat).toList());
    for (List<String> line : lines) {
      StringJoiner text = new StringJoiner("  ");
      for (int i = 0; i < widths.length; i++) {
        String padding = " ".repeat(Math.max(0, widths[i] - line.get(i).length()));
        text.add(numeric[i] ? padding + line.get(i) : line.get(i) + padding);
      }
      out.println(text.toString().stripTrailing());
    }
  }
}
