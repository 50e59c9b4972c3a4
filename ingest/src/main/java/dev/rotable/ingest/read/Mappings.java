package dev.rotable.ingest.read;

import static java.util.stream.Collectors.joining;

import dev.rotable.ingest.cleanse.Columns;
import dev.rotable.ingest.cleanse.value.Cell;
import dev.rotable.ingest.read.form.RawRow;
import dev.rotable.ingest.read.internal.FileRule;
import dev.rotable.schemas.RecordKind;
import dev.rotable.schemas.internal.WorkWords;
import dev.rotable.schemas.vocabulary.HeaderAliases;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Gives each row's cells in the order of its kind's columns, as the settings for its file have
 * them. The mapping is the header's, or one for the names that the row gives its cells.
 */
final class Mappings {
  private static final int REMEMBERED_NAMES = 50_000;

  private final RecordKind kind;
  private final ReadSettings settings;
  private final HeaderAliases aliases;
  private final Plan ofHeader;
  private final Map<List<String>, Plan> byNames = new HashMap<>();
  private int remembered;

  /** Whether the rows are a log's; null for messages, each of which has to tell by itself. */
  private final @Nullable Boolean isLog;

  private final List<String> columns;
  private final int datePosition;
  private final @Nullable ValuePatterns[] values;
  private final Map<String, ValueFilter> only = new LinkedHashMap<>();

  /**
   * What is worked out once for a list of headers.
   *
   * @param fallbacks each column's value where the row has none
   * @param flagWords by the index of a header
   * @param filtered the index of each header of {@code only}
   */
  private record Plan(
      ColumnMapping mapping,
      List<Cell> fallbacks,
      Map<Integer, String> flagWords,
      Map<String, Integer> filtered,
      Statements statements) {}

  Mappings(RecordKind kind, List<String> headers, ReadSettings settings) {
    this.kind = kind;
    this.settings = settings;
    aliases = settings.aliases(kind);
    columns = Columns.of(kind);
    datePosition = columns.indexOf("received_at");
    values = new ValuePatterns[columns.size()];
    for (int i = 0; i < values.length; i++) {
      Map<String, String> replacements = settings.rule().values().get(columns.get(i));
      values[i] = replacements == null ? null : new ValuePatterns(replacements);
    }
    settings.rule().only().forEach((header, kept) -> only.put(header, new ValueFilter(kept)));
    isLog = headers.isEmpty() ? null : isLog(headers);
    ofHeader = plan(headers);
  }

  RecordKind kind() {
    return kind;
  }

  ColumnMapping ofHeader() {
    return ofHeader.mapping();
  }

  ColumnMapping of(RawRow row) {
    return plan(row).mapping();
  }

  Statements statements(RawRow row) {
    return plan(row).statements();
  }

  /** Why the filter leaves a row out, or null if it does not. */
  @Nullable String whyLeftOut(RawRow row) {
    for (var filter : only.entrySet()) {
      Cell cell = row.cell(plan(row).filtered().getOrDefault(filter.getKey(), -1));
      if (!filter.getValue().keeps(cell)) {
        return filter.getKey() + " is " + (cell.isEmpty() ? "empty" : cell.quoted());
      }
    }
    return null;
  }

  /** A row's cells, in a list that the caller may change. */
  List<Cell> cells(RawRow row) {
    Plan plan = plan(row);
    Cell[] cells = new Cell[values.length];
    for (int column = 0; column < cells.length; column++) {
      Cell cell = cell(row, plan.mapping().sourcesAt(column), column, plan);
      if (column == datePosition) {
        for (int[] spare : plan.mapping().spareDates()) {
          cell = cell.isAbsent() ? cell(row, spare, column, plan) : cell;
        }
      }
      Cell fallback = plan.fallbacks().get(column);
      cells[column] = !fallback.isEmpty() && cell.isAbsent() ? fallback : cell;
    }
    return Arrays.asList(cells);
  }

  private Cell cell(RawRow row, int[] sources, int column, Plan plan) {
    return switch (sources.length) {
      case 0 -> Cell.EMPTY;
      case 1 -> part(row, sources[0], column, plan);
      default -> joined(row, sources, column, plan);
    };
  }

  private Cell part(RawRow row, int index, int column, Plan plan) {
    Cell cell = row.cell(index);
    ValuePatterns replacements = values[column];
    Cell replaced = replacements == null ? null : replacements.find(cell);
    if (replaced != null) {
      return replaced;
    }
    String word = plan.flagWords().isEmpty() ? null : plan.flagWords().get(index);
    return word == null ? cell : LogHeaders.flagged(word, cell);
  }

  private Cell joined(RawRow row, int[] sources, int column, Plan plan) {
    List<Cell> parts = Arrays.stream(sources).mapToObj(i -> part(row, i, column, plan)).toList();
    return columns.get(column).equals("reason")
        ? Cell.of(
            parts.stream()
                .filter(part -> !part.isAbsent())
                .map(Cell::text)
                .collect(joining(WorkWords.SEPARATOR)))
        : DateParts.joined(parts);
  }

  private Plan plan(RawRow row) {
    if (row.names().isEmpty()) {
      return ofHeader;
    }
    Plan plan = byNames.get(row.names());
    if (plan == null) {
      remembered += row.names().size();
      if (remembered > REMEMBERED_NAMES) {
        byNames.clear();
        remembered = 0;
      }
      plan = plan(row.names());
      byNames.put(row.names(), plan);
    }
    return plan;
  }

  private Plan plan(List<String> headers) {
    ColumnMapping mapping =
        (isLog != null ? isLog : isLog(headers))
            ? ColumnMapping.ofLog(headers, settings)
            : new ColumnMapping(kind, headers, aliases, settings.rule());
    Map<String, String> constants = new HashMap<>(settings.rule().constants());
    mapping.deed().ifPresent(deed -> constants.putIfAbsent("action_taken", deed.action));
    Map<Integer, String> flagWords = new HashMap<>();
    for (String header : mapping.headersOf("reason")) {
      String word = LogHeaders.flagWord(header);
      if (word != null) {
        flagWords.put(headers.indexOf(header), word);
      }
    }
    Map<String, Integer> filtered = new HashMap<>();
    only.keySet().forEach(header -> filtered.put(header, ColumnMapping.indexOf(headers, header)));
    return new Plan(
        mapping,
        columns.stream().map(column -> Cell.of(constants.getOrDefault(column, ""))).toList(),
        flagWords,
        filtered,
        new Statements(mapping, settings.rule()));
  }

  /** A file that needs a rule to make it a MAF is no Navy form either. */
  private boolean isLog(List<String> headers) {
    return kind == RecordKind.MAF
        && !new ColumnMapping(kind, headers, aliases, FileRule.NONE).isNavyForm();
  }
}
