package dev.rotable.cli.cost;

import dev.rotable.cli.StoreOption;
import dev.rotable.cli.output.OutputOptions;
import dev.rotable.cli.output.Rows;
import dev.rotable.cli.settings.Range;
import dev.rotable.schemas.InvalidInputException;
import dev.rotable.sql.Cursor;
import dev.rotable.sql.Database;
import dev.rotable.sql.Sql;
import dev.rotable.studies.Progress;
import dev.rotable.studies.cost.CostQuestion;
import dev.rotable.studies.cost.CostStudy;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The {@code cost} command. */
@Command(
    name = "cost",
    description = "Where the maintenance money goes, and what a change would cost or save.",
    footer = {
      "%nExamples:",
      "  rotable cost",
      "  rotable cost --flight-hours 20000 --months 12",
      "  rotable cost examples/f404/forecast.yaml --format json"
    })
public final class CostCommand implements Runnable {

  @Parameters(
      arity = "0..1",
      paramLabel = "SCENARIO",
      description =
          "A scenario file. Without one, or if it names no components, the inputs are the store's.")
  private @Nullable Path scenarioFile;

  @Mixin private StoreOption store;

  @Option(
      names = "--months",
      paramLabel = "N",
      description = "Use the store's last 1, 3, 6 or 12 months of flying (default: all of it).")
  private @Nullable Integer months;

  @Option(
      names = "--flight-hours",
      paramLabel = "[TYPE=]HOURS",
      description = "Forecast the budget for this flying, from the store. Repeat it for each type.")
  private List<String> plans = new ArrayList<>();

  @Option(
      names = "--confidence",
      paramLabel = "P",
      description = "Of the forecast's intervals (default: 0.9).")
  private double confidence = 0.9;

  @Option(
      names = "--share",
      paramLabel = "P",
      description = "List the drivers that make this share of the cost (default: 0.8).")
  private double share = 0.8;

  @Mixin private OutputOptions output;

  @Override
  public void run() {
    Range.PROBABILITY.check("--share", share);
    CostQuestion question = new CostQuestion(scenarioFile).months(months).confidence(confidence);
    for (String plan : plans) {
      int split = plan.lastIndexOf('=');
      double hours = hours(plan.substring(split + 1));
      if (split >= 0) {
        question.flightHours(plan.substring(0, split), hours);
      } else if (plans.size() == 1) {
        question.flightHours(hours);
      } else {
        throw new InvalidInputException(
            "--flight-hours is " + plan + " (must be TYPE=HOURS when given more than once)");
      }
    }
    CostStudy study = question.ask(store, Progress.SILENT);
    output.print(CostAnswer.of(study, share, scenarioFile == null ? tablesOfStore() : Map.of()));
  }

  private Map<String, Rows> tablesOfStore() {
    try (Database database = store.database()) {
      var tables = new LinkedHashMap<String, Rows>();
      tables.put("unpriced_parts", table(database, "cost/read_unpriced.sql"));
      tables.put("material", table(database, "cost/read_material.sql"));
      tables.put("trend", table(database, "cost/read_trend.sql"));

      return tables;
    }
  }

  private static Rows table(Database database, String file) {
    try (Cursor cursor = database.query(Sql.file(file))) {
      List<List<@Nullable Object>> values = new ArrayList<>();
      cursor.forEachRemaining(values::add);
      return new Rows(cursor.columns(), values);
    }
  }

  private static double hours(String text) {
    try {
      return new BigDecimal(text.strip()).doubleValue();
    } catch (NumberFormatException e) {
      throw new InvalidInputException(
          "--flight-hours is \"%s\" (must be in plain digits, %s)"
              .formatted(text, CostQuestion.FLIGHT_HOURS.description()),
          e);
    }
  }
}
