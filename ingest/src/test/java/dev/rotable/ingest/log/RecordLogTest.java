package dev.rotable.ingest.log;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rotable.ingest.cleanse.Outcome;
import dev.rotable.ingest.store.Store;
import dev.rotable.schemas.RecordKind;
import dev.rotable.schemas.avro.Flight;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RecordLogTest {
  @TempDir Path folder;
  @TempDir Path staging;
  private RecordLog log;

  @BeforeEach
  void open() {
    log = Store.openOrCreate(folder).log();
  }

  private List<Segment> stage(int row) throws IOException {
    SegmentWriter writer = new SegmentWriter(staging);
    Flight flight =
        new Flight("F" + row, LocalDateTime.of(2024, 3, 10, 2, 30), null, null, null, 1.5, 1, null);
    writer.write(
        new Entry(
            RecordKind.FLIGHT,
            "f.csv",
            new Origin(1, row, 1),
            1,
            new Outcome.Accepted(flight, List.of())));
    return writer.finish();
  }

  private void append(int row) throws IOException {
    List<Segment> segments = stage(row);
    log.commit(staging, manifest -> manifest.withSegments(segments));
  }

  private List<SegmentReader.Logged> rows() throws IOException {
    List<SegmentReader.Logged> rows = new ArrayList<>();
    for (Segment segment : log.snapshot().manifest().segments()) {
      SegmentReader.read(log.segments(), segment, rows::add);
    }
    return rows;
  }

  @Test
  void compactionKeepsEveryRowInFewerFiles() throws IOException {
    for (int row = 0; row < 10; row++) {
      append(row);
    }
    List<SegmentReader.Logged> before = rows();
    Compaction.run(log, staging);
    assertThat(rows()).hasSize(10).isEqualTo(before);
    assertThat(log.segments().toFile().list()).hasSize(1);
  }

  @Test
  void commitThatFailsHalfwayAddsNothing() throws IOException {
    append(0);
    List<Segment> two = Stream.concat(stage(1).stream(), stage(2).stream()).toList();
    Files.delete(staging.resolve(two.get(1).file()));
    assertThatThrownBy(() -> log.commit(staging, manifest -> manifest.withSegments(two)))
        .hasMessageStartingWith("Cannot commit");
    assertThat(rows()).hasSize(1);
    Compaction.run(log, staging);
    assertThat(log.segments().toFile().list()).hasSize(1);
  }

  @Test
  void damagedOrMissingSegmentIsNamed() throws IOException {
    append(0);
    Path file = log.segments().resolve(log.manifest().segments().get(0).file());
    byte[] bytes = Files.readAllBytes(file);
    bytes[40] = (byte) ~bytes[40];
    Files.write(file, bytes);
    assertThatThrownBy(log::snapshot)
        .hasMessageStartingWith(file.toString())
        .hasMessageContaining("damaged");
    Files.delete(file);
    assertThatThrownBy(log::snapshot)
        .hasMessageStartingWith(file.toString())
        .hasMessageContaining("missing");
  }

  @Test
  void lostManifestIsNotTakenForAnEmptyLog() throws IOException {
    append(0);
    Files.delete(log.folder().resolve("manifest.json"));
    assertThatThrownBy(log::manifest).hasMessageContaining("manifest.json: missing");
  }

  @Test
  void secondRunWaitsForTheFirstAndSecondKafkaReaderIsRefused() {
    Store store = Store.open(folder);
    try (var unusedTurn = store.awaitTurn(() -> {});
        var unusedClaim = store.claimKafka()) {
      assertThat(store.turnIfFree()).isEmpty();
      assertThatThrownBy(store::claimKafka).hasMessageContaining("another job is reading Kafka");
    }
    store.turnIfFree().orElseThrow().close();
  }
}
