package dev.rotable.analytics.internal.fitment;

import dev.rotable.analytics.Results;
import dev.rotable.analytics.fleet.Fleet;
import dev.rotable.ingest.fact.InstallationFact;
import dev.rotable.ingest.flow.Changelog;
import dev.rotable.ingest.flow.Key;
import dev.rotable.ingest.flow.Lookup;
import dev.rotable.ingest.flow.Lookups;
import dev.rotable.ingest.match.Finding;
import dev.rotable.ingest.match.Spelling;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Which aircraft carried a part and when, and so its unit hours, by the installation records. */
public final class Fitment {
  private final Changelog<Matched> lines;
  private final Changelog<FitmentFact> facts;

  private Fitment(Changelog<Matched> lines, Changelog<FitmentFact> facts) {
    this.lines = lines;
    this.facts = facts;
  }

  public static Fitment of(Changelog<InstallationFact> records, Lookup dictionary, Fleet fleet) {
    Changelog<Matched> lines =
        records.regroup(
            "match installations",
            line -> Spelling.of(line).key(),
            dictionary,
            Matched.class,
            Fitment::match);
    return new Fitment(
        lines,
        lines
            .map(Fit.class, Matched::fit)
            .filter(Fit::tellsFitment)
            .regroup(
                "fitment",
                fit -> Key.of(fit.partKey()),
                fleet.dailyHours(),
                FitmentFact.class,
                new PartFitment()));
  }

  /** What {@link FitmentFact#explains} consults. */
  public Lookup places() {
    return facts
        .only(FitmentFact.Anywhere.class)
        .asLookup(part -> Key.of(part.partKey()))
        .and(
            facts
                .only(FitmentFact.OnAircraft.class)
                .asLookup(part -> Key.of(part.partKey(), part.aircraft())));
  }

  /** The lookup of {@link FitmentFact.Hours}. */
  public Lookup hours() {
    return facts.only(FitmentFact.Hours.class).asLookup(part -> Key.of(part.partKey()));
  }

  public void write(Results results) {
    results.stage(
        "installation_verdict",
        lines.map(
            Verdict.class,
            line ->
                new Verdict(
                    line.feed, line.row, line.fit.partKey(), line.niin, line.fit.tellsFitment())));
    results.write(
        "fitted_hours",
        facts
            .only(FitmentFact.Hours.class)
            .flatMap(FitmentFact.Month.class, (part, out) -> part.months().forEach(out)));
  }

  /** On a stream the dictionary may lag; the lines are matched when it catches up. */
  private static void match(List<InstallationFact> same, Lookups lookups, Consumer<Matched> out) {
    lookups
        .find(Finding.Reading.class, Spelling.of(same.get(0)).key())
        .ifPresent(reading -> same.forEach(line -> out.accept(Matched.of(line, reading))));
  }

  private record Matched(Fit fit, @Nullable String niin, long feed, long row) {
    static Matched of(InstallationFact line, Finding.Reading reading) {
      return new Matched(
          new Fit(
              reading.partKey(),
              line.site(),
              line.aircraft(),
              line.aircraftType(),
              line.serialNumber(),
              line.quantity(),
              line.installedAt(),
              line.removedAt()),
          reading.niin(),
          line.origin().feed(),
          line.origin().row());
    }
  }

  private record Verdict(
      long feed, long sourceRow, String partKey, @Nullable String niin, boolean tellsFitment) {}
}
