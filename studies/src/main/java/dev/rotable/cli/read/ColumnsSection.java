package dev.rotable.cli.read;

import dev.rotable.cli.settings.Section;
import dev.rotable.ingest.cleanse.Columns;
import dev.rotable.ingest.read.ReadSettings;
import dev.rotable.schemas.InvalidInputException;
import dev.rotable.schemas.RecordKind;
import java.util.List;

/**
 * The user's own headers. An entry is {@code column: header}, {@code column: [headers]} or {@code
 * header: column}, and stands under a kind, or else applies to every kind that has the column.
 */
final class ColumnsSection {
  private ColumnsSection() {}

  static ReadSettings addTo(ReadSettings settings, Section columns) {
    ReadSettings extended = settings;
    for (String key : columns.keys()) {
      if (columns.holdsSection(key)) {
        RecordKind kind =
            RecordKind.labelled(key)
                .orElseThrow(
                    () ->
                        columns.invalid(
                            key,
                            "is not a kind (maf, flight, supply, catalog, allowance or"
                                + " installation)"));
        Section entries = columns.section(key);
        for (String entry : entries.keys()) {
          extended = withEntry(extended, entries, entry, List.of(kind));
        }
      } else if (columns.has(key)) {
        extended = withEntry(extended, columns, key, List.of(RecordKind.values()));
      }
    }
    return extended;
  }

  private static ReadSettings withEntry(
      ReadSettings settings, Section section, String key, List<RecordKind> kinds) {
    List<String> known = kinds.stream().map(Columns::of).flatMap(List::stream).distinct().toList();
    List<String> values = section.texts(key);
    boolean isHeaderFirst = !known.contains(key);
    if (isHeaderFirst && (values.size() != 1 || !known.contains(values.get(0)))) {
      throw section.invalid(key, "names no column. The columns are " + String.join(", ", known));
    }
    String column = isHeaderFirst ? values.get(0) : key;
    ReadSettings extended = settings;
    try {
      for (RecordKind kind : kinds) {
        if (Columns.of(kind).contains(column)) {
          for (String header : isHeaderFirst ? List.of(key) : values) {
            extended = extended.withAlias(kind, column, header);
          }
        }
      }
    } catch (InvalidInputException e) {
      throw section.invalid(key, "cannot be used. " + e.getMessage());
    }
    return extended;
  }
}
