package dev.rotable.ingest.fact;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Strings;
import com.google.common.collect.MultimapBuilder;
import com.google.common.collect.SetMultimap;
import dev.rotable.ingest.cleanse.internal.Spellings;
import dev.rotable.ingest.internal.identity.Deliveries;
import dev.rotable.ingest.internal.identity.Row;
import dev.rotable.ingest.log.Origin;
import dev.rotable.ingest.log.Segment;
import dev.rotable.ingest.parquet.Column;
import dev.rotable.ingest.parquet.ParquetIn;
import dev.rotable.schemas.RecordKind;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A logged row or tombstone that withdraws revisions.
 *
 * @param messageKey the topic and key of a tombstone
 * @param updatedAt the revisions up to this time go; if null, those that were loaded before it
 * @param item the line of an order that it is limited to
 */
record Deletion(
    RecordKind kind,
    @Nullable String id,
    @Nullable String messageKey,
    @Nullable LocalDateTime updatedAt,
    Origin origin,
    Item item) {
  private static final List<Column> COLUMNS =
      List.of(
          new Column("kind", Column.Type.TEXT),
          new Column("id", Column.Type.TEXT),
          new Column("message_key", Column.Type.TEXT),
          new Column("updated_at", Column.Type.TIME),
          new Column("feed", Column.Type.LONG),
          new Column("source_row", Column.Type.LONG),
          new Column("loaded_at", Column.Type.LONG),
          new Column("line", Column.Type.TEXT),
          new Column("part_number", Column.Type.TEXT),
          new Column("niin", Column.Type.TEXT));

  /** A topic and a key that is a bare number. */
  private static final Pattern NUMBERED = Pattern.compile("\\S+ \\d+");

  static void read(Path folder, Segment segment, Consumer<Deletion> out) throws IOException {
    ParquetIn.read(
        folder.resolve(segment.file()),
        COLUMNS,
        row ->
            out.accept(
                new Deletion(
                    RecordKind.labelled((String) requireNonNull(row[0])).orElseThrow(),
                    row[1] instanceof String id ? Spellings.number(id) : null,
                    (String) row[2],
                    (LocalDateTime) row[3],
                    new Origin(
                        (Long) requireNonNull(row[4]),
                        (Long) requireNonNull(row[5]),
                        (Long) requireNonNull(row[6])),
                    new Item((String) row[7], (String) row[8], (String) row[9]))));
  }

  /** Any of them may be missing. With none, the whole order goes. */
  record Item(@Nullable String line, @Nullable String partNumber, @Nullable String niin) {
    boolean spares(Row row) {
      if (line != null && row.get("line") != null) {
        return !Spellings.number(line)
            .equals(Spellings.number((String) requireNonNull(row.get("line"))));
      }
      if (Deliveries.isOfOneItem(row.id())) {
        return false;
      }
      if (partNumber != null && row.get("part_number") instanceof String number) {
        return !Spellings.part(partNumber).equals(Spellings.part(number));
      }
      return niin != null && row.get("niin") != null && !niin.equals(row.get("niin"));
    }
  }

  /**
   * The rows of one group that no deletion withdraws. A tombstone that finds one revision of a
   * record by its key takes the earlier ones too, wherever they came from.
   *
   * @param named gives at least the deletions that have a text among their {@link #names}
   */
  static List<Row> survivors(List<Row> revisions, Function<String, Stream<Deletion>> named) {
    SetMultimap<Object, Deletion> found = MultimapBuilder.hashKeys().hashSetValues().build();
    for (Row revision : revisions) {
      names(revision.id(), revision.messageKey())
          .flatMap(named)
          .filter(deletion -> deletion.isOf(revision) && deletion.isAfter(revision))
          .forEach(deletion -> found.put(record(revision), deletion));
    }
    return found.isEmpty()
        ? revisions
        : revisions.stream()
            .filter(
                revision ->
                    found.get(record(revision)).stream()
                        .noneMatch(d -> d.isAfter(revision) && !d.isOfOtherLine(revision)))
            .toList();
  }

  private static Object record(Row revision) {
    return revision.id() != null ? revision.id() : revision.origin();
  }

  /** The lines of an order share its number, and each has its own part or its own message key. */
  private boolean isOfOtherLine(Row revision) {
    String itsKey = revision.messageKey();
    if (kind != RecordKind.SUPPLY || (messageKey != null && messageKey.equals(itsKey))) {
      return false;
    }
    boolean hasOtherKey =
        messageKey != null
            && !Spellings.number(messageKey.substring(messageKey.indexOf(' ') + 1)).equals(id)
            && !Strings.isNullOrEmpty(itsKey);
    return hasOtherKey || item.spares(revision);
  }

  /** The texts to look it up by. */
  Stream<String> names() {
    return names(id, messageKey);
  }

  static Stream<String> names(@Nullable String id, @Nullable String messageKey) {
    return Stream.of(id, messageKey).filter(name -> name != null && !name.isEmpty());
  }

  private boolean isOf(Row revision) {
    String itsKey = revision.messageKey();
    if (kind != revision.kind()) {
      return false;
    }
    if (messageKey != null && messageKey.equals(itsKey)) {
      return true;
    }
    // Where keys are a database's own row numbers, one of them is an id only by chance.
    boolean hasOtherNumber =
        messageKey != null && itsKey != null && NUMBERED.matcher(itsKey).matches();
    return id != null && id.equals(revision.id()) && !hasOtherNumber;
  }

  /** As among revisions, one that is dated is later than one that is not. */
  private boolean isAfter(Row revision) {
    if (updatedAt == null) {
      return Row.LOAD_ORDER.compare(origin, revision.origin()) > 0;
    }
    return revision.updatedAt() == null || !revision.updatedAt().isAfter(updatedAt);
  }
}
