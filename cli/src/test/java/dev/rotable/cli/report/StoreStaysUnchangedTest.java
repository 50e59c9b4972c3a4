package dev.rotable.cli.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rotable.cli.Cli;
import dev.rotable.cli.DemoStore;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Neither a query nor an output file can change a store. These run on a copy of the demo's. */
class StoreStaysUnchangedTest {
  private static final List<String> FILES =
      List.of("store.properties", "rotable.duckdb", "report.html", "log/manifest.json");

  @TempDir static Path store;
  @TempDir Path elsewhere;

  @BeforeAll
  static void copyTheDemo() throws IOException {
    Files.createDirectory(store.resolve("log"));
    for (String name : FILES) {
      Files.copy(DemoStore.folder().resolve(name), store.resolve(name));
    }
  }

  @AfterEach
  void theStoreIsAsItWas() throws IOException {
    try (Stream<Path> files = Files.walk(store).filter(Files::isRegularFile)) {
      assertThat(files).hasSameSizeAs(FILES);
    }
    for (String name : FILES) {
      assertThat(Files.mismatch(store.resolve(name), DemoStore.folder().resolve(name)))
          .as(name)
          .isEqualTo(-1);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "DELETE FROM stored.maf",
        "SELECT 1; DROP VIEW maf",
        "COPY (SELECT 1) TO 'STORE/log/manifest.json'",
        "COPY (SELECT 1) TO 'STORE/rotable.duckdb' (FORMAT csv, USE_TMP_FILE false)",
        "COPY (SELECT 1) TO 'STORE/rotable.duckdb.wal' (FORMAT csv, USE_TMP_FILE false)",
        "USE memory; DETACH rotable; ATTACH 'STORE/rotable.duckdb' AS again; DROP VIEW again.maf",
        "SELECT 1) TO 'STORE/rotable.duckdb' (FORMAT csv, USE_TMP_FILE false) --",
      })
  void aStatementThatWritesIsRefused(String statement) {
    String sql = statement.replace("STORE", store.toString());

    assertThat(Cli.run("sql", sql, "--store", store).exit()).isEqualTo(2);
    for (String name : List.of("rows.csv", "rows.parquet")) {
      assertThat(Cli.run("export", sql, "--out", elsewhere.resolve(name), "--store", store).exit())
          .isEqualTo(2);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "rotable.duckdb",
        "report.html",
        "log/new.parquet",
        "log/../store.properties",
        "rotable.yaml"
      })
  void anOutputFileOfTheStoresOwnIsRefused(String name) {
    Path file = store.resolve(name);

    for (Cli run :
        List.of(
            Cli.run("export", "part", "--out", file, "--format", "csv", "--store", store),
            Cli.run("cost", "--report", file, "--store", store))) {
      assertThat(run.exit()).isEqualTo(2);
      assertThat(run.err()).contains("belongs to the store");
    }
  }

  @Test
  void aLinkDoesNotLeadIntoTheStore() throws IOException {
    Path link =
        Files.createSymbolicLink(elsewhere.resolve("rows.csv"), store.resolve("rotable.duckdb"));

    assertThat(Cli.run("export", "part", "--out", link, "--store", store).err())
        .contains("belongs to the store");
  }
}
