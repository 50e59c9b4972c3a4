package dev.rotable.studies.internal.causes;

import dev.rotable.sql.Row;
import dev.rotable.sql.internal.Queries;

/** The settings that the database was built with, as far as the mathematics needs them. */
public record CauseSettings(double confidence, double falseDiscoveryRate, double failureCostRatio) {

  public static CauseSettings of(Queries database) {
    Row row = Read.rows(database, "settings").get(0);
    return new CauseSettings(
        row.number("confidence"),
        row.number("false_discovery_rate"),
        row.number("failure_cost_ratio"));
  }
}
