package dev.rotable.cli.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rotable.cli.Cli;
import dev.rotable.cli.DemoStore;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.LocalDateTime;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExportTest {
  private static final String AWKWARD =
      "SELECT '001234567' AS niin, '=1+1' AS note, -2.5 AS amount, 12345678901234567 AS big,"
          + " TIMESTAMP '2024-03-31 02:30:00' AS seen_at, 'a' || chr(1) || '<&' AS odd";

  @TempDir Path folder;

  @Test
  void aWorkbookKeepsZerosAndMakesNoFormula() throws IOException {
    Path file = exported(AWKWARD, "rows.xlsx");

    assertThat(Workbooks.column(file, "niin"))
        .map(Workbooks::typeAndText)
        .containsExactly("STRING 001234567");
    assertThat(Workbooks.column(file, "note"))
        .map(Workbooks::typeAndText)
        .containsExactly("STRING =1+1");
    assertThat(Workbooks.column(file, "amount"))
        .map(Workbooks::typeAndText)
        .containsExactly("NUMBER -2.5");
    assertThat(Workbooks.column(file, "big"))
        .map(Workbooks::typeAndText)
        .containsExactly("STRING 12345678901234567");
    assertThat(Workbooks.column(file, "seen_at").get(0).asDate())
        .isEqualTo(LocalDateTime.parse("2024-03-31T02:30"));
    assertThat(Workbooks.column(file, "odd").get(0).getText()).isEqualTo("a_x0001_<&");
  }

  @Test
  void aWorkbookHasEveryRowOfAView() throws IOException {
    assertThat(Workbooks.column(exported("part", "part.xlsx"), "part_key"))
        .map(cell -> cell.getText())
        .isEqualTo(Cli.lines(DemoStore.folder(), "SELECT part_key FROM part"));
  }

  @Test
  void csvDefusesFormulasAndWarnsOfLeadingZeros() {
    Cli run = export(AWKWARD, folder.resolve("rows.csv"));

    assertThat(folder.resolve("rows.csv"))
        .content()
        .contains("001234567,'=1+1,-2.5,12345678901234567,2024-03-31 02:30:00");
    assertThat(run.err()).contains("rows.csv: 1 row", "leading zeros of niin");
  }

  @Test
  void parquetHasTheRowsAndTypesOfTheQuery() throws SQLException {
    Path file =
        exported("-- failures\nFROM maf WHERE is_failure AND work <> '%s';", "it's.parquet");
    String summary =
        "SELECT concat_ws('|', count(*), min(niin), max(received_at), typeof(max(received_at)))"
            + " FROM ";

    try (Connection connection = DriverManager.getConnection("jdbc:duckdb:");
        Statement statement = connection.createStatement();
        ResultSet read =
            statement.executeQuery(summary + "'" + file.toString().replace("'", "''") + "'")) {
      read.next();
      assertThat(List.of(read.getString(1)))
          .isEqualTo(Cli.lines(DemoStore.folder(), summary + "maf WHERE is_failure"));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"csv", "parquet", "xlsx"})
  void aQueryThatFailsLeavesTheOldFileAndNoDraft(String extension) throws IOException {
    Path file = Files.writeString(folder.resolve("old." + extension), "old");

    Cli run = export("SELECT nothing_such FROM maf", file);

    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("nothing_such");
    assertThat(file).hasContent("old");
    assertThat(folder.toFile().list()).hasSize(1);
  }

  @Test
  void moreRowsThanASheetHoldsAreRefused() {
    Cli run = export("FROM range(1048576)", folder.resolve("many.xlsx"));

    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("more than 1,048,575 rows");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void textTooLongForACellIsRefused() {
    Cli run = export("SELECT repeat('x', 40000) AS story", folder.resolve("long.xlsx"));

    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("Row 1 has more than 32,767 characters in story");
  }

  @Test
  void aNameThatGivesNoFormatOrNoFolderIsRefused() {
    assertThat(export("part", folder.resolve("parts.xls")).err())
        .contains("must end in .csv, .parquet or .xlsx");
    assertThat(export("part", folder.resolve("no/parts.csv")).err())
        .contains("its folder does not exist");
  }

  private Path exported(String subject, String name) {
    Cli run = export(subject, folder.resolve(name));
    assertThat(run.exit()).as(run.err()).isZero();
    return folder.resolve(name);
  }

  private static Cli export(String subject, Path file) {
    return Cli.run("export", subject, "--out", file, "--store", DemoStore.folder());
  }
}
