package dev.rotable.analytics;

import dev.rotable.analytics.fleet.internal.CoveredFlight;
import dev.rotable.analytics.job.JobTables;
import dev.rotable.ingest.cleanse.internal.FlightLimit;
import dev.rotable.ingest.fact.FlightFact;
import dev.rotable.ingest.fact.JobFact;
import dev.rotable.ingest.log.LogSnapshot;
import dev.rotable.ingest.log.internal.Gap;
import dev.rotable.ingest.log.internal.Withdrawal;
import dev.rotable.schemas.internal.Ata;
import dev.rotable.schemas.vocabulary.Code;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes what the database needs to show the current records and to account for the rest. */
final class RecordTables {
  private RecordTables() {}

  static void write(Stage.Inputs inputs, LogSnapshot log, Results results) {
    JobTables.write(inputs.operations().jobs(), results);
    results.stage(
        "flight_verdict",
        inputs.operations().fleet().flights().map(FlightVerdict.class, FlightVerdict::of));
    results.stage(
        "current_line",
        inputs
            .operations()
            .records()
            .filter(fact -> !(fact instanceof JobFact || fact instanceof FlightFact))
            .map(
                CurrentLine.class,
                line -> new CurrentLine(line.origin().feed(), line.origin().row())));
    results.write(
        "flight_limit", Limit.class, List.of(new Limit(FlightLimit.HOURS, FlightLimit.PROBLEM)));
    results.write("code_name", CodeName.class, codeNames());
    results.write("allowance", inputs.allowances());
    results.write("kafka_gap", Gap.class, log.manifest().gaps());
    results.write("withdrawal", Withdrawal.class, log.manifest().withdrawals());
    results.write(
        "withdrawn_feed",
        Feed.class,
        log.manifest().withdrawnFeeds().stream().map(Feed::new).toList());
  }

  /** The Navy's codes have a name only where an official text confirms it. */
  private static List<CodeName> codeNames() {
    List<CodeName> names = new ArrayList<>();
    for (String field : List.of("action_taken", "transaction", "malfunction", "when_discovered")) {
      Code.all(field)
          .forEach(
              (code, entry) -> {
                if (entry.confirmed()) {
                  names.add(new CodeName(field, code, entry.meaning()));
                }
              });
    }
    Ata.chapters().forEach((code, name) -> names.add(new CodeName("ata", code, name)));
    return names;
  }

  private record FlightVerdict(
      long feed, long sourceRow, @Nullable String aircraftType, boolean isCovered) {
    static FlightVerdict of(CoveredFlight covered) {
      FlightFact flight = covered.flight();
      return new FlightVerdict(
          flight.origin().feed(),
          flight.origin().row(),
          flight.aircraftType(),
          covered.isCovered());
    }
  }

  private record CodeName(String field, String code, String name) {}

  private record CurrentLine(long feed, long sourceRow) {}

  private record Limit(int hours, String problem) {}

  private record Feed(long feed) {}
}
