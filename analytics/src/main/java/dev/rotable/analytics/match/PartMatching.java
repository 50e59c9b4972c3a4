package dev.rotable.analytics.match;

import dev.rotable.analytics.Results;
import dev.rotable.analytics.job.LinkedJob;
import dev.rotable.analytics.job.Member;
import dev.rotable.ingest.fact.AllowanceFact;
import dev.rotable.ingest.fact.CatalogFact;
import dev.rotable.ingest.fact.Fact;
import dev.rotable.ingest.fact.JobFact;
import dev.rotable.ingest.flow.Changelog;
import dev.rotable.ingest.flow.Key;
import dev.rotable.ingest.flow.Lookup;
import dev.rotable.ingest.flow.Lookups;
import dev.rotable.ingest.match.Evidence;
import dev.rotable.ingest.match.Finding;
import dev.rotable.ingest.match.Match;
import dev.rotable.ingest.match.Part;
import dev.rotable.ingest.match.PartMatcher;
import dev.rotable.ingest.match.Spelling;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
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
        jobs.flatMap(Evidence.Clue.class, PartMatching::clues)
            .presum(
                Evidence.Clue::spelling,
                (a, b) -> new Evidence.Clue(a.spelling(), a.records() + b.records()))
            .map(Evidence.class, clue -> clue);
    Changelog<Evidence> fromLists = records.flatMap(Evidence.class, PartMatching::evidence);
    return new PartMatching(
        fromJobs.union(fromLists).gather("part dictionary", Finding.class, new PartMatcher()));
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
    return job.records().stream()
        .map(r -> new Member(r, match(own(r), lookups), match(parent(r), lookups).partKey()))
        .toList();
  }

  public static Match match(AllowanceFact line, Lookups lookups) {
    return match(own(line), lookups);
  }

  /** On a stream the dictionary may lag; the record is matched again when it catches up. */
  private static Match match(@Nullable Spelling spelling, Lookups lookups) {
    return spelling == null
        ? Match.NO_PART
        : lookups
            .find(Finding.Reading.class, spelling.key())
            .map(Finding.Reading::match)
            .orElse(Match.NO_PART);
  }

  private static void clues(LinkedJob job, Consumer<Evidence.Clue> out) {
    for (JobFact record : job.records()) {
      Stream.of(own(record), parent(record))
          .filter(Objects::nonNull)
          .forEach(spelling -> out.accept(new Evidence.Clue(spelling, 1)));
    }
  }

  private static void evidence(Fact fact, Consumer<Evidence> out) {
    if (fact instanceof CatalogFact line) {
      out.accept(new Evidence.Line(line));
    } else if (fact instanceof AllowanceFact line) {
      out.accept(new Evidence.Clue(own(line), 1));
    }
  }

  private static @Nullable Spelling own(JobFact record) {
    return record.partNumber() == null && record.niin() == null
        ? null
        : new Spelling(record.partNumber(), record.cage(), record.niin());
  }

  private static Spelling own(AllowanceFact line) {
    return new Spelling(line.partNumber(), null, line.niin());
  }

  private static @Nullable Spelling parent(JobFact record) {
    return record.parentPartNumber() == null
        ? null
        : new Spelling(record.parentPartNumber(), null, null);
  }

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
