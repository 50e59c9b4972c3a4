package dev.rotable.ingest.fact;

import dev.rotable.ingest.log.Origin;

/**
 * What the calculations need of a record. Components mean what the fields of its Avro schema do.
 * The origin comes last, so that facts sort by their content and not by how they arrived.
 */
public sealed interface Fact
    permits JobFact, FlightFact, CatalogFact, AllowanceFact, InstallationFact, MeterFact {
  Origin origin();
}
