package dev.rotable.analytics;

import dev.rotable.analytics.fleet.Authorized;
import dev.rotable.ingest.fact.FlightFact;
import dev.rotable.ingest.flow.Changelog;

/** A model's part of the analysis job. */
public interface Stage {

  /** Adds the model's steps to the job, and says which tables they write. */
  void attach(Inputs inputs, Results results);

  /**
   * What a model can draw on.
   *
   * @param flights with their aircraft types filled in
   * @param allowances one for each site and part
   */
  record Inputs(
      Operations operations, Changelog<FlightFact> flights, Changelog<Authorized> allowances) {}
}
