package dev.rotable.studies.lateral;

import static dev.rotable.studies.lateral.LateralExperiment.REPLICATION;
import static dev.rotable.studies.lateral.LateralExperiment.RESPONSE;

import dev.rotable.cli.output.Words;
import dev.rotable.cli.read.OwnTable;
import dev.rotable.ingest.read.Table;
import dev.rotable.models.experiment.Design;
import dev.rotable.models.experiment.Factorial;
import dev.rotable.schemas.InvalidInputException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads an experiment's runs. Every column but the replication and the response is a factor. */
final class RunsTable {

  private RunsTable() {}

  static Factorial read(Path file) {
    Table table = OwnTable.read(file);
    table.require(REPLICATION, RESPONSE);
    List<String> factors =
        table.headers().stream()
            .filter(h -> !Words.areAlike(h, REPLICATION) && !Words.areAlike(h, RESPONSE))
            .toList();
    if (table.rows().isEmpty() || factors.isEmpty()) {
      throw new InvalidInputException(file + ": needs a column for each factor, and some rows.");
    }
    Design design = new Design(factors.stream().map(name -> factor(table, name)).toList());
    Map<String, Map<List<String>, Table.Row>> replications = new LinkedHashMap<>();
    for (Table.Row row : table.rows()) {
      Table.Row earlier =
          replications
              .computeIfAbsent(row.text(REPLICATION), unused -> new LinkedHashMap<>())
              .put(factors.stream().map(row::text).toList(), row);
      if (earlier != null) {
        throw row.invalid("this treatment and replication are also in row " + earlier.line() + ".");
      }
    }
    List<double[]> responses = new ArrayList<>();
    replications.forEach((name, rows) -> responses.add(responses(design, name, rows)));
    return new Factorial(design, responses);
  }

  private static double[] responses(Design design, String name, Map<List<String>, Table.Row> rows) {
    double[] responses = new double[design.treatments()];
    for (int treatment = 0; treatment < responses.length; treatment++) {
      List<String> levels = design.labels(treatment);
      Table.Row row = rows.get(levels);
      if (row == null) {
        throw rows.values()
            .iterator()
            .next()
            .invalid("replication %s has no run at %s.".formatted(name, String.join(", ", levels)));
      }
      responses[treatment] = row.number(RESPONSE);
    }
    return responses;
  }

  private static Design.Factor factor(Table table, String name) {
    return new Design.Factor(
        name, table.rows().stream().map(row -> row.text(name)).distinct().toList());
  }
}
