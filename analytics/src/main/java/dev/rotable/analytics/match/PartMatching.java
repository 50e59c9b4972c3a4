package dev.rotable.analytics.match;

import dev.rotable.analytics.Results;
import dev.rotable.analytics.job.LinkedJob;
import dev.rotable.analytics.job.Member;
import dev.rotable.ingest.fact.AllowanceFact;
import dev.rotable.ingest.fact.CatalogFact;
import dev.rotable.ingest.fact.Fact;
import dev.rotable.ingest.fact.InstallationFact;
import dev.rotable.ingest.fact.JobFact;
import dev.rotable.ingest.flow.Changelog;
import dev.rotable.ingest.flow.Key;
import dev.rotable.ingest.flow.Lookup;
import dev.rotable.ingest.flow.Lookups;
import dev.rotable.ingest.match.Evidence;
import dev.rotable.ingest.match.Finding;
import dev.rotable.ingest.match.JobMatcher;
import dev.rotable.ingest.match.Match;
import dev.rotable.ingest.match.Part;
import dev.rotable.ingest.match.PartMatcher;
import dev.rotable.ingest.match.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Part matching as a step of the jobs: gathers evidence, resolves it once, and shares the result.
 */
public final class PartMatching {
  private final Changelog<Finding> findings;

  private PartMatching(Changelog<Finding> findings) {
    this.findings = findings;
  }

  public static PartMatching of(
      Changelog<LinkedJob> jobs, Changelog<Fact> records, MatchSettings settings) {
    Changelog<Evidence> fromJobs =
        jobs.flatMap(Evidence.Clue.class, (job, out) -> matcher(job).clues(out))
            .presumAll(
                "sum clues",
                clue -> clue.context().spelling().key(),
                Evidence.Clue::context,
                Evidence.Clue::plus)
            .map(Evidence.class, clue -> clue);
    Changelog<Evidence> fromLists = records.flatMap(Evidence.class, PartMatching::evidence);
    return new PartMatching(
        fromJobs
            .union(fromLists)
            .gather("part dictionary", Finding.class, new PartMatcher(settings.decisions())));
  }

  /** What {@link #members} and {@link #match} consult. */
  public Lookup dictionary() {
    return findings.only(Finding.Reading.class).asLookup(reading -> reading.spelling().key());
  }

  /** Every part, catalogued or on record. */
  public Changelog<Part> parts() {
    return findings.only(Part.class);
  }

  /** The parts on record, by {@code Key.of(partKey)}. */
  public Lookup partLookup() {
    return parts().filter(Part::isOnRecord).asLookup(part -> Key.of(part.partKey()));
  }

  public void write(Results results) {
    results.stage("match_candidate", findings.only(Finding.Candidate.class));
    results.write(
        "part_quantity",
        parts()
            .flatMap(
                Quantity.class,
                (part, out) ->
                    part.installations()
                        .forEach(
                            on ->
                                out.accept(
                                    new Quantity(
                                        part.partKey(), on.aircraftType(), on.quantity())))));
    results.write(
        "part",
        parts()
            .map(
                PartRow.class,
                part ->
                    new PartRow(
                        part.partKey(),
                        part.niin(),
                        part.partNumber(),
                        part.nomenclature(),
                        part.unitPrice(),
                        part.wuc(),
                        part.smr(),
                        part.isCatalogued(),
                        part.isOnRecord())));
  }

  /** Each of {@code job.records()} with its part. */
  public static List<Member> members(LinkedJob job, Lookups lookups) {
    List<JobMatcher.Result> results = matcher(job).match(spelling -> reading(spelling, lookups));
    List<JobFact> records = job.records();
    List<Member> members = new ArrayList<>(records.size());
    for (int i = 0; i < records.size(); i++) {
      members.add(new Member(records.get(i), results.get(i).match(), results.get(i).parentKey()));
    }
    return members;
  }

  public static Match match(AllowanceFact line, Lookups lookups) {
    return reading(Spelling.of(line), lookups).map(Finding.Reading::match).orElse(Match.NO_PART);
  }

  /** On a stream the dictionary may lag; the record is matched again when it catches up. */
  private static Optional<Finding.Reading> reading(Spelling spelling, Lookups lookups) {
    return lookups.find(Finding.Reading.class, spelling.key());
  }

  private static JobMatcher matcher(LinkedJob job) {
    return new JobMatcher(job.onAircraft(), job.inShop(), job.requisitions());
  }

  private static void evidence(Fact fact, Consumer<Evidence> out) {
    if (fact instanceof CatalogFact line) {
      out.accept(new Evidence.Line(line));
    } else if (fact instanceof AllowanceFact line) {
      out.accept(Evidence.Clue.of(line));
    } else if (fact instanceof InstallationFact line) {
      out.accept(Evidence.Clue.of(line));
    }
  }

  private record Quantity(String partKey, @Nullable String aircraftType, int quantity) {}

  private record PartRow(
      String partKey,
      @Nullable String niin,
      @Nullable String partNumber,
      @Nullable String nomenclature,
      @Nullable Double unitPrice,
      @Nullable String wuc,
      @Nullable String smr,
      boolean isCatalogued,
      boolean isOnRecord) {}
}
