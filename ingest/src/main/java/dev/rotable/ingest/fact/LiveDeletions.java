package dev.rotable.ingest.fact;

import dev.rotable.ingest.flow.Changelog;
import dev.rotable.ingest.flow.Key;
import dev.rotable.ingest.flow.Lookup;
import dev.rotable.ingest.flow.Lookups;
import java.util.List;
import java.util.stream.Stream;

/**
 * The deletions whose names fall in one bucket, as a lookup of the continuous job. A task remembers
 * each question that it has asked, so one for each record would take as much memory as the records.
 */
record LiveDeletions(int bucket, List<Deletion> deletions) {
  private static final int BUCKETS = 4096;

  static Lookup of(Changelog<Deletion> deletions) {
    return deletions
        .flatMap(
            LiveDeletions.class,
            (deletion, out) ->
                deletion
                    .names()
                    .forEach(
                        name -> out.accept(new LiveDeletions(bucket(name), List.of(deletion)))))
        .regroup(
            "deletions",
            one -> Key.of(one.bucket),
            LiveDeletions.class,
            (all, out) ->
                out.accept(
                    new LiveDeletions(
                        all.get(0).bucket,
                        all.stream().flatMap(one -> one.deletions.stream()).distinct().toList())))
        .asLookup(all -> Key.of(all.bucket));
  }

  /** Those with this name, among others. */
  static Stream<Deletion> named(String name, Lookups lookups) {
    return lookups.find(LiveDeletions.class, Key.of(bucket(name))).stream()
        .flatMap(found -> found.deletions.stream());
  }

  private static int bucket(String name) {
    return Math.floorMod(name.hashCode(), BUCKETS);
  }
}
