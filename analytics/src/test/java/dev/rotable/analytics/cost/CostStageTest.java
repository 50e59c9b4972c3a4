package dev.rotable.analytics.cost;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rotable.analytics.AnalysisJob;
import dev.rotable.analytics.AnalysisSettings;
import dev.rotable.ingest.engine.Engine;
import dev.rotable.ingest.load.FileIngest;
import dev.rotable.ingest.load.SurveyedFile;
import dev.rotable.ingest.log.RecordLog;
import dev.rotable.ingest.parquet.Column;
import dev.rotable.ingest.parquet.ParquetIn;
import dev.rotable.ingest.read.ReadSettings;
import dev.rotable.models.cost.Rates;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The stage in a job of its own: 2024 has hours and two jobs, and a third job has no hours. */
class CostStageTest {
  @TempDir static Path folder;
  private static AnalysisJob.Output output;

  @BeforeAll
  static void analyse() throws IOException {
    Path input = Files.createDirectory(folder.resolve("input"));
    Files.writeString(
        input.resolve("maf.csv"),
        """
        jcn,aircraft_type,level,part_number,action_taken,received_at,man_hours
        AAA010001,F-14,O,PUMP-1,R,2024-01-10,2
        AAA010001,,I,PUMP-1,C,2024-01-11,8
        AAA040002,F-14,O,PUMP-1,R,2024-02-09,4
        AAA040003,F-14,O,PUMP-1,R,2024-09-09,64
        """);
    Files.writeString(
        input.resolve("supply.csv"),
        """
        jcn,part_number,ordered_at,unit_price
        AAA010001,PUMP-1,2024-01-10,5000
        AAA040002,PUMP-1,2024-02-09,5000
        """);
    Files.writeString(
        input.resolve("flight.csv"),
        "month,aircraft_type,flight_hours\n2024-01-01,F-14,400\n2024-02-01,F-14,600\n");
    RecordLog log = new RecordLog(folder.resolve("log"));
    try (Engine engine = Engine.embedded(1)) {
      new FileIngest(log, engine, folder)
          .load(SurveyedFile.all(List.of(input), ReadSettings.defaults()), rows -> {});
      output =
          new AnalysisJob(
                  AnalysisSettings.defaults(),
                  List.of(new CostStage(new CostSettings(Rates.assumed(), null))))
              .run(log.snapshot(), engine, folder, rows -> {});
    }
  }

  private static List<String> rows(String table, Column... columns) throws IOException {
    List<String> rows = new ArrayList<>();
    for (Path file : output.tables().get(table)) {
      ParquetIn.read(file, List.of(columns), values -> rows.add(List.of(values).toString()));
    }
    return rows;
  }

  @Test
  void everyHourOfLabourIsSpentButOnlyCoveredWorkGivesInputs() throws IOException {
    assertThat(
            rows(
                "stored.cost_month",
                new Column("labor_hours", Column.Type.DOUBLE),
                new Column("is_covered", Column.Type.BOOLEAN)))
        .containsExactlyInAnyOrder("[2.0, true]", "[8.0, true]", "[4.0, true]", "[64.0, false]");
    assertThat(
            rows(
                "stored.cost_input",
                new Column("window_months", Column.Type.INT),
                new Column("input", Column.Type.TEXT),
                new Column("value", Column.Type.DOUBLE)))
        .contains("[0, mtbur, 500.0]", "[0, line_removal_hours, 3.0]", "[1, mtbur, 600.0]");
  }

  @Test
  void partThatTheShopRepairedIsNotBoughtAgain() throws IOException {
    assertThat(
            rows(
                "staged.cost_draw",
                new Column("treatment", Column.Type.TEXT),
                new Column("is_counted", Column.Type.BOOLEAN)))
        .containsExactlyInAnyOrder("[repaired_in_shop, false]", "[requisition, true]");
  }
}
