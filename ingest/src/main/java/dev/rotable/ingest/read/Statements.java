package dev.rotable.ingest.read;

import dev.rotable.ingest.cleanse.Columns;
import dev.rotable.ingest.cleanse.internal.Spellings;
import dev.rotable.ingest.cleanse.internal.Stated;
import dev.rotable.ingest.cleanse.value.Cell;
import dev.rotable.ingest.cleanse.value.Spelling;
import dev.rotable.ingest.log.Fingerprint;
import dev.rotable.ingest.read.form.RawRow;
import dev.rotable.ingest.read.internal.FileRule;
import dev.rotable.ingest.read.internal.Unit;
import dev.rotable.schemas.vocabulary.HeaderAliases;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.apache.avro.specific.SpecificRecordBase;
import org.jspecify.annotations.Nullable;

/** Works out the {@link Stated} of the rows under one list of headers. */
final class Statements {
  private static final Pattern FINDING = Pattern.compile(".*(finding|result|condition).*|nff.*");

  /** The columns that hold 1 where the row gives nothing. */
  private static final List<String> COUNTS = List.of("quantity", "sorties");

  private final int countPosition;
  private final Stated withCount;
  private final Stated withoutCount;

  /** By name, so that neither the order of the key nor the wording of a header matters. */
  private final Map<String, KeyPart> key = new TreeMap<>();

  private interface KeyPart {
    @Nullable Object in(RawRow row, SpecificRecordBase record);
  }

  Statements(ColumnMapping mapping, FileRule rule) {
    List<String> all = Columns.of(mapping.kind());
    List<String> columns = new ArrayList<>();
    for (String column : all) {
      List<String> headers = mapping.headersOf(column);
      if (column.equals("reason") && headers.stream().anyMatch(Statements::isFinding)) {
        columns.add(Stated.FINDING);
        headers = headers.stream().filter(header -> !isFinding(header)).toList();
      }
      if (!headers.isEmpty()) {
        columns.add(column);
      } else if (rule.constants().containsKey(column)) {
        columns.add(Stated.CONSTANT + column);
      }
      if (rule.units().get(column) == Unit.METER && mapping.has(column)) {
        columns.add(Unit.meterOf(column));
      }
    }
    countPosition = COUNTS.stream().mapToInt(all::indexOf).max().orElseThrow();
    withCount = new Stated(null, Stated.list(columns));
    columns.removeAll(COUNTS);
    withoutCount = new Stated(null, Stated.list(columns));
    rule.key().forEach(name -> addToKey(name, mapping));
  }

  /** Whether a name in a key is one of the headers, or a column that they fill. */
  static boolean isKnown(String name, ColumnMapping mapping) {
    return ColumnMapping.indexOf(mapping.headers(), name) >= 0
        || (Columns.of(mapping.kind()).contains(name) && mapping.has(name));
  }

  /** What a row states, whose cells in the order of its kind's columns gave this record. */
  Stated of(RawRow row, List<Cell> cells, SpecificRecordBase record) {
    Stated columns =
        countPosition >= 0 && cells.get(countPosition).isAbsent() ? withoutCount : withCount;
    return key.isEmpty() ? columns : new Stated(keyOf(row, record), columns.columns());
  }

  /** Blanks do not agree with one another, so a row with one has no key. */
  private @Nullable String keyOf(RawRow row, SpecificRecordBase record) {
    List<Object> values = new ArrayList<>();
    for (KeyPart part : key.values()) {
      Object value = part.in(row, record);
      if (value == null || value.equals("")) {
        return null;
      }
      values.add(value);
    }
    return String.join(",", key.keySet()) + "=" + Fingerprint.textOf(values.toArray());
  }

  /** A column that is read counts as cleansed, so that a date may be written in another way. */
  private void addToKey(String name, ColumnMapping mapping) {
    int index = ColumnMapping.indexOf(mapping.headers(), name);
    String column =
        index >= 0
            ? mapping.columnAt(index).orElse(null)
            : Columns.of(mapping.kind()).contains(name) ? name : null;
    if (column == null) {
      key.put(
          HeaderAliases.key(name),
          (row, record) ->
              row.cell(index).isAbsent()
                  ? null
                  : Spellings.number(
                      Spelling.withoutZeroFraction(Spelling.identifier(row.cell(index).text()))));
    } else {
      key.put(
          column,
          (row, record) ->
              record.get(column) == null ? null : Spellings.comparable(column, record.get(column)));
    }
  }

  private static boolean isFinding(String header) {
    return FINDING.matcher(HeaderAliases.key(header)).matches();
  }
}
