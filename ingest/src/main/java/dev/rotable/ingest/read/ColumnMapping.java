package dev.rotable.ingest.read;

import dev.rotable.ingest.cleanse.Columns;
import dev.rotable.ingest.cleanse.value.Cell;
import dev.rotable.ingest.read.form.RawRow;
import dev.rotable.schemas.RecordKind;
import dev.rotable.schemas.internal.SchemaVersions;
import dev.rotable.schemas.vocabulary.HeaderAliases;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Where the columns of one kind of record stand among a file's headers. */
final class ColumnMapping {
  private final RecordKind kind;
  private final List<String> headers;
  private final List<String> columns;

  /** The index of each column's header, or -1. */
  private final int[] indexes;

  ColumnMapping(RecordKind kind, List<String> headers, HeaderAliases aliases) {
    this.kind = kind;
    this.headers = headers;
    columns = Columns.of(kind);
    indexes = new int[columns.size()];
    Arrays.fill(indexes, -1);
    int[] ranks = new int[columns.size()];
    for (int index = 0; index < headers.size(); index++) {
      HeaderAliases.Match match = aliases.match(headers.get(index)).orElse(null);
      if (match != null) {
        int column = columns.indexOf(match.column());
        if (indexes[column] < 0 || match.rank() < ranks[column]) {
          indexes[column] = index;
          ranks[column] = match.rank();
        }
      }
    }
  }

  RecordKind kind() {
    return kind;
  }

  List<String> headers() {
    return headers;
  }

  /** The number of columns found. */
  int size() {
    return (int) Arrays.stream(indexes).filter(index -> index >= 0).count();
  }

  /** The same without columns added to the kind later, which must not change a file's kind. */
  int originalSize() {
    int original = SchemaVersions.originalFields(kind.schema());
    return (int) Arrays.stream(indexes, 0, original).filter(index -> index >= 0).count();
  }

  boolean isComplete() {
    return missing().isEmpty();
  }

  /** The unmet requirements, each as the columns that would meet it. */
  List<List<String>> missing() {
    return Columns.required(kind).stream()
        .filter(choice -> choice.stream().allMatch(name -> indexes[columns.indexOf(name)] < 0))
        .toList();
  }

  Optional<String> columnAt(int index) {
    for (int column = 0; column < indexes.length; column++) {
      if (indexes[column] == index) {
        return Optional.of(columns.get(column));
      }
    }
    return Optional.empty();
  }

  Optional<String> headerOf(String column) {
    int index = columns.contains(column) ? indexes[columns.indexOf(column)] : -1;
    return index < 0 ? Optional.empty() : Optional.of(headers.get(index));
  }

  /** The headers that stand for no column. */
  List<String> ignored() {
    List<String> ignored = new ArrayList<>();
    for (int index = 0; index < headers.size(); index++) {
      if (!headers.get(index).isEmpty() && columnAt(index).isEmpty()) {
        ignored.add(headers.get(index));
      }
    }
    return ignored;
  }

  /** A row's cells in the order of the kind's columns. */
  List<Cell> cells(RawRow row) {
    Cell[] cells = new Cell[indexes.length];
    for (int column = 0; column < cells.length; column++) {
      cells[column] = row.cell(indexes[column]);
    }
    return Arrays.asList(cells);
  }
}
