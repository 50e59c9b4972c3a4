package dev.rotable.synthetic;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A CSV file that is being written. */
final class Sheet implements Closeable {
  private final List<String> columns;
  private final @Nullable CsvWriter writer;
  private long rows;

  /** The header is the column names with spaces between them. */
  Sheet(Path file, String header) throws IOException {
    columns = List.of(header.split(" ", -1));
    writer = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).bufferSize(1 << 16).build(file);
    writer.writeRecord(columns);
  }

  private Sheet(List<String> columns) {
    this.columns = columns;
    writer = null;
  }

  /** A sheet with the same columns, whose rows go nowhere. */
  Sheet wastebasket() {
    return new Sheet(columns);
  }

  boolean keepsRows() {
    return writer != null;
  }

  static String tenths(double value) {
    long tenths = Math.round(value * 10);
    return tenths / 10 + "." + tenths % 10;
  }

  static String dollars(double value) {
    long cents = Math.round(value * 100);
    return cents / 100 + (cents % 100 < 10 ? ".0" : ".") + cents % 100;
  }

  void add(String... row) {
    if (writer != null) {
      writer.writeRecord(row);
      rows++;
    }
  }

  /** A copy of the row with one field changed. */
  String[] with(String[] row, String column, String value) {
    String[] copy = row.clone();
    copy[columns.indexOf(column)] = value;
    return copy;
  }

  long rows() {
    return rows;
  }

  @Override
  public void close() throws IOException {
    if (writer != null) {
      writer.close();
    }
  }
}
