package dev.rotable.cli.read;

import static java.util.stream.Collectors.joining;

import dev.rotable.cli.settings.Section;
import dev.rotable.ingest.cleanse.Columns;
import dev.rotable.ingest.read.ReadSettings;
import dev.rotable.ingest.read.internal.FileRule;
import dev.rotable.ingest.read.internal.Scope;
import dev.rotable.ingest.read.internal.Unit;
import dev.rotable.schemas.RecordKind;
import dev.rotable.schemas.internal.WorkWords;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;

/** One entry of the setting {@code files}: how some files, a sheet or a topic are read. */
final class FilesSection {
  private final Section entry;
  private final Scope scope;
  private final @Nullable RecordKind kind;
  private final List<String> columns;

  private FilesSection(Section entry) {
    this.entry = entry;
    scope = scope(entry);
    kind = entry.has("kind") ? kind(entry) : null;
    String topic = scope.topic();
    if (topic != null
        && kind == null
        && RecordKind.labelled(topic.substring(topic.lastIndexOf('.') + 1)).isEmpty()) {
      throw entry.invalid(
          "topic", "is " + topic + ", which is none of Rotable's own. Give its kind");
    }
    columns =
        (kind == null ? List.of(RecordKind.values()) : List.of(kind))
            .stream().map(Columns::of).flatMap(List::stream).distinct().toList();
  }

  static ReadSettings addTo(ReadSettings settings, Section root) {
    ReadSettings extended = settings;
    for (Section entry : root.sections("files")) {
      var section = new FilesSection(entry);
      extended = extended.withRule(section.scope, section.rule());
      // A misspelt "match" would make the entry apply to every file.
      entry.refuseUnknownKeys();
    }
    return extended;
  }

  private static Scope scope(Section entry) {
    var scope =
        new Scope(
            entry.optionalText("match").orElse(null),
            entry.optionalText("sheet").orElse(null),
            entry.optionalText("topic").orElse(null));
    if (scope.topic() != null && scope.isOfFiles()) {
      throw entry.invalid("topic", "cannot stand with match or sheet. Write an entry for each");
    }
    try {
      Scope.matches(entry.optionalText("match").orElse("*"), "/name");
    } catch (PatternSyntaxException e) {
      throw entry.invalid("match", "is not a glob such as \"orders*.csv\": " + e.getDescription());
    }
    return scope;
  }

  private static RecordKind kind(Section entry) {
    String label = entry.text("kind");
    return RecordKind.labelled(label.toLowerCase(Locale.ROOT))
        .orElseThrow(
            () ->
                entry.invalid(
                    "kind",
                    "is %s (must be one of %s). Removals and work orders are maf"
                        .formatted(
                            label,
                            Arrays.stream(RecordKind.values())
                                .map(RecordKind::label)
                                .collect(joining(", ")))));
  }

  private FileRule rule() {
    return new FileRule(
        kind,
        entry.isTrue("skip"),
        ReadingSection.notation(entry),
        headers(entry.section("columns")),
        values(entry.section("values")),
        constants(entry.section("constants")),
        only(entry.section("only")),
        units(entry.section("units")),
        names("key", "that identify a record, as in [Ref]"),
        fillDown());
  }

  private List<String> fillDown() {
    if (scope.topic() != null && entry.has("fill_down")) {
      throw entry.invalid("fill_down", "cannot stand with topic: a message has no row above it");
    }
    return names("fill_down", "under which a blank stands for the value above, as in [Work order]");
  }

  private List<String> names(String setting, String meaning) {
    List<String> names = entry.texts(setting);
    if (entry.has(setting) && (names.isEmpty() || names.stream().anyMatch(String::isBlank))) {
      throw entry.invalid(setting, "must name the headers " + meaning);
    }
    return names;
  }

  /** As in the general setting, a header may also stand before its column. */
  private Map<String, List<String>> headers(Section section) {
    Map<String, List<String>> headers = new LinkedHashMap<>();
    for (String key : section.keys()) {
      List<String> given = section.texts(key);
      if (!columns.contains(key) && given.size() == 1 && columns.contains(given.get(0))) {
        headers.put(given.get(0), List.of(key));
      } else {
        headers.put(column(section, key), given);
      }
    }
    return headers;
  }

  /** A value whose meaning is left blank, as {@code init} writes it, stays as it is. */
  private Map<String, Map<String, String>> values(Section section) {
    Map<String, Map<String, String>> values = new LinkedHashMap<>();
    for (String key : section.keys()) {
      String column = column(section, key);
      Section pairs = section.section(key);
      Map<String, String> replacements = new LinkedHashMap<>();
      for (String value : pairs.keys()) {
        if (pairs.has(value)) {
          replacements.put(value, usable(pairs, value, column));
        }
      }
      values.put(column, replacements);
    }
    return values;
  }

  private Map<String, String> constants(Section section) {
    Map<String, String> constants = new LinkedHashMap<>();
    section.keys().forEach(key -> constants.put(column(section, key), usable(section, key, key)));
    return constants;
  }

  private static Map<String, List<String>> only(Section section) {
    Map<String, List<String>> only = new LinkedHashMap<>();
    for (String header : section.keys()) {
      if (section.texts(header).isEmpty()) {
        throw section.invalid(header, "lists no values, and would leave out every row");
      }
      only.put(header, section.texts(header));
    }
    return only;
  }

  private Map<String, Unit> units(Section section) {
    Map<String, Unit> units = new LinkedHashMap<>();
    for (String key : section.keys()) {
      List<Unit> possible = Unit.of(column(section, key));
      if (possible.isEmpty()) {
        throw section.invalid(key, "has no units. Hours, cycles and dates have");
      }
      String label = section.text(key);
      Unit unit =
          possible.stream()
              .filter(each -> each.label().equalsIgnoreCase(label))
              .findFirst()
              .orElseThrow(
                  () ->
                      section.invalid(
                          key,
                          "is %s (must be one of %s)"
                              .formatted(
                                  label,
                                  possible.stream().map(Unit::label).collect(joining(", ")))));
      units.put(key, unit);
    }
    return units;
  }

  private String column(Section section, String key) {
    if (!columns.contains(key)) {
      throw section.invalid(key, "names no column. The columns are " + String.join(", ", columns));
    }
    return key;
  }

  /** What is to be read as an action or a reason must itself be known, or empty. */
  private static String usable(Section section, String key, String column) {
    String value = section.text(key);
    if ((column.equals("action_taken") || column.equals("reason"))
        && !value.isBlank()
        && !WorkWords.isUnderstood(value)) {
      throw section.invalid(
          key,
          "is %s (must be an action code such as R, or one of the words %s)"
              .formatted(value, WorkWords.MEANINGS));
    }
    return value;
  }
}
