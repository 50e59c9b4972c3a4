package dev.rotable.ingest.load;

import static java.util.Objects.requireNonNull;

import dev.rotable.ingest.cleanse.Outcome;
import dev.rotable.ingest.log.Fingerprint;
import dev.rotable.ingest.log.Load;
import dev.rotable.ingest.log.internal.LoggedRows;
import dev.rotable.ingest.parquet.Column;
import dev.rotable.ingest.read.Extract;
import dev.rotable.ingest.read.ExtractReader;
import dev.rotable.schemas.RecordKind;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * How far the rows of two versions of a file overlap. This only judges files; which rows are one
 * event is for the analysis to decide.
 */
record Overlap(LoggedRows logged) {
  private static final int SAMPLED_ROWS = 1000;
  private static final Set<String> SUBJECT = Set.of("site", "aircraft", "niin", "part_number");
  private static final List<Column> FINGERPRINT =
      List.of(new Column("fingerprint", Column.Type.LONG));

  /** Whether most records of a load repeat those of another exactly. */
  boolean mostlyRepeats(Load later, Load earlier) {
    long[] rows = fingerprints(later);
    return 2 * countIn(rows, fingerprints(earlier)) > rows.length;
  }

  /**
   * Whether at least half of an extract's first records, or of the loads' if those are fewer, have
   * the same time, place, aircraft and part in both. A correction seldom changes those.
   */
  boolean hasSameSubjects(Extract extract, List<Load> loads) {
    long[] earlier = subjects(extract.kind(), loads);
    long[] sample = sampledSubjects(extract);
    long shared = countIn(sample, earlier);
    return shared > 0 && 2 * shared >= Math.min(sample.length, earlier.length);
  }

  /** No more than the number of different records in some loads, however often each is revised. */
  long distinctRecords(RecordKind kind, List<Load> loads) {
    long[] all = subjects(kind, loads);
    return IntStream.range(0, all.length).filter(i -> i == 0 || all[i] != all[i - 1]).count();
  }

  private long[] fingerprints(Load load) {
    return logged.sorted(
        load.kind(), List.of(load), FINGERPRINT, values -> (Long) requireNonNull(values[0]));
  }

  private long[] subjects(RecordKind kind, List<Load> loads) {
    List<Column> columns = subjectColumns(kind);
    return logged.sorted(
        kind, loads, columns, values -> Fingerprint.of(Arrays.copyOf(values, columns.size())));
  }

  private static long[] sampledSubjects(Extract extract) {
    List<Column> columns = subjectColumns(extract.kind());
    LongStream.Builder subjects = LongStream.builder();
    try (ExtractReader reader = extract.open()) {
      int read = 0;
      for (ExtractReader.Row row; read < SAMPLED_ROWS && (row = reader.next()) != null; read++) {
        if (row.outcome() instanceof Outcome.Accepted accepted) {
          subjects.add(
              Fingerprint.of(columns.stream().map(c -> accepted.record().get(c.name())).toArray()));
        }
      }
    }
    return subjects.build().toArray();
  }

  private static List<Column> subjectColumns(RecordKind kind) {
    List<Column> all = Column.of(kind.schema());
    return Stream.concat(
            all.stream().filter(column -> column.type() == Column.Type.TIME).limit(1),
            all.stream().filter(column -> SUBJECT.contains(column.name())))
        .toList();
  }

  private static long countIn(long[] values, long[] sorted) {
    return Arrays.stream(values).filter(value -> Arrays.binarySearch(sorted, value) >= 0).count();
  }
}
