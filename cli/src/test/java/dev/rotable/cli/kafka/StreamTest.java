package dev.rotable.cli.kafka;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rotable.analytics.AnalysisSettings;
import dev.rotable.analytics.live.StreamJob;
import dev.rotable.cli.Cli;
import dev.rotable.ingest.engine.Engine;
import dev.rotable.ingest.kafka.KafkaAccess;
import dev.rotable.ingest.kafka.KafkaIngest;
import dev.rotable.ingest.kafka.KafkaInput;
import dev.rotable.ingest.kafka.WriterSchemas;
import dev.rotable.ingest.read.ReadSettings;
import dev.rotable.ingest.store.Store;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import org.awaitility.Awaitility;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The continuous job in this process. {@code FaultsIT} has it in a process that gets killed. */
class StreamTest {
  private static final String HEADER =
      "mcn,jcn,aircraft_type,part_number,action_taken,received_at,updated_at\n";

  @TempDir Path folder;

  @Test
  void lateCorrectedAndFutureRecordsConvergeWithinTheHorizon() throws IOException {
    KafkaAccess kafka = TestBroker.access("late");
    Store store = Store.openOrCreate(folder.resolve("store"));
    StringBuilder mafs = new StringBuilder(HEADER);
    StringBuilder flights = new StringBuilder("departed_at,aircraft_type,flight_hours\n");
    for (int i = 0; i < 20; i++) {
      LocalDate day = LocalDate.of(2020, 1, 10).plusMonths(i);
      mafs.append("M" + i + ",AB1010" + (100 + i) + ",F-14,PUMP-1,R," + day + "," + day + "\n");
      flights.append(day + ",F-14,100\n");
    }
    Cli.ok(
        "ingest",
        Files.writeString(folder.resolve("flights.csv"), flights),
        "--store",
        store.folder());
    Path foreign = Files.createDirectories(store.streamFolder().resolve("checkpoints/job/chk-7"));
    Files.writeString(foreign.resolve("_metadata"), "the state of another version");
    List<String> said = new ArrayList<>();

    try (Engine engine = Engine.embedded(2)) {
      KafkaInput input =
          new KafkaInput(kafka, WriterSchemas.of(List.of(), null), ReadSettings.defaults());
      new StreamJob(
              store,
              AnalysisSettings.defaults(),
              new StreamJob.Options(Duration.ofMillis(300), 20, null))
          .start(new KafkaIngest(input, store.log()), kafka, engine, said::add);
      assertThat(said.get(0)).contains("saved by another version");
      assertThat(said).endsWith("Starting from the record log");
      publish(mafs.toString(), store, 20);
      LiveRates.awaitEqual(kafka, store.folder(), "true");

      // The shop clears a removal months late, another is corrected to a different part, and a date
      // in the future adds a month, which moves the horizon past January 2020.
      publish(
          HEADER
              + "S,AB1010115,,PUMP-1,1,2021-05-01,\nS2,AB1010116,,PUMP-1,A,2021-08-01,\n"
              + "M17,AB1010117,F-14,VALVE-2,R,2021-06-10,2021-09-01\n"
              + "F,AB1010999,F-14,PUMP-1,R,"
              + LocalDate.now(ZoneOffset.UTC).plusMonths(2)
              + ",\n",
          store,
          24);
      LiveRates.awaitEqual(kafka, store.folder(), "month >= '2021-04-01'");
      assertThat(Cli.lines(store.folder(), "SELECT sum(failures) FROM part_reliability_overall"))
          .containsExactly("21");
    }
  }

  /** Sends MAFs, waits until the log has so many in all, and analyses it while the job runs. */
  private void publish(String csv, Store store, long total) throws IOException {
    Cli.ok(
        "publish",
        Files.writeString(folder.resolve("mafs.csv"), csv),
        "--kafka",
        TestBroker.address(),
        "--topic-prefix",
        "late");
    Awaitility.await()
        .atMost(Duration.ofMinutes(2))
        .until(() -> store.log().manifest().messagesRead() == total);
    Cli.ok("analyze", "--store", store.folder());
  }
}
