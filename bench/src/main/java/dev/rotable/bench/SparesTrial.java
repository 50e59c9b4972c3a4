package dev.rotable.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.io.Resources;
import dev.rotable.studies.Studies;
import dev.rotable.synthetic.Deployment;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "advice",
    description =
        "Predicted against replayed spares advice, on deployments without a planted rise.",
    showDefaultValues = true)
final class SparesTrial implements Callable<Integer> {
  @Option(names = "--deployments", description = "Each is the demo's with another seed.")
  private int deployments = 10;

  @Option(names = "--first-seed")
  private int firstSeed = 1;

  private final Map<String, Comparison> comparisons = new LinkedHashMap<>();

  @Override
  public Integer call() throws IOException, SQLException {
    String query =
        Resources.toString(Resources.getResource(SparesTrial.class, "advice.sql"), UTF_8);
    for (int seed = firstSeed; seed < firstSeed + deployments; seed++) {
      try (Scratch scratch = Scratch.create()) {
        Path input = scratch.resolve("input");
        Deployment.defaults().withSeed(seed).withDegradingParts(0, 1).writeTo(input);
        Path settings =
            Files.writeString(input.resolve("rotable.yaml"), "avcal: {replications: 0}\n");
        Studies store = Studies.of(scratch.resolve("store")).settings(settings);
        store.load(input);
        store.analyze();
        add(query, scratch.resolve("store"), input);
      }
    }
    System.out.println("| Figure, in points | Sites | Stated | Found | Mean miss | Largest miss |");
    System.out.println("|---|--:|--:|--:|--:|--:|");
    comparisons.forEach(
        (label, all) ->
            System.out.printf(
                "| %s | %d | %.1f | %.1f | %.1f | %.1f |%n",
                label,
                all.miss.getCount(),
                all.stated.getAverage(),
                all.found.getAverage(),
                all.miss.getAverage(),
                all.miss.getMax()));
    return 0;
  }

  private void add(String query, Path store, Path generated) throws SQLException {
    try (Connection database =
            DriverManager.getConnection("jdbc:duckdb:" + store.resolve("rotable.duckdb"));
        PreparedStatement statement = database.prepareStatement(query)) {
      statement.setString(1, generated.toString());
      try (ResultSet rows = statement.executeQuery()) {
        while (rows.next()) {
          Comparison all =
              comparisons.computeIfAbsent(rows.getString("label"), unused -> new Comparison());
          double stated = 100 * rows.getDouble("stated");
          double found = 100 * rows.getDouble("found");
          all.stated.accept(stated);
          all.found.accept(found);
          all.miss.accept(Math.abs(stated - found));
        }
      }
    }
  }

  private static final class Comparison {
    final DoubleSummaryStatistics stated = new DoubleSummaryStatistics();
    final DoubleSummaryStatistics found = new DoubleSummaryStatistics();
    final DoubleSummaryStatistics miss = new DoubleSummaryStatistics();
  }
}
