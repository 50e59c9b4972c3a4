package dev.rotable.ingest.fact;

import static java.util.Objects.requireNonNull;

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
 */
record Deletion(
    RecordKind kind,
    @Nullable String id,
    @Nullable String messageKey,
    @Nullable LocalDateTime updatedAt,
    Origin origin) {
  private static final List<Column> COLUMNS =
      List.of(
          new Column("kind", Column.Type.TEXT),
          new Column("id", Column.Type.TEXT),
          new Column("message_key", Column.Type.TEXT),
          new Column("updated_at", Column.Type.TIME),
          new Column("feed", Column.Type.LONG),
          new Column("source_row", Column.Type.LONG),
          new Column("loaded_at", Column.Type.LONG));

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
                    (String) row[1],
                    (String) row[2],
                    (LocalDateTime) row[3],
                    new Origin(
                        (Long) requireNonNull(row[4]),
                        (Long) requireNonNull(row[5]),
                        (Long) requireNonNull(row[6])))));
  }

  /**
   * The revisions of one identity that no deletion withdraws. A tombstone that finds one revision
   * of a record by its key takes the earlier ones too, wherever they came from.
   *
   * @param named gives at least the deletions that have a text among their {@link #names}
   */
  static List<Revision> survivors(
      List<Revision> revisions, Function<String, Stream<Deletion>> named) {
    List<Deletion> found =
        revisions.stream()
            .flatMap(
                revision ->
                    names(revision.id(), revision.messageKey())
                        .flatMap(named)
                        .filter(deletion -> deletion.isOf(revision) && deletion.isAfter(revision)))
            .distinct()
            .toList();
    return found.isEmpty()
        ? revisions
        : revisions.stream()
            .filter(
                revision ->
                    found.stream()
                        .noneMatch(
                            deletion ->
                                (revision.id() != null || deletion.isOf(revision))
                                    && deletion.isAfter(revision)))
            .toList();
  }

  /** The texts to look it up by. */
  Stream<String> names() {
    return names(id, messageKey);
  }

  static Stream<String> names(@Nullable String id, @Nullable String messageKey) {
    return Stream.of(id, messageKey).filter(name -> name != null && !name.isEmpty());
  }

  private boolean isOf(Revision revision) {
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
  private boolean isAfter(Revision revision) {
    if (updatedAt == null) {
      return LatestRevision.LOAD_ORDER.compare(origin, revision.origin()) > 0;
    }
    return revision.updatedAt() == null || !revision.updatedAt().isAfter(updatedAt);
  }
}
