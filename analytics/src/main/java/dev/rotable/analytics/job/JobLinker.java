package dev.rotable.analytics.job;

import static java.util.Comparator.comparing;

import dev.rotable.analytics.rules.CountingRules;
import dev.rotable.analytics.rules.Level;
import dev.rotable.ingest.fact.JobFact;
import dev.rotable.ingest.fact.MafFact;
import dev.rotable.ingest.fact.SupplyFact;
import dev.rotable.ingest.flow.Changelog;
import dev.rotable.ingest.flow.Key;
import dev.rotable.ingest.flow.Rule;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Divides the records that share a JCN into jobs. A JCN carries no year and recurs, so a shop MAF
 * or a requisition goes with the latest O-level MAF before it, if that is recent enough.
 */
public final class JobLinker implements Rule<JobFact, LinkedJob> {
  private static final long serialVersionUID = 1L;

  /** O-level MAFs this soon after the first with their JCN are more work on the same job. */
  private static final int SAME_JOB_DAYS = 14;

  private final CountingRules rules;

  JobLinker(CountingRules rules) {
    this.rules = rules;
  }

  public static Changelog<LinkedJob> link(Changelog<JobFact> records, CountingRules rules) {
    return records.regroup("link jobs", JobLinker::key, LinkedJob.class, new JobLinker(rules));
  }

  private static Key key(JobFact record) {
    String jcn = record.jcnWithoutSuffix();
    return jcn == null ? Key.of(record.openedAt(), record.niin()) : Key.of(jcn);
  }

  @Override
  public void apply(List<JobFact> group, Consumer<LinkedJob> out) {
    List<JobFact> records = group.stream().sorted(comparing(JobFact::openedAt)).toList();
    List<LinkedJob> jobs = new ArrayList<>();
    NavigableMap<LocalDateTime, LinkedJob> byAircraftMaf = new TreeMap<>();
    List<JobFact> followers = new ArrayList<>();
    for (JobFact record : records) {
      if (record instanceof MafFact maf && rules.level(maf) == Level.O) {
        LinkedJob job = continued(jobs, maf, SAME_JOB_DAYS);
        job.onAircraft().add(maf);
        byAircraftMaf.put(maf.receivedAt(), job);
      } else {
        followers.add(record);
      }
    }
    List<LinkedJob> orphans = new ArrayList<>();
    for (JobFact record : followers) {
      var owner = byAircraftMaf.floorEntry(JobFact.latestMeaning(record.openedAt()));
      LinkedJob job =
          owner != null && record.jcn() != null && isWithin(rules.jobDays(), owner.getKey(), record)
              ? owner.getValue()
              : continued(orphans, record, rules.jobDays());
      if (record instanceof MafFact maf) {
        job.inShop().add(maf);
      } else {
        job.requisitions().add((SupplyFact) record);
      }
    }
    jobs.forEach(out);
    orphans.forEach(out);
  }

  /** The last of the jobs if it began within so many days of the record, else a new one. */
  private static LinkedJob continued(List<LinkedJob> jobs, JobFact record, int days) {
    if (jobs.isEmpty()
        || record.jcn() == null
        || !isWithin(days, start(jobs.get(jobs.size() - 1)), record)) {
      jobs.add(new LinkedJob(new ArrayList<>(), new ArrayList<>(), new ArrayList<>()));
    }
    return jobs.get(jobs.size() - 1);
  }

  private static LocalDateTime start(LinkedJob job) {
    return Stream.of(job.onAircraft(), job.inShop(), job.requisitions())
        .filter(records -> !records.isEmpty())
        .map(records -> records.get(0).openedAt())
        .min(Comparator.naturalOrder())
        .orElseThrow();
  }

  private static boolean isWithin(int days, LocalDateTime start, JobFact record) {
    return !record.openedAt().isAfter(start.plusDays(days));
  }
}
