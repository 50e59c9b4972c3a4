package dev.rotable.ingest.internal.identity;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.rotable.ingest.cleanse.Outcome;
import dev.rotable.ingest.cleanse.internal.Stated;
import dev.rotable.ingest.log.Fingerprint;
import dev.rotable.ingest.log.Origin;
import dev.rotable.ingest.log.SegmentReader;
import dev.rotable.ingest.read.Extract;
import dev.rotable.ingest.read.ExtractReader;
import dev.rotable.ingest.read.Extracts;
import dev.rotable.ingest.read.ReadSettings;
import dev.rotable.ingest.read.internal.FileRule;
import dev.rotable.ingest.read.internal.Scope;
import dev.rotable.schemas.RecordKind;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;

/** Files loaded one after another, and ruled on as a job would, without an engine or a store. */
public final class Loads {
  private final List<Row> rows = new ArrayList<>();
  private final Overview overview = new Overview();
  private boolean isOfOlderStore;
  private boolean areMessages;
  private long loads;

  static Loads of(String... files) {
    Loads loads = new Loads();
    Arrays.stream(files).forEach(loads::then);
    return loads;
  }

  /** The same, as a store of format 2 holds them: it does not know what columns a file had. */
  static Loads ofOlderStore(String... files) {
    Loads loads = new Loads();
    loads.isOfOlderStore = true;
    Arrays.stream(files).forEach(loads::then);
    return loads;
  }

  /** The rows of the files, sent one by one to a topic with no keys. */
  static Loads ofMessages(String... files) {
    Loads loads = new Loads();
    loads.areMessages = true;
    Arrays.stream(files).forEach(loads::then);
    return loads;
  }

  static FileRule key(String... names) {
    return FileRule.NONE.withKey(List.of(names));
  }

  Loads then(String csv) {
    return then(csv, FileRule.NONE);
  }

  Loads then(String csv, FileRule rule) {
    loads++;
    try {
      Path file = Files.writeString(Files.createTempFile("rotable", ".csv"), csv);
      Extract extract =
          Extracts.survey(file, ReadSettings.defaults().withRule(Scope.ALL, rule)).get(0);
      try (ExtractReader reader = extract.open()) {
        for (ExtractReader.Row row; (row = reader.next()) != null; ) {
          assertThat(row.outcome()).isInstanceOf(Outcome.Accepted.class);
          add(extract.kind(), (Outcome.Accepted) row.outcome(), row.number());
        }
      }
      Files.delete(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return this;
  }

  private void add(RecordKind kind, Outcome.Accepted read, long number) throws IOException {
    var logged =
        new SegmentReader.Logged(
            read.record(),
            new Origin(loads, number, loads),
            areMessages ? 0 : loads,
            Fingerprint.ofRecord(read.record()),
            0,
            areMessages ? "" : null,
            null,
            new ObjectMapper().writeValueAsString(read.notes()),
            isOfOlderStore || areMessages ? Stated.NOTHING : read.stated());
    overview.add(Glance.of(kind, logged));
    rows.add(Row.of(kind, logged));
  }

  /** The rulings on some rows, in the two rounds of a job. */
  public static List<Ruling> rule(List<Row> rows, Context context) {
    List<Ruling> rulings = new ArrayList<>();
    rows.stream()
        .collect(groupingBy(Row::key))
        .values()
        .forEach(group -> Identity.ofGroup(group, context, rulings::add));
    only(rulings, Ruling.Unsettled.class).stream()
        .collect(groupingBy(Ruling.Unsettled::key))
        .values()
        .forEach(events -> Identity.ofPeriod(events, context, rulings::add));
    return rulings;
  }

  /** The records among some rows, of which nothing else is known. */
  public static List<Ruling.Current> current(List<Row> rows) {
    return only(rule(rows, Context.of(List.of())), Ruling.Current.class);
  }

  private static <T> List<T> only(List<Ruling> rulings, Class<T> type) {
    return rulings.stream().filter(type::isInstance).map(type::cast).toList();
  }

  /** Whatever the rules decide, each row is a record or went into one, and only once. */
  List<Ruling> rulings() {
    List<Row> shuffled = new ArrayList<>(rows);
    Collections.shuffle(shuffled, new Random(rows.size()));
    List<Ruling> rulings = rule(shuffled, Context.of(overview.known()));
    List<List<Long>> records =
        only(rulings, Ruling.Current.class).stream().map(r -> place(r.origin())).toList();
    List<Ruling.Merged> merged = only(rulings, Ruling.Merged.class);
    assertThat(
            Stream.concat(
                    records.stream(), merged.stream().map(m -> List.of(m.feed(), m.sourceRow())))
                .map(Object::toString)
                .sorted()
                .toList())
        .isEqualTo(rows.stream().map(row -> place(row.origin()).toString()).sorted().toList());
    assertThat(
            Set.copyOf(records)
                .containsAll(merged.stream().map(m -> List.of(m.intoFeed(), m.intoRow())).toList()))
        .isTrue();
    return rulings;
  }

  private static List<Long> place(Origin origin) {
    return List.of(origin.feed(), origin.row());
  }

  /** Each record's values in these columns, between bars, in sorted order. With none, in all. */
  List<String> records(String... columns) {
    return only(rulings(), Ruling.Current.class).stream()
        .map(
            record ->
                columns.length == 0
                    ? Arrays.toString(record.fields())
                    : Arrays.stream(columns)
                        .map(name -> record.fields()[record.kind().schema().getField(name).pos()])
                        .map(value -> value == null ? "" : value.toString())
                        .collect(joining("|")))
        .sorted()
        .toList();
  }

  double sum(String column) {
    return records(column).stream()
        .filter(v -> !v.isEmpty())
        .mapToDouble(Double::parseDouble)
        .sum();
  }

  List<Ruling.Doubt> doubts() {
    return only(rulings(), Ruling.Doubt.class);
  }

  List<Known.AircraftSpelling> spellings() {
    return overview.known().stream()
        .filter(Known.AircraftSpelling.class::isInstance)
        .map(Known.AircraftSpelling.class::cast)
        .toList();
  }
}
