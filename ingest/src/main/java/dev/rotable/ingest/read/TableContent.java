package dev.rotable.ingest.read;

import dev.rotable.ingest.cleanse.value.Cell;
import dev.rotable.ingest.cleanse.value.Notation;
import dev.rotable.ingest.read.form.Forms;
import dev.rotable.ingest.read.form.RawRow;
import dev.rotable.ingest.read.form.Rows;
import dev.rotable.ingest.read.form.Sheet;
import dev.rotable.schemas.InvalidInputException;
import dev.rotable.schemas.RecordKind;
import dev.rotable.schemas.vocabulary.HeaderAliases;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The cells behind a {@link Table}, and where its columns are. */
final class TableContent {
  private static final long MAX_CELLS = 10_000_000;

  /** Columns that mean in a model's table what they mean in records, and so share their aliases. */
  private static final Set<String> ALIASED =
      Set.of(
          "part_number",
          "niin",
          "cage",
          "wuc",
          "aircraft_type",
          "unit_price",
          "quantity_per_aircraft");

  private final String source;
  private final List<String> headers;
  private final List<RawRow> rows;
  private final Map<String, Notation> notations;
  private final Map<String, Integer> indexes = new ConcurrentHashMap<>();

  private TableContent(String source, Layout layout, List<RawRow> rows, ReadSettings settings) {
    this.source = source;
    this.rows = rows;
    headers =
        layout.headerRow() > 0
            ? layout.headers()
            : Stream.concat(
                    layout.headers().stream(), rows.stream().flatMap(r -> r.names().stream()))
                .distinct()
                .toList();
    var evidence = new Evidence(settings.notation(), layout.delimiter());
    for (RawRow row : rows) {
      for (int i = 0; i < headers.size(); i++) {
        evidence.addNumber(headers.get(i), row.number(), withoutPercent(cell(row, i)));
        evidence.addTime(headers.get(i), row.number(), cell(row, i));
      }
    }
    notations = evidence.verdict().notations();
  }

  static TableContent read(Path file, ReadSettings settings) throws IOException {
    TableContent slight = null;
    for (Sheet sheet : Forms.sheets(file, settings.encoding(), settings.delimiter())) {
      Layout layout = HeaderSearch.find(sheet, headers -> 0).orElse(null);
      if (layout != null) {
        String source = layout.source(file);
        var content = new TableContent(source, layout, rows(source, layout), settings);
        if (content.isTable()) {
          return content;
        }
        slight = slight == null ? content : slight;
      }
    }
    if (slight == null) {
      throw Refusals.nothingIn(file);
    }
    return slight;
  }

  private static List<RawRow> rows(String source, Layout layout) throws IOException {
    List<RawRow> kept = new ArrayList<>();
    long cells = 0;
    try (Rows rows = layout.open()) {
      for (RawRow row = rows.next(); row != null; row = rows.next()) {
        if (Body.REPEATS_HEADER.equals(row.fault())) {
          continue;
        }
        String fault = layout.fault(row);
        cells += row.cells().size();
        if (fault == null && cells > MAX_CELLS) {
          fault = "the table has more than the limit of 10,000,000 cells";
        }
        if (fault != null) {
          throw new InvalidInputException(source + " row " + row.number() + ": " + fault + ".");
        }
        if (!isTotal(row, layout)) {
          kept.add(row);
        }
      }
    }
    return kept;
  }

  private static boolean isTotal(RawRow row, Layout layout) {
    boolean hasIndex = layout.headers().get(0).isEmpty();
    return TotalRow.startsWithLabel(row) || (hasIndex && TotalRow.isLabel(row.cell(1).text()));
  }

  /** A cover sheet has one column, or lines such as "Prepared by:". */
  private boolean isTable() {
    return headers.size() > 1 && !rows.isEmpty() && !headers.get(0).endsWith(":");
  }

  static Cell withoutPercent(Cell cell) {
    String text = cell.text();
    return text.endsWith("%") ? Cell.of(text.substring(0, text.length() - 1)) : cell;
  }

  String source() {
    return source;
  }

  List<String> headers() {
    return headers;
  }

  List<RawRow> rows() {
    return rows;
  }

  Cell cell(RawRow row, int index) {
    boolean byName = index >= 0 && !row.names().isEmpty();
    return row.cell(byName ? row.names().indexOf(headers.get(index)) : index);
  }

  Notation notation(String column) {
    return notations.getOrDefault(headers.get(indexOf(column)), Notation.UNKNOWN);
  }

  /** The index of a column's header, or -1. */
  int indexOf(String column) {
    return indexes.computeIfAbsent(column, this::find);
  }

  private int find(String column) {
    String key = HeaderAliases.key(column);
    List<Integer> found = where(column::equals);
    if (found.isEmpty()) {
      found = where(header -> HeaderAliases.key(header).equals(key));
    }
    if (found.isEmpty() && ALIASED.contains(column)) {
      HeaderAliases aliases = HeaderAliases.of(RecordKind.CATALOG);
      found = where(h -> aliases.match(h).filter(m -> m.column().equals(column)).isPresent());
    }
    if (found.size() > 1) {
      throw new InvalidInputException(
          "%s: more than one column could be %s (%s). Rename or remove all but one."
              .formatted(
                  source, column, Refusals.listed(found.stream().map(headers::get).toList())));
    }
    return found.isEmpty() ? -1 : found.get(0);
  }

  private List<Integer> where(Predicate<String> header) {
    return IntStream.range(0, headers.size())
        .filter(i -> header.test(headers.get(i)))
        .boxed()
        .toList();
  }
}
