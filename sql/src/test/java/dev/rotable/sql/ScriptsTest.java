package dev.rotable.sql;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Single SQL files, on tables made by hand. */
class ScriptsTest {
  private Connection connection;
  private Statement statement;

  @BeforeEach
  void connect() throws SQLException {
    connection = DuckDb.connect("", Map.of());
    statement = connection.createStatement();
    statement.execute(Sql.file("begin.sql"));
  }

  @AfterEach
  void close() throws SQLException {
    connection.close();
  }

  private List<String> column(String query) throws SQLException {
    List<String> values = new ArrayList<>();
    try (ResultSet rows = statement.executeQuery(query)) {
      while (rows.next()) {
        values.add(rows.getString(1));
      }
    }
    return values;
  }

  @Test
  void seriesForLargeCountsLeavesTheStatedPoissonTail() throws SQLException {
    statement.execute(Sql.file("reliability/bounds.sql"));
    // At the upper bound on the mean, 201 events or fewer have a chance of 10%.
    String tail =
        """
        SELECT sum(exp(k * ln(mean) - mean - lgamma(k + 1)))
        FROM (SELECT stored.gamma_quantile(202, 1.2815515655446004e0) AS mean), range(202) AS counts (k)
        """;
    assertThat(Double.parseDouble(column(tail).get(0))).isCloseTo(0.1, within(1e-10));
  }

  @Test
  void windowsHoldTheirOwnMonthsAndEndWithTheRecords() throws SQLException {
    statement.execute(
        """
        CREATE TABLE stored.tally AS SELECT DATE '2024-01-01' AS month;
        CREATE TABLE stored.flying AS SELECT DATE '2024-05-01' AS month;
        """);
    statement.execute(Sql.file("reliability/window.sql"));
    assertThat(
            column(
                "SELECT format('{} {}', window_months, list(month(month) ORDER BY month)) FROM"
                    + " stored.window WHERE member = '2024-01-01' GROUP BY window_months ORDER BY"
                    + " window_months"))
        .containsExactly(
            "0 [5]", "1 [1]", "3 [1, 2, 3]", "6 [1, 2, 3, 4, 5]", "12 [1, 2, 3, 4, 5]");
  }

  @Test
  void everyScriptThatATopicListsExistsAndEachViewSaysWhatItIs() {
    assertThat(
            Topic.all().stream()
                .flatMap(topic -> topic.scripts().stream())
                .filter(script -> script.view().isPresent()))
        .hasSizeGreaterThan(60)
        .allSatisfy(script -> assertThat(script.meaning()).as(script.file()).endsWith("."));
  }

  @Test
  void duckDbStaysWithinTheBudgetThatTheHeapSets() throws SQLException {
    String limit = column("SELECT parse_formatted_bytes(current_setting('memory_limit'))").get(0);
    assertThat(Long.parseLong(limit)).isLessThanOrEqualTo(2 * Runtime.getRuntime().maxMemory());
  }
}
