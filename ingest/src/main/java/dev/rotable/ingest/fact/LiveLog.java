package dev.rotable.ingest.fact;

import dev.rotable.ingest.fact.LiveIdentity.Kept;
import dev.rotable.ingest.flow.ChangeType;
import dev.rotable.ingest.flow.Changelog;
import dev.rotable.ingest.flow.Key;
import dev.rotable.ingest.flow.Lookup;
import dev.rotable.ingest.flow.Mode;
import dev.rotable.ingest.internal.identity.Identity;
import dev.rotable.ingest.internal.identity.Known;
import dev.rotable.ingest.internal.identity.Row;
import dev.rotable.ingest.internal.identity.Ruling;
import dev.rotable.ingest.store.Store;
import java.util.Optional;
import org.apache.flink.streaming.api.datastream.DataStream;

/**
 * The log's current records as an unbounded changelog. The continuous job reads what it counts back
 * from the log, and so sees files and scheduled loads as it sees its own messages.
 */
public record LiveLog(Changelog<Fact> records, Lookup horizon) {

  /**
   * Follows the log from its beginning.
   *
   * @param after the step that the follower runs behind; it only lends its checkpoints
   * @param months how many of the latest months that have records are kept
   */
  public static LiveLog follow(DataStream<Void> after, Store store, int months, Mode mode) {
    var revisions =
        after
            .transform(
                "follow the log",
                ChangeType.forRows(Row.class),
                new LogFollower(store, months, mode))
            .uid("follow the log")
            .setParallelism(1);
    Lookup horizon =
        Changelog.of(revisions.getSideOutput(LogFollower.HORIZON), Horizon.class, mode)
            .gather("horizon", Horizon.class, (one, out) -> out.accept(one.get(0)))
            .asLookup(any -> Key.of());
    Lookup deletions =
        LiveDeletions.of(
            Changelog.of(revisions.getSideOutput(LogFollower.DELETIONS), Deletion.class, mode));
    Lookup known =
        Changelog.of(revisions.getSideOutput(LogFollower.KNOWN), Known.class, mode)
            .regroup("known", Known::key, Known.class, (one, out) -> out.accept(one.get(0)))
            .asLookup(Known::key)
            .and(horizon);
    Changelog<Kept> byGroup =
        Changelog.of(revisions, Row.class, mode)
            .regroup("same event", Row::key, known.and(deletions), Kept.class, new LiveIdentity());
    Changelog<Kept> byPeriod =
        byGroup
            .flatMap(
                Ruling.Unsettled.class,
                (kept, out) -> Optional.ofNullable(kept.event()).ifPresent(out))
            .regroup(
                "same period",
                Ruling.Unsettled::key,
                known,
                Kept.class,
                (events, lookups, out) ->
                    Identity.ofPeriod(
                        events, LiveIdentity.context(lookups), LiveIdentity.counted(lookups, out)));
    return new LiveLog(
        byGroup
            .union(byPeriod)
            .flatMap(Fact.class, (kept, out) -> Optional.ofNullable(kept.fact()).ifPresent(out)),
        horizon);
  }
}
