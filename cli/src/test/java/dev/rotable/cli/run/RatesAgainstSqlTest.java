package dev.rotable.cli.run;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rotable.cli.DemoStore;
import java.io.InputStream;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every rate of the demo against {@code oracle.sql}. */
class RatesAgainstSqlTest {
  private static final String COUNTS =
      "unit_hours, failures, unscheduled_removals, removals, mtbf, mtbur, no_fault_found_rate,"
          + " cannibalizations, aborts, man_hours_per_flight_hour";
  private static Connection oracle;

  @BeforeAll
  static void computeInSql() throws Exception {
    oracle = DriverManager.getConnection("jdbc:duckdb:");
    try (Statement statement = oracle.createStatement();
        InputStream script = RatesAgainstSqlTest.class.getResourceAsStream("oracle.sql")) {
      statement.execute(
          new String(script.readAllBytes(), UTF_8)
              .replace("$store", DemoStore.folder().toString().replace("'", "''")));
    }
  }

  @AfterAll
  static void close() throws SQLException {
    oracle.close();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          part_reliability                 | part_key, month, window_months       | subject = 'part' AND NOT by_site AND window_months < 999
          part_reliability_by_site         | part_key, site, month, window_months | subject = 'part' AND by_site AND window_months < 999
          part_reliability_overall         | part_key                             | subject = 'part' AND NOT by_site AND window_months = 999
          part_reliability_overall_by_site | part_key, site                       | subject = 'part' AND by_site AND window_months = 999
          wuc_reliability                  | wuc, month, window_months            | subject = 'wuc' AND NOT by_site AND window_months < 999
          wuc_reliability_by_site          | wuc, site, month, window_months      | subject = 'wuc' AND by_site AND window_months < 999
          wuc_reliability_overall          | wuc                                  | subject = 'wuc' AND NOT by_site AND window_months = 999
          wuc_reliability_overall_by_site  | wuc, site                            | subject = 'wuc' AND by_site AND window_months = 999
          fleet_reliability                | month, window_months                 | subject = 'fleet' AND NOT by_site AND window_months < 999
          """)
  void failureRatesEqualPlainSql(String view, String keys, String rows) throws SQLException {
    // Catalogued parts that no MAF names have rows too, which CoverageTest checks.
    assertEqual(
        "(FROM product." + view + " WHERE actions > 0)",
        "(FROM rates WHERE " + rows + ")",
        "aircraft_type, " + keys,
        COUNTS);
  }

  @Test
  void repairRatesEqualPlainSql() throws SQLException {
    String figures =
        "inductions, repairs, bcms, repair_rate, mean_turnaround_days, mean_processing_days,"
            + " mean_awaiting_parts_days";
    assertEqual(
        "product.part_repair",
        "(FROM repair_rates WHERE window_months = 999)",
        "site, part_key",
        figures);
    assertEqual(
        "product.part_repair_rolling",
        "(FROM repair_rates WHERE window_months < 999)",
        "site, part_key, month, window_months",
        figures);
  }

  private static void assertEqual(String view, String expected, String keys, String figures)
      throws SQLException {
    String sameKey =
        Stream.of(keys.split(", ", -1))
            .map(key -> "a.K IS NOT DISTINCT FROM e.K".replace("K", key))
            .collect(joining(" AND "));
    String differs =
        Stream.of(figures.split(", ", -1))
            .map(
                f ->
                    "(a.F IS NULL) <> (e.F IS NULL) OR abs(a.F - e.F) > 1e-9 * (1 + abs(e.F))"
                        .replace("F ", f + " ")
                        .replace("F)", f + ")"))
            .collect(joining(" OR "));
    String query =
        "SELECT count(*), count(*) FILTER (%1$s), any_value(if(%1$s, a::VARCHAR || ' but expected ' || e::VARCHAR, NULL)) FROM %2$s a FULL JOIN %3$s e ON %4$s"
            .formatted(differs, view, expected, sameKey);
    try (Statement statement = oracle.createStatement();
        ResultSet result = statement.executeQuery(query)) {
      result.next();
      assertThat(result.getLong(1)).isGreaterThan(100);
      assertThat(result.getLong(2)).as("rows that differ, such as " + result.getString(3)).isZero();
    }
  }
}
