package dev.rotable.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine;

class CompareTest {
  /** As in a real store, the view calls a macro that names another view without its schema. */
  private static final String STORE =
      """
      CREATE SCHEMA stored;
      CREATE TABLE stored.rate (part VARCHAR, failures BIGINT, rate DOUBLE);
      INSERT INTO stored.rate VALUES ('PUMP', 2, 0.5), ('VALVE', 3, 1.5), ('VALVE', 3, 2.5), (NULL, 0, NULL);
      CREATE VIEW plain AS FROM stored.rate;
      CREATE MACRO stored.rates() AS TABLE FROM plain;
      CREATE VIEW rate AS FROM stored.rates();
      """;

  @TempDir Path folder;
  private final StringWriter said = new StringWriter();

  @Test
  void sameRowsInAnotherOrderAreEqual() throws Exception {
    assertThat(compare("CREATE OR REPLACE VIEW rate AS FROM stored.rate ORDER BY rate DESC"))
        .isZero();
    assertThat(lines()).containsExactly("0 of 1 views differ, at a tolerance of 1.0E-9");
  }

  @Test
  void changedValueIsShownWithItsColumn() throws Exception {
    assertThat(compare("UPDATE stored.rate SET failures = 7 WHERE part = 'PUMP'")).isOne();
    assertThat(lines())
        .containsExactly(
            "rate DIFFERS",
            "  rows without a partner: 1 old, 1 new; they differ in failures",
            "  old: part=PUMP, failures=2, rate=0.5",
            "  new: part=PUMP, failures=7, rate=0.5",
            "1 of 1 views differ, at a tolerance of 1.0E-9");
  }

  @Test
  void missingRowIsShown() throws Exception {
    assertThat(compare("DELETE FROM stored.rate WHERE rate = 1.5")).isOne();
    assertThat(lines())
        .contains(
            "  rows without a partner: 1 old, 0 new", "  old: part=VALVE, failures=3, rate=1.5");
  }

  @Test
  void duplicatedRowIsShown() throws Exception {
    assertThat(compare("INSERT INTO stored.rate FROM stored.rate WHERE part IS NULL")).isOne();
    assertThat(lines())
        .contains(
            "  rows without a partner: 0 old, 1 new", "  new: part=NULL, failures=0, rate=NULL");
  }

  @ParameterizedTest
  @ValueSource(strings = {"rate * (1 + 1e-15)", "rate * (1 + 9e-10)", "rate * (1 - 9e-10)"})
  void numbersWithinTheToleranceAreEqual(String rate) throws Exception {
    assertThat(compare("UPDATE stored.rate SET rate = " + rate)).as(said::toString).isZero();
  }

  @ParameterizedTest
  @ValueSource(strings = {"rate * (1 + 1.1e-9)", "-rate", "NULL", "'NaN'", "'Infinity'"})
  void numberBeyondTheToleranceDiffers(String rate) throws Exception {
    assertThat(compare("UPDATE stored.rate SET rate = " + rate + " WHERE part = 'PUMP'")).isOne();
    assertThat(lines()).contains("  rows without a partner: 1 old, 1 new; they differ in rate");
  }

  @Test
  void numbersThatChangePlacesBetweenRowsDiffer() throws Exception {
    assertThat(compare("UPDATE stored.rate SET rate = 2 - rate WHERE rate < 2")).isOne();
    assertThat(lines()).contains("  rows without a partner: 2 old, 2 new");
  }

  @Test
  void newViewsAndColumnsAreOnlyNamed() throws Exception {
    String additions =
        "CREATE OR REPLACE VIEW rate AS SELECT 1 AS cycles, * FROM stored.rate; CREATE VIEW usage"
            + " AS SELECT 1";
    assertThat(compare(additions)).isZero();
    assertThat(lines())
        .contains("rate: only the new store has cycles", "usage: only the new store has this view");
  }

  @Test
  void lostViewDiffers() throws Exception {
    assertThat(compare("DROP VIEW rate")).isOne();
    assertThat(lines()).contains("  only the old store has this view");
  }

  @Test
  void lostColumnAndChangedTypeDiffer() throws Exception {
    assertThat(
            compare(
                "CREATE OR REPLACE VIEW rate AS SELECT part, failures::INT AS failures FROM"
                    + " stored.rate"))
        .isOne();
    assertThat(lines())
        .containsExactly(
            "rate DIFFERS",
            "  failures was BIGINT and is INTEGER",
            "  only the old store has rate",
            "1 of 1 views differ, at a tolerance of 1.0E-9");
  }

  @Test
  void viewThatCannotBeReadDiffers() throws Exception {
    assertThat(compare("DROP TABLE stored.rate")).isOne();
    assertThat(said.toString()).contains("cannot be compared");
  }

  @Test
  void timesOfRunsAndTheStoresOwnPathAreLeftOut() throws Exception {
    String history =
        "CREATE VIEW run_history AS SELECT DATE '2025-01-0%d' AS started_at, %<d AS seconds,"
            + " '%s/a.csv' AS problem";
    store("old", history.formatted(1, folder.resolve("old")));
    store("new", history.formatted(2, folder.resolve("new")));
    assertThat(run()).as(said::toString).isZero();
    assertThat(said.toString()).startsWith("0 of 2 views differ");
  }

  @Test
  void ignoredColumnMayDiffer() throws Exception {
    assertThat(compare("UPDATE stored.rate SET failures = 9")).isOne();
    assertThat(run("--ignore", "rate.failures")).isZero();
  }

  @Test
  void comparingNothingIsRefused() throws Exception {
    assertThat(compare("", "--views", "rat")).isEqualTo(2);
    assertThat(said.toString()).startsWith("No view of the old store is left to compare");
  }

  private int compare(String change, String... flags) throws IOException, SQLException {
    store("old", "");
    store("new", change);
    return run(flags);
  }

  private void store(String name, String change) throws IOException, SQLException {
    Path file = StorePair.database(Files.createDirectory(folder.resolve(name)));
    try (Connection database = DriverManager.getConnection("jdbc:duckdb:" + file);
        Statement statement = database.createStatement()) {
      statement.execute(STORE + change);
    }
  }

  private int run(String... flags) {
    PrintWriter out = new PrintWriter(said);
    Stream<String> stores = Stream.of("old", "new").map(name -> folder.resolve(name).toString());
    return new CommandLine(new Compare())
        .setOut(out)
        .setErr(out)
        .execute(
            Stream.concat(stores, Stream.concat(Stream.of("--ignore=plain.*"), Stream.of(flags)))
                .toArray(String[]::new));
  }

  private Stream<String> lines() {
    return said.toString().lines();
  }
}
