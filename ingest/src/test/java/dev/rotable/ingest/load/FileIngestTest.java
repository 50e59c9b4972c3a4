package dev.rotable.ingest.load;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rotable.ingest.engine.Engine;
import dev.rotable.ingest.fact.CurrentCount;
import dev.rotable.ingest.log.LogTable;
import dev.rotable.ingest.log.RecordLog;
import dev.rotable.ingest.log.Segment;
import dev.rotable.ingest.log.SegmentReader;
import dev.rotable.ingest.read.ReadSettings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FileIngestTest {
  private static final int ROWS = 20_000;

  @Test
  void largeFileIsSharedAmongTasksAndOnlyItsRepeatsAreDropped(@TempDir Path folder)
      throws IOException {
    StringBuilder csv = new StringBuilder("mcn,jcn,action_taken,received_at,discrepancy\n");
    for (int row = 0; row < ROWS; row++) {
      // "AO" and "B0" have one hash in Java, and so do the ids that differ only in them.
      String id = (row % 2 == 0 ? "AO" : "B0") + row / 2 % 9000;
      csv.append("%s,AB1001001,R,2024-01-05,\"two\nlines %s\"\n".formatted(id, "x".repeat(120)));
    }
    Path file = Files.writeString(folder.resolve("maf.csv"), csv + "X,AB1001001,R,never,\n");
    RecordLog log = new RecordLog(folder.resolve("log"));

    try (Engine engine = Engine.embedded(3)) {
      Receipt receipt =
          new FileIngest(log, engine, folder.resolve("staging"))
              .load(SurveyedFile.all(List.of(file), ReadSettings.defaults()), rows -> {})
              .get(0);
      assertThat(List.of(receipt.rowsRead(), receipt.rowsRejected()))
          .containsExactly(ROWS + 1L, 1L);
      assertThat(CurrentCount.of(log.snapshot(), engine, rows -> {}))
          .isEqualTo(Map.of(receipt.feed(), 18_000L));
    }

    List<Segment> segments =
        log.manifest().segments().stream().filter(it -> it.table() == LogTable.MAF).toList();
    List<Long> lines = new ArrayList<>();
    for (Segment segment : segments) {
      SegmentReader.read(log.segments(), segment, logged -> lines.add(logged.origin().row()));
    }
    assertThat(segments).hasSize(3);
    assertThat(lines.stream().sorted().toList())
        .isEqualTo(LongStream.range(0, ROWS).map(row -> 2 + 2 * row).boxed().toList());
  }
}
