package dev.rotable.ingest.fact;

import dev.rotable.ingest.flow.ChangeType;
import dev.rotable.ingest.flow.Changelog;
import dev.rotable.ingest.flow.Key;
import dev.rotable.ingest.flow.Lookup;
import dev.rotable.ingest.flow.Mode;
import dev.rotable.ingest.store.Store;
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
                ChangeType.forRows(Revision.class),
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
    return new LiveLog(
        Changelog.of(revisions, Revision.class, mode)
            .regroup(
                "latest revision",
                Revision::identity,
                horizon.and(deletions),
                Fact.class,
                new LiveRevisions()),
        horizon);
  }
}
