package dev.rotable.ingest.read;

import dev.rotable.ingest.cleanse.Columns;
import dev.rotable.ingest.cleanse.value.Cell;
import dev.rotable.ingest.read.form.RawRow;
import dev.rotable.schemas.RecordKind;
import dev.rotable.schemas.vocabulary.HeaderAliases;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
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

  /**
   * The kind that the headers suggest, which may lack required columns.
   *
   * <p>A part number alone makes a catalog, so a file that looks more like another kind is taken as
   * that kind and refused, rather than loaded as a catalog because one header was not known.
   */
  static ColumnMapping recognise(List<String> headers, ReadSettings settings) {
    List<ColumnMapping> candidates =
        settings.kind().map(List::of).orElse(List.of(RecordKind.values())).stream()
            .map(kind -> new ColumnMapping(kind, headers, settings.aliases(kind)))
            .toList();
    int asMaf = candidates.get(0).size();
    return candidates.stream()
        .max(
            Comparator.comparing(
                    (ColumnMapping mapping) ->
                        mapping.isComplete()
                            && mapping.kind != RecordKind.CATALOG
                            && (mapping.kind == RecordKind.ALLOWANCE || mapping.size() >= asMaf))
                .thenComparing(ColumnMapping::size)
                .thenComparing(mapping -> -mapping.missing().size()))
        .orElseThrow();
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
