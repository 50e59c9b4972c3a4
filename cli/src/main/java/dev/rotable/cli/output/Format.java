package dev.rotable.cli.output;

import java.io.PrintWriter;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The forms in which results are printed. */
public enum Format {
  TABLE,
  CSV,
  JSON;

  /** Prints one table, whole. CSV and JSON hold only a row at a time in memory. */
  public void print(List<String> columns, Iterator<List<@Nullable Object>> rows, PrintWriter out) {
    switch (this) {
      case TABLE -> TextTable.print(columns, rows, out);
      case CSV -> Csv.print(columns, rows, out);
      case JSON -> Json.print(columns, rows, out);
    }
    out.flush();
  }
}
