package dev.rotable.sql;

import static org.assertj.core.api.Assertions.assertThat;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import org.junit.jupiter.api.Test;

class SparesGainTest {
  @Test
  void replayedGainIsInDoubtOnlyWhereTheRecordsContradictTheModel() throws SQLException {
    try (Connection database = DriverManager.getConnection("jdbc:duckdb:");
        Statement sql = database.createStatement()) {
      sql.execute(
          """
          CREATE SCHEMA stored;
          CREATE TABLE stored.spares_basis AS
            FROM (VALUES ('FAR', true), ('NEAR', false)) AS t (site, contradicts_availability);
          CREATE TABLE stored.spares_site AS SELECT site, 0 AS gap, 45.0::DOUBLE AS resupply_days FROM stored.spares_basis;
          CREATE TABLE stored.spares_gain AS
            SELECT site, 'availability' AS measure, 'present_allowance' AS baseline, 0.6 AS replayed_before,
              0.8 AS replayed_after, 0.1 AS gain_lower, 0.3 AS gain_upper, 0.6 AS predicted_before,
              0.8 AS predicted_after, DATE '2025-01-01' AS split, 365 AS fitted_days, 365 AS replayed_days,
              0::DOUBLE AS assumed_share, NULL::VARCHAR AS untested
            FROM stored.spares_basis;
          """);
      sql.execute(Sql.file("spares/spares_gain.sql"));

      try (ResultSet row =
          sql.executeQuery("SELECT string_agg(site || ': ' || caveat) FROM spares_gain")) {
        row.next();
        assertThat(row.getString(1))
            .isEqualTo(
                "FAR: The availability on record is far from the model's, so this gain is in"
                    + " doubt.");
      }
    }
  }
}
