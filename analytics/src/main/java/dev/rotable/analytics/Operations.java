package dev.rotable.analytics;

import dev.rotable.analytics.fleet.Fleet;
import dev.rotable.analytics.internal.fitment.Fitment;
import dev.rotable.analytics.job.Action;
import dev.rotable.analytics.job.Job;
import dev.rotable.analytics.job.JobCounter;
import dev.rotable.analytics.job.JobLinker;
import dev.rotable.analytics.job.LinkedJob;
import dev.rotable.analytics.match.PartMatching;
import dev.rotable.analytics.rules.CountingRules;
import dev.rotable.ingest.fact.Fact;
import dev.rotable.ingest.fact.InstallationFact;
import dev.rotable.ingest.fact.JobFact;
import dev.rotable.ingest.flow.Changelog;

/**
 * The current records, linked into jobs, matched to parts and counted by the rules. Every result
 * starts here, in the bounded job and in the continuous one alike.
 */
public record Operations(
    Changelog<Fact> records,
    Fleet fleet,
    PartMatching matching,
    Changelog<Job> jobs,
    Changelog<Action> actions,
    CountingRules rules,
    Fitment fitment) {

  /** With the fitment that the records give. */
  public Operations(
      Changelog<Fact> records,
      Fleet fleet,
      PartMatching matching,
      Changelog<Job> jobs,
      Changelog<Action> actions,
      CountingRules rules) {
    this(records, fleet, matching, jobs, actions, rules, fitment(records, matching, fleet));
  }

  public static Operations of(Changelog<Fact> records, AnalysisSettings settings) {
    Fleet fleet = Fleet.of(records, settings.rules(), settings.coverage());
    Changelog<LinkedJob> linked = JobLinker.link(records.only(JobFact.class), settings.rules());
    PartMatching matching = PartMatching.of(linked, records, settings.matching());
    Fitment fitment = fitment(records, matching, fleet);
    Changelog<Job> jobs =
        JobCounter.count(
            linked,
            matching.dictionary().and(fleet.airframes()).and(fitment.places()),
            settings.rules());
    Changelog<Action> actions =
        jobs.flatMap(Action.class, (job, out) -> job.actions().forEach(out))
            .metered("matched", action -> action.placement().match().niin() != null);
    return new Operations(records, fleet, matching, jobs, actions, settings.rules(), fitment);
  }

  private static Fitment fitment(Changelog<Fact> records, PartMatching matching, Fleet fleet) {
    return Fitment.of(records.only(InstallationFact.class), matching.dictionary(), fleet);
  }
}
