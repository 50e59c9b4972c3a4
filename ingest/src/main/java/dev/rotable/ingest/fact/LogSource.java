package dev.rotable.ingest.fact;

import dev.rotable.ingest.engine.RowCount;
import dev.rotable.ingest.engine.Shares;
import dev.rotable.ingest.flow.Change;
import dev.rotable.ingest.flow.ChangeType;
import dev.rotable.ingest.flow.Changelog;
import dev.rotable.ingest.flow.Mode;
import dev.rotable.ingest.internal.RuledLog;
import dev.rotable.ingest.internal.identity.Context;
import dev.rotable.ingest.internal.identity.Identity;
import dev.rotable.ingest.internal.identity.Known;
import dev.rotable.ingest.internal.identity.Row;
import dev.rotable.ingest.internal.identity.Ruling;
import dev.rotable.ingest.log.LogSnapshot;
import dev.rotable.ingest.log.SegmentReader;
import dev.rotable.schemas.RecordKind;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.apache.avro.specific.SpecificRecordBase;
import org.apache.flink.api.common.accumulators.LongCounter;
import org.apache.flink.api.common.functions.RichFlatMapFunction;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;
import org.apache.flink.util.Collector;
import org.jspecify.annotations.Nullable;

/** Reads a snapshot of the log. */
public final class LogSource extends RichFlatMapFunction<Long, Change<Revision>> {
  private static final long serialVersionUID = 1L;

  private final String folder;
  private final List<List<Rivals>> shares;
  private final Set<Long> withdrawnFeeds;
  private final Deletions deletions;
  private final Background background;

  private LogSource(LogSnapshot log, int tasks) {
    folder = log.folder().toString();
    withdrawnFeeds = log.manifest().withdrawnFeeds();
    deletions = new Deletions(log);
    Rivals.Found found = Rivals.in(log);
    background = new Background(found.known());
    shares = Shares.of(found.segments(), rivals -> rivals.segment().rows(), tasks);
  }

  /** One record for each event, with all that its rows say of it. */
  public static Changelog<Fact> currentRecords(StreamExecutionEnvironment job, LogSnapshot log) {
    return ruledOn(job, log).records();
  }

  /** The same, with how they came about. For Rotable's own use. */
  public static RuledLog ruledOn(StreamExecutionEnvironment job, LogSnapshot log) {
    LogSource source = new LogSource(log, job.getParallelism());
    Changelog<Revision> rows =
        Changelog.of(
            Shares.indexes(job, source.shares, "record log")
                .flatMap(source, ChangeType.forRows(Revision.class))
                .name("read segments"),
            Revision.class,
            Mode.BOUNDED);
    Changelog<Ruling> rulings = rule(Revision.rows(rows), source.deletions, source.background);
    return new RuledLog(
        Revision.facts(rows).union(Facts.among(rulings)),
        rulings,
        source.background.all(Known.AircraftSpelling.class));
  }

  private static Changelog<Ruling> rule(
      Changelog<Row> rows, Deletions deletions, Background background) {
    Changelog<Ruling> rulings =
        rows.regroup(
            "same event",
            Row::key,
            Ruling.class,
            (group, out) ->
                Identity.ofGroup(deletions.survivors(group), background.context(), out));
    return background.all(Known.MixedMonth.class).isEmpty()
        ? rulings
        : rulings.union(
            rulings
                .only(Ruling.Unsettled.class)
                .regroup(
                    "same period",
                    Ruling.Unsettled::key,
                    Ruling.class,
                    (events, out) -> Identity.ofPeriod(events, background.context(), out)));
  }

  @Override
  public void flatMap(Long share, Collector<Change<Revision>> out) throws IOException {
    LongCounter rows = RowCount.in(getRuntimeContext());
    Context context = background.context();
    boolean hasSpellings = !background.all(Known.AircraftSpelling.class).isEmpty();
    for (Rivals rivals : shares.get(share.intValue())) {
      RecordKind kind = RecordKind.valueOf(rivals.segment().table().name());
      boolean mayBeMixed =
          background.all(Known.MixedMonth.class).stream().anyMatch(month -> month.kind() == kind);
      SegmentReader.read(
          Path.of(folder),
          rivals.segment(),
          mayBeMixed || !rivals.rows().isEmpty() || !deletions.isEmpty(),
          (logged, index) -> {
            rows.add(1);
            if (withdrawnFeeds.contains(logged.origin().feed())) {
              return;
            }
            boolean isRival = rivals.rows().get(index) || deletions.mayWithdraw(logged);
            Row row = isRival || mayBeMixed ? Row.of(kind, logged) : null;
            Revision read =
                row != null && (isRival || context.isMixed(kind, row.time()))
                    ? new Revision(null, row)
                    : new Revision(fact(logged, hasSpellings ? context : null), null);
            out.collect(Change.of(Revision.class, read, 1));
          });
    }
  }

  private static Fact fact(SegmentReader.Logged logged, @Nullable Context spellings) {
    SpecificRecordBase record = logged.record();
    if (spellings != null
        && record.hasField("aircraft")
        && record.get("aircraft") instanceof String written) {
      record.put("aircraft", spellings.aircraft(written));
    }
    return Facts.of(record, logged.origin());
  }
}
