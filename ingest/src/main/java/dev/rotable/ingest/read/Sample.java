package dev.rotable.ingest.read;

import dev.rotable.ingest.cleanse.Columns;
import dev.rotable.ingest.cleanse.value.Cell;
import dev.rotable.ingest.cleanse.value.WrittenNumber;
import dev.rotable.ingest.cleanse.value.WrittenTime;
import dev.rotable.ingest.read.form.RawRow;
import dev.rotable.ingest.read.form.Rows;
import dev.rotable.schemas.vocabulary.HeaderAliases;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The first rows of a sheet, for what its headers cannot tell. They are read when first needed. */
final class Sample {
  private static final int ROWS = 2000;
  private static final int CHARS = 4_000_000;

  /** A column is of a sort if nine in ten of its values are. */
  private static final double MOSTLY = 0.9;

  private final Layout layout;
  private @Nullable List<RawRow> rows;

  Sample(Layout layout) {
    this.layout = layout;
  }

  Layout layout() {
    return layout;
  }

  List<String> headers() {
    return layout.headers();
  }

  /** Damage to the file ends the sample, and is left for the full reading to report. */
  List<RawRow> rows() {
    if (rows == null) {
      rows = new ArrayList<>();
      long chars = 0;
      try (Rows all = layout.open()) {
        for (int read = 0; read < ROWS && chars < CHARS; read++) {
          RawRow row = all.next();
          if (row == null) {
            break;
          }
          if (layout.fault(row) == null && !TotalRow.startsWithLabel(row)) {
            rows.add(row);
            for (Cell cell : row.cells()) {
              chars += cell.text().length() + 1;
            }
          }
        }
      } catch (IOException e) {
        return rows;
      }
    }
    return rows;
  }

  /** The values under a header, without the empty ones. */
  List<Cell> under(String header) {

    return rows().stream()
        .map(row -> layout.cell(row, header))
        .filter(cell -> !cell.isAbsent())
        .toList();
  }

  /** The values of a column in the rows that the filter keeps, without the empty ones. */
  List<Cell> of(String column, Mappings mappings) {
    int position = Columns.of(mappings.kind()).indexOf(column);
    return rows().stream()
        .filter(row -> mappings.whyLeftOut(row) == null)
        .map(row -> mappings.cells(row).get(position))
        .filter(cell -> !cell.isAbsent())
        .toList();
  }

  /** Whether a header has values, and nearly all pass a test. */
  boolean isMostly(String header, Predicate<Cell> test) {
    List<Cell> values = under(header);
    return !values.isEmpty() && share(values, test) >= MOSTLY;
  }

  boolean isMostlyFilled(String header) {
    return under(header).size() >= MOSTLY * rows().size();
  }

  /** Whether a header's values are dates that could not as well be plain numbers. */
  boolean holdsDates(String header) {
    boolean isNamedDate = HeaderAliases.key(header).matches(".*(date|datum|when).*");
    return isMostly(
        header,
        cell -> {
          WrittenTime time = WrittenTime.of(cell);
          boolean isPlausible =
              time instanceof WrittenTime.Exact exact
                  ? Years.isPlausible(exact.time().getYear())
                  : !(time instanceof WrittenTime.Unreadable);
          return isPlausible && (isNamedDate || !WrittenNumber.of(cell).isReadable());
        });
  }

  /** The share of the values that pass a test; each different value is tested once. */
  static double share(List<Cell> values, Predicate<Cell> test) {
    Map<Cell, Boolean> results = new HashMap<>();
    long passed = values.stream().filter(v -> results.computeIfAbsent(v, test::test)).count();
    return values.isEmpty() ? 0 : (double) passed / values.size();
  }
}
