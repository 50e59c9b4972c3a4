package dev.rotable.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.io.Resources;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Compares stores with the generator's truth, and pools the counts. The query takes the generated
 * folder as $1. Each of its rows has a label, a total, and then counts out of that total.
 */
final class Scores {
  private final String query;
  private final List<String> headings = new ArrayList<>();
  private final Map<String, long[]> counts = new LinkedHashMap<>();

  Scores(String sqlFile) throws IOException {
    query = Resources.toString(Resources.getResource(Scores.class, sqlFile), UTF_8);
  }

  /** Adds a store's counts to those of the same case. */
  void add(String name, Path store, Path generated) throws SQLException {
    try (Connection database =
            DriverManager.getConnection("jdbc:duckdb:" + store.resolve("rotable.duckdb"));
        PreparedStatement statement = database.prepareStatement(query)) {
      statement.setString(1, generated.toString());
      try (ResultSet rows = statement.executeQuery()) {
        headings.clear();
        for (int column = 2; column <= rows.getMetaData().getColumnCount(); column++) {
          headings.add(rows.getMetaData().getColumnLabel(column));
        }
        while (rows.next()) {
          long[] sums =
              counts.computeIfAbsent(name + rows.getString(1), unused -> new long[headings.size()]);
          for (int i = 0; i < sums.length; i++) {
            sums[i] += rows.getLong(i + 2);
          }
        }
      }
    }
  }

  /** As a Markdown table. */
  void print(int decimals) {
    System.out.println("| Case | " + String.join(" | ", headings) + " |");
    System.out.println("|---|" + "--:|".repeat(headings.size()));
    counts.forEach(
        (label, sums) -> {
          System.out.printf("| %s | %,d |", label, sums[0]);
          for (int i = 1; i < sums.length; i++) {
            System.out.printf(" %." + decimals + "f%% |", 100.0 * sums[i] / sums[0]);
          }
          System.out.println();
        });
  }
}
