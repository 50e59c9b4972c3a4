package dev.rotable.ingest.load;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rotable.ingest.engine.Engine;
import dev.rotable.ingest.engine.Handover;
import dev.rotable.ingest.fact.Fact;
import dev.rotable.ingest.fact.FlightFact;
import dev.rotable.ingest.fact.LogSource;
import dev.rotable.ingest.flow.Change;
import dev.rotable.ingest.log.RecordLog;
import dev.rotable.ingest.log.internal.Forgetting;
import dev.rotable.ingest.log.internal.Source;
import dev.rotable.ingest.read.ReadSettings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.flink.api.common.functions.RichFlatMapFunction;
import org.apache.flink.api.common.typeinfo.Types;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;
import org.apache.flink.util.Collector;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Replacing, forgetting, deleting and mending, judged by the flight hours that count afterwards.
 */
class UndoTest {
  private static final String PLAIN = "departed_at,flight_hours\n";
  private static final String WITH_IDS = "flight_id,departed_at,flight_hours\n";
  private static Engine engine;

  @TempDir Path folder;
  private final List<String> said = new ArrayList<>();

  @BeforeAll
  static void start() {
    engine = Engine.embedded(1);
  }

  @AfterAll
  static void stop() {
    engine.close();
  }

  @Test
  void knownPathAddsAndSaysSoUntilItIsReplacedThoughItsContentIsHeldAlready() throws IOException {
    load("a.csv", PLAIN + "2024-01-05,15");
    load("a.csv", PLAIN + "2024-01-05,1.5");
    assertThat(said)
        .singleElement()
        .asString()
        .contains("a.csv: was loaded before with other content", "--replace");
    assertThat(hours()).containsExactly(1.5, 15.0);

    replace("a.csv", PLAIN + "2024-01-05,1.5");
    assertThat(hours()).containsExactly(1.5);
  }

  @Test
  void correctedFileKeepsItsPlaceAndComesBackWhenTheLaterOneIsForgotten() throws IOException {
    load("january.csv", WITH_IDS + "F1,2024-01-05,1");
    load("february.csv", WITH_IDS + "F1,2024-01-05,2");
    replace("january.csv", WITH_IDS + "F1,2024-01-05,3");
    assertThat(hours()).containsExactly(2.0);

    forget("february.csv");
    assertThat(hours()).containsExactly(3.0);

    load("february.csv", WITH_IDS + "F1,2024-01-05,2");
    assertThat(hours()).containsExactly(2.0);
    assertThat(log().manifest().withdrawals()).hasSize(2);
  }

  @Test
  void rowsOfTwoEqualFilesCountUntilBothAreForgottenAndAnUnclearNameIsRefused() throws IOException {
    load("in/a.csv", PLAIN + "2024-01-05,1");
    load("out/a.csv", PLAIN + "2024-01-05,1");

    assertThatThrownBy(() -> forget("a.csv")).hasMessageContainingAll("could mean", "in", "out");
    assertThatThrownBy(() -> forget("b.csv")).hasMessageContaining("holds nothing from \"b.csv\"");
    forget(folder.resolve("in").toString());
    assertThat(said).singleElement().asString().contains("still count");
    forget("a.csv");
    assertThat(Source.allOf(log().manifest())).isEmpty();
    assertThat(log().manifest().loads()).isEmpty();
  }

  @Test
  void deletionNeedsOnlyAnIdAndIsUndoneWithItsFile() throws IOException {
    load("a.csv", WITH_IDS + "F1,2024-01-05,1\nF2,2024-01-05,2\nF3,2024-01-05,3\nF4,2024-01-05,4");
    List<Receipt> read = load("gone.csv", "Flight ID,Is Deleted\nF1,yes\nF2,perhaps\n,true\nF3,1");
    load("back.csv", "flight_id,departed_at,flight_hours,deleted\nF3,2024-01-05,3,false");
    assertThat(Receipt.rejected(read)).isEqualTo(2);
    assertThat(hours()).containsExactly(2.0, 3.0, 4.0);

    forget("gone.csv");
    assertThat(hours()).containsExactly(1.0, 2.0, 3.0, 4.0);
  }

  @Test
  void missingSegmentIsMendedOnceEveryFileInItIsLoadedAgain() throws IOException {
    write("a.csv", WITH_IDS + "F1,2024-01-05,1");
    write("b.csv", WITH_IDS + "F1,2024-01-05,2\nF2,2024-01-05,3");
    load(folder, false);
    Files.delete(log().segments().resolve(log().manifest().segments().get(0).file()));

    assertThat(load(folder.resolve("b.csv"), false).get(0).feed()).isNotNull();
    assertThat(said).last().asString().contains("a.csv: the log has 0 of its 1 rows");
    assertThatThrownBy(log()::snapshot).hasMessageContaining("is missing");

    load(folder.resolve("a.csv"), false);
    assertThat(said).endsWith("The record log is whole again.");
    assertThat(hours()).containsExactly(2.0, 3.0);
  }

  private RecordLog log() {
    return new RecordLog(folder.resolve(".store/log"));
  }

  private Path write(String name, String csv) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), csv + "\n");
  }

  private List<Receipt> load(String name, String csv) throws IOException {
    return load(write(name, csv), false);
  }

  private void replace(String name, String csv) throws IOException {
    load(write(name, csv), true);
  }

  private List<Receipt> load(Path input, boolean replaces) {
    return new FileIngest(log(), engine, folder.resolve(".store/staging"))
        .load(
            SurveyedFile.all(List.of(input), ReadSettings.defaults()),
            replaces,
            new Forgetting("run", said::add),
            rows -> {});
  }

  private void forget(String source) {
    new Forgetting("run", said::add).forget(log(), List.of(source), false);
  }

  private List<Double> hours() {
    StreamExecutionEnvironment job = engine.newBoundedJob();
    LogSource.currentRecords(job, log().snapshot()).changes().flatMap(new Hours(), Types.VOID);
    return Hours.FOUND.from(engine.run(job, "hours", rows -> {})).stream().sorted().toList();
  }

  private static final class Hours extends RichFlatMapFunction<Change<Fact>, Void> {
    static final Handover<Double> FOUND = new Handover<>("hours");
    private static final long serialVersionUID = 1L;

    @Override
    public void flatMap(Change<Fact> fact, Collector<Void> none) {
      FOUND.add(getRuntimeContext(), ((FlightFact) fact.row()).flightHours());
    }
  }
}
