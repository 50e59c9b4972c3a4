package dev.rotable.ingest.read;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.hash.Hashing;
import dev.rotable.ingest.cleanse.Columns;
import dev.rotable.ingest.cleanse.value.DateOrder;
import dev.rotable.ingest.cleanse.value.DecimalMark;
import dev.rotable.ingest.cleanse.value.Notation;
import dev.rotable.ingest.read.form.Sheet;
import dev.rotable.ingest.read.internal.FileRule;
import dev.rotable.ingest.read.internal.Scope;
import dev.rotable.schemas.InvalidInputException;
import dev.rotable.schemas.RecordKind;
import dev.rotable.schemas.vocabulary.HeaderAliases;
import java.io.Serializable;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** What the user says about files where their content cannot tell. Immutable. */
public final class ReadSettings implements Serializable {
  private static final long serialVersionUID = 1L;

  private @Nullable RecordKind kind;
  private @Nullable DateOrder dateOrder;
  private @Nullable Integer julianDecade;
  private @Nullable DecimalMark decimalMark;
  private @Nullable String encoding;
  private @Nullable Character delimiter;
  private final TreeMap<RecordKind, TreeMap<String, String>> columnByHeader = new TreeMap<>();
  private final ArrayList<Scoped> rules = new ArrayList<>();

  /** What holds for the one sheet or topic that these settings were narrowed to. */
  private FileRule rule = FileRule.NONE;

  private final ArrayList<Scope> applied = new ArrayList<>();

  private record Scoped(Scope scope, FileRule rule) implements Serializable {}

  private ReadSettings() {}

  /** Everything is decided from the file. */
  public static ReadSettings defaults() {
    return new ReadSettings();
  }

  /** Reads every file as this kind, whatever its header suggests. */
  public ReadSettings withKind(RecordKind kind) {
    return changed(copy -> copy.kind = kind);
  }

  public ReadSettings withDateOrder(DateOrder order) {
    return changed(copy -> copy.dateOrder = order);
  }

  /** Places YDDD dates in the ten years that start with this one. */
  public ReadSettings withJulianDecade(int firstYear) {
    if (firstYear < 1950 || firstYear > 2100) {
      throw new InvalidInputException(
          "Invalid julian_decade: " + firstYear + " (must be a year from 1950 to 2100)");
    }
    return changed(copy -> copy.julianDecade = firstYear);
  }

  public ReadSettings withDecimalMark(DecimalMark mark) {
    return changed(copy -> copy.decimalMark = mark);
  }

  /** The encoding of text files that have no byte order mark. */
  public ReadSettings withEncoding(Charset charset) {
    return changed(copy -> copy.encoding = charset.name());
  }

  /** A delimiter to try before the usual ones. */
  public ReadSettings withDelimiter(char separator) {
    return changed(copy -> copy.delimiter = separator);
  }

  /** Reads a header as a column of one kind, in preference to the standard aliases. */
  public ReadSettings withAlias(RecordKind kind, String column, String header) {
    if (!Columns.of(kind).contains(column)) {
      throw new InvalidInputException(
          "Invalid %s column: %s (must be one of %s)"
              .formatted(kind.label(), column, String.join(", ", Columns.of(kind))));
    }
    String key = HeaderAliases.key(header);
    if (key.isEmpty()) {
      throw new InvalidInputException(
          "Invalid header for " + column + ": \"" + header + "\" (must hold a letter or digit)");
    }
    String earlier = ownAliases(kind).get(key);
    if (earlier != null && !earlier.equals(column)) {
      throw new InvalidInputException(
          "Invalid header for %s: \"%s\" (already stands for %s)"
              .formatted(column, header, earlier));
    }
    return changed(
        copy -> copy.columnByHeader.computeIfAbsent(kind, k -> new TreeMap<>()).put(key, column));
  }

  /** Adds an entry of the setting {@code files}. Later entries win over earlier ones. */
  public ReadSettings withRule(Scope scope, FileRule entry) {
    return changed(copy -> copy.rules.add(new Scoped(scope, entry)));
  }

  /** The kind of each topic that an entry names together with one. */
  public Map<String, RecordKind> kindsOfTopics() {
    Map<String, RecordKind> kinds = new TreeMap<>();
    for (Scoped entry : rules) {
      if (entry.scope().topic() != null && entry.rule().kind() != null) {
        kinds.put(entry.scope().topic(), entry.rule().kind());
      }
    }
    return kinds;
  }

  /** These settings as they apply to the messages of one topic. */
  public ReadSettings forTopic(String topic) {
    return narrowed(scope -> scope.covers(topic));
  }

  /**
   * A digest that is the same in every run for the same settings, and differs for others. It leaves
   * out the rules for single files and topics, so that a change to one file's reloads no other.
   */
  public String fingerprint() {
    String settings =
        "%s|%s|%s|%s|%s|%s|%s"
            .formatted(
                kind, dateOrder, julianDecade, decimalMark, encoding, delimiter, columnByHeader);
    return digest(settings);
  }

  static String digest(String text) {
    return Hashing.sha256().hashString(text, UTF_8).toString().substring(0, 16);
  }

  /** The entries for files that apply to none of these extracts, as the user would know them. */
  List<String> entriesUnusedBy(List<Extract> extracts) {
    return rules.stream()
        .filter(entry -> entry.scope().isOfFiles() && !entry.rule().isSkipped())
        .map(Scoped::scope)
        .filter(scope -> extracts.stream().noneMatch(e -> e.settings().applied.contains(scope)))
        .map(Scope::description)
        .toList();
  }

  /** Whether these settings were narrowed by an entry that names their file or sheet. */
  boolean hasOwnEntry() {
    return applied.stream().anyMatch(Scope::isOfFiles);
  }

  ReadSettings forSheet(Path file, Sheet sheet) {
    return narrowed(scope -> scope.covers(file, sheet.member(), sheet.name()));
  }

  /** Whether an entry names this sheet, rather than its whole workbook. */
  boolean namesSheet(Path file, Sheet sheet) {
    return rules.stream()
        .map(Scoped::scope)
        .anyMatch(s -> s.sheet() != null && s.covers(file, sheet.member(), sheet.name()));
  }

  /** Adds what a survey has inferred for one sheet. */
  ReadSettings with(FileRule inferred) {
    return changed(copy -> copy.rule = rule.then(inferred));
  }

  FileRule rule() {
    return rule;
  }

  private ReadSettings narrowed(Predicate<Scope> applies) {
    return changed(
        copy -> {
          for (Scoped entry : rules) {
            if (applies.test(entry.scope())) {
              copy.applied.add(entry.scope());
              copy.rule = copy.rule.then(entry.rule());
            }
          }
        });
  }

  Optional<RecordKind> kind() {
    return Optional.ofNullable(kind != null ? kind : rule.kind());
  }

  Notation notation() {
    return rule.notationOver(new Notation(dateOrder, julianDecade, decimalMark));
  }

  @Nullable String encoding() {
    return encoding;
  }

  @Nullable Character delimiter() {
    return delimiter;
  }

  HeaderAliases aliases(RecordKind kind) {
    return HeaderAliases.of(kind).with(ownAliases(kind));
  }

  HeaderAliases logAliases() {
    return HeaderAliases.ofLogs().with(ownAliases(RecordKind.MAF));
  }

  private Map<String, String> ownAliases(RecordKind kind) {
    return columnByHeader.getOrDefault(kind, new TreeMap<>());
  }

  private ReadSettings changed(Consumer<ReadSettings> change) {
    var copy = new ReadSettings();
    copy.kind = kind;
    copy.dateOrder = dateOrder;
    copy.julianDecade = julianDecade;
    copy.decimalMark = decimalMark;
    copy.encoding = encoding;
    copy.delimiter = delimiter;
    copy.rules.addAll(rules);
    copy.rule = rule;
    copy.applied.addAll(applied);
    columnByHeader.forEach((k, aliases) -> copy.columnByHeader.put(k, new TreeMap<>(aliases)));
    change.accept(copy);
    return copy;
  }
}
