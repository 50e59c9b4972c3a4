package dev.rotable.analytics;

import dev.rotable.analytics.job.JobTables;
import dev.rotable.ingest.cleanse.internal.FlightLimit;
import dev.rotable.ingest.fact.FlightFact;
import dev.rotable.ingest.fact.JobFact;
import dev.rotable.ingest.log.LogSnapshot;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes what the database needs to show the current records and to account for the rest. */
final class RecordTables {
  private RecordTables() {}

  static void write(Stage.Inputs inputs, LogSnapshot log, Results results) {
    JobTables.write(inputs.operations().jobs(), results);
    results.stage(
        "flight_verdict",
        inputs
            .flights()
            .map(
                FlightVerdict.class,
                f -> new FlightVerdict(f.origin().feed(), f.origin().row(), f.aircraftType())));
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
    results.write("allowance", inputs.allowances());
    results.write(
        "withdrawn_feed",
        Feed.class,
        log.manifest().withdrawnFeeds().stream().map(Feed::new).toList());
  }

  private record FlightVerdict(long feed, long sourceRow, @Nullable String aircraftType) {}

  private record CurrentLine(long feed, long sourceRow) {}

  private record Limit(int hours, String problem) {}

  private record Feed(long feed) {}
}
