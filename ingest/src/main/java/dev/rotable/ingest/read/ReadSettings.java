package dev.rotable.ingest.read;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.hash.Hashing;
import dev.rotable.ingest.cleanse.Columns;
import dev.rotable.ingest.cleanse.value.DateOrder;
import dev.rotable.ingest.cleanse.value.DecimalMark;
import dev.rotable.ingest.cleanse.value.Notation;
import dev.rotable.schemas.InvalidInputException;
import dev.rotable.schemas.RecordKind;
import dev.rotable.schemas.vocabulary.HeaderAliases;
import java.io.Serializable;
import java.nio.charset.Charset;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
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

  /** A digest that is the same in every run for the same settings, and differs for others. */
  public String fingerprint() {
    String settings =
        "%s|%s|%s|%s|%s|%s|%s"
            .formatted(
                kind, dateOrder, julianDecade, decimalMark, encoding, delimiter, columnByHeader);
    return Hashing.sha256().hashString(settings, UTF_8).toString().substring(0, 16);
  }

  Optional<RecordKind> kind() {
    return Optional.ofNullable(kind);
  }

  Notation notation() {
    return new Notation(dateOrder, julianDecade, decimalMark);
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
    columnByHeader.forEach((k, aliases) -> copy.columnByHeader.put(k, new TreeMap<>(aliases)));
    change.accept(copy);
    return copy;
  }
}
