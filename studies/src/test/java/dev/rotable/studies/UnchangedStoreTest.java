package dev.rotable.studies;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rotable.cli.Feature;
import dev.rotable.ingest.engine.Engine;
import dev.rotable.ingest.log.RecordLog;
import dev.rotable.ingest.store.Store;
import dev.rotable.studies.internal.Only;
import dev.rotable.studies.internal.Runs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * One store is analysed once. Each test changes a copy, and sees whether an engine is asked for.
 */
class UnchangedStoreTest {
  private static final String MAFS =
      "jcn,part_number,action_taken,received_at\nAAA01000%d,PUMP-1,R,2024-01-10\n";
  private static final String SETTINGS = "match_decisions: named.csv\nconfidence: 0.9\n";

  @TempDir static Path original;
  @TempDir Path store;

  private static final class EngineWanted extends RuntimeException {}

  @BeforeAll
  static void loadAndAnalyse(@TempDir Path input) throws IOException {
    Store.openOrCreate(original);
    Files.writeString(original.resolve("rotable.yaml"), SETTINGS);
    Files.writeString(original.resolve("named.csv"), "part_number,niin\nPUMP-1,001234567\n");
    Path mafs = Files.writeString(input.resolve("maf.csv"), MAFS.formatted(1));
    assertThat(Studies.of(original).load(mafs).rowsAccepted()).isOne();
    assertThat(Studies.of(original).analyze()).isTrue();
  }

  @BeforeEach
  void copy() throws IOException {
    try (Stream<Path> files = Files.walk(original)) {
      for (Path file : files.skip(1).toList()) {
        Files.copy(file, store.resolve(original.relativize(file)));
      }
    }
  }

  @Test
  void nothingNewStartsNoEngineAndSaysWhy() {
    List<String> said = new ArrayList<>();
    assertThat(studies().progress(said::add).analyze()).isFalse();
    assertThat(said).last().asString().startsWith("Nothing to analyse").contains("--force");
    assertThat(Store.open(store).history().runs()).hasSize(2);
    assertThatThrownBy(studies()::forceAnalysis).isInstanceOf(EngineWanted.class);
  }

  @Test
  void newRecordsAreAChangeButTheSameFileAgainIsNot(@TempDir Path input) throws IOException {
    Studies.of(store).load(Files.writeString(input.resolve("maf.csv"), MAFS.formatted(1)));
    assertThat(studies().analyze()).isFalse();
    Studies.of(store).load(Files.writeString(input.resolve("maf.csv"), MAFS.formatted(2)));
    assertAnalyses(studies());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          rotable.yaml        | match_decisions: named.csv;confidence: 0.8
          named.csv           | part_number,niin;PUMP-1,007654321
          match-decisions.csv | part_number,niin;VALVE-2,007654321
          synthetic           | ''
          rotable.duckdb.wal  | ''
          last-analysis.txt   | cut sh
          """)
  void writingAFileThatResultsDependOnIsAChange(String file, String lines) throws IOException {
    Files.writeString(store.resolve(file), lines.replace(';', '\n'));
    assertAnalyses(studies());
  }

  @ParameterizedTest
  @ValueSource(strings = {"rotable.yaml", "rotable.duckdb", "last-analysis.txt"})
  void soIsDeletingOne(String file) throws IOException {
    Files.delete(store.resolve(file));
    assertAnalyses(studies());
  }

  @Test
  void soIsAnotherPeriod() {
    assertAnalyses(studies().period(LocalDate.of(2024, 1, 1), null));
  }

  @Test
  void oneWrongBitInTheDatabaseIsNoticed() throws IOException {
    flipABit(Store.open(store).database());
    assertAnalyses(studies());
  }

  @Test
  void damagedLogIsStillRefused() throws IOException {
    RecordLog log = Store.open(store).log();
    flipABit(log.segments().resolve(log.manifest().segments().get(0).file()));
    assertThatThrownBy(Studies.of(store)::analyze).hasMessageContaining("is damaged");
  }

  @Test
  void reportIsWrittenOnlyWhenMissingOrNotTheOneLastWritten() throws IOException {
    Path report = Store.open(store).report();
    assertThat(writesReport()).isTrue();
    assertThat(writesReport()).isFalse();
    Files.writeString(report, "an older report");
    assertThat(writesReport()).isTrue();
    assertThat(report).content().contains("<html");
  }

  private boolean writesReport() {
    List<String> said = new ArrayList<>();
    new Runs(store, null, Feature.Period.ALL, Only.EVERYTHING, said::add, opened -> {})
        .analyze(Set.of(Runs.Extra.REPORT), UnchangedStoreTest::noEngine, closed -> {});
    return said.contains("Writing the report");
  }

  private Studies studies() {
    return Studies.of(store).engines(UnchangedStoreTest::noEngine);
  }

  private static Engine noEngine() {
    throw new EngineWanted();
  }

  private static void assertAnalyses(Studies studies) {
    assertThatThrownBy(studies::analyze).isInstanceOf(EngineWanted.class);
  }

  private static void flipABit(Path file) throws IOException {
    byte[] bytes = Files.readAllBytes(file);
    bytes[bytes.length / 2] ^= 1;
    Files.write(file, bytes);
  }
}
