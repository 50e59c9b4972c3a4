package dev.rotable.ingest.read.internal;

import dev.rotable.ingest.cleanse.value.Notation;
import dev.rotable.schemas.RecordKind;
import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How one file, sheet or topic is read. The maps keep the order in which they were given.
 *
 * @param isSkipped whether it is not read at all
 * @param columns the headers of a column: the parts of a date or a reason, and else alternatives
 * @param values for a column, what to read in place of a value; {@code *} stands for any text
 * @param constants the value of a column where the row has none
 * @param only for a header, the values whose rows are kept
 * @param key the headers or columns that identify a record
 * @param fillDown the headers or columns under which a blank stands for the value above
 */
public record FileRule(
    @Nullable RecordKind kind,
    boolean isSkipped,
    Notation notation,
    Map<String, List<String>> columns,
    Map<String, Map<String, String>> values,
    Map<String, String> constants,
    Map<String, List<String>> only,
    Map<String, Unit> units,
    List<String> key,
    List<String> fillDown)
    implements Serializable {
  public static final FileRule NONE =
      new FileRule(
          null,
          false,
          Notation.UNKNOWN,
          Map.of(),
          Map.of(),
          Map.of(),
          Map.of(),
          Map.of(),
          List.of(),
          List.of());

  public FileRule withKind(RecordKind other) {
    return new FileRule(
        other, isSkipped, notation, columns, values, constants, only, units, key, fillDown);
  }

  public FileRule withColumn(String column, List<String> headers) {
    var more = merged(columns, Map.of(column, headers));
    return new FileRule(
        kind, isSkipped, notation, more, values, constants, only, units, key, fillDown);
  }

  public FileRule withValues(String column, Map<String, String> replacements) {
    var all = merged(values.getOrDefault(column, Map.of()), replacements);
    var more = merged(values, Map.of(column, all));
    return new FileRule(
        kind, isSkipped, notation, columns, more, constants, only, units, key, fillDown);
  }

  public FileRule withConstant(String column, String value) {
    var more = merged(constants, Map.of(column, value));
    return new FileRule(
        kind, isSkipped, notation, columns, values, more, only, units, key, fillDown);
  }

  public FileRule withOnly(String header, List<String> kept) {
    var more = merged(only, Map.of(header, kept));
    return new FileRule(
        kind, isSkipped, notation, columns, values, constants, more, units, key, fillDown);
  }

  public FileRule withUnit(String column, Unit unit) {
    var more = merged(units, Map.of(column, unit));
    return new FileRule(
        kind, isSkipped, notation, columns, values, constants, only, more, key, fillDown);
  }

  public FileRule withKey(List<String> names) {
    return new FileRule(
        kind, isSkipped, notation, columns, values, constants, only, units, names, fillDown);
  }

  public FileRule withFillDown(List<String> names) {
    return new FileRule(
        kind, isSkipped, notation, columns, values, constants, only, units, key, names);
  }

  /**
   * Stores keep a digest of this text, so a setting that was added later shows only if it is used.
   */
  public String text() {
    return "FileRule[kind=%s, isSkipped=%s, notation=%s, columns=%s, values=%s, constants=%s, only=%s, units=%s]"
            .formatted(kind, isSkipped, notation, columns, values, constants, only, units)
        + (key.isEmpty() ? "" : " key=" + key)
        + (fillDown.isEmpty() ? "" : " fillDown=" + fillDown);
  }

  /** This rule and a later one, which wins where they differ. */
  public FileRule then(FileRule later) {
    FileRule both =
        new FileRule(
            either(later.kind, kind),
            isSkipped || later.isSkipped,
            later.notationOver(notation),
            merged(columns, later.columns),
            values,
            merged(constants, later.constants),
            merged(only, later.only),
            merged(units, later.units),
            later.key.isEmpty() ? key : later.key,
            later.fillDown.isEmpty() ? fillDown : later.fillDown);
    for (var entry : later.values.entrySet()) {
      both = both.withValues(entry.getKey(), entry.getValue());
    }
    return both;
  }

  /** This rule's notation, and where it is silent the general one. */
  public Notation notationOver(Notation general) {
    return new Notation(
        either(notation.dateOrder(), general.dateOrder()),
        either(notation.julianDecade(), general.julianDecade()),
        either(notation.decimalMark(), general.decimalMark()));
  }

  private static <T> @Nullable T either(@Nullable T preferred, @Nullable T other) {
    return preferred != null ? preferred : other;
  }

  private static <V> Map<String, V> merged(Map<String, V> earlier, Map<String, V> later) {
    Map<String, V> both = new LinkedHashMap<>(earlier);
    both.putAll(later);
    return both;
  }
}
