package dev.rotable.ingest.fact;

import static java.util.stream.Collectors.toSet;

import dev.rotable.ingest.internal.identity.Glance;
import dev.rotable.ingest.internal.identity.Known;
import dev.rotable.ingest.internal.identity.Overview;
import dev.rotable.ingest.log.Manifest;
import dev.rotable.ingest.log.Segment;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Keeps an {@link Overview} up to date with the log. It is made anew when the job restarts. */
final class LiveOverview {
  private Overview overview = new Overview();
  private final Set<String> segmentsSeen = new HashSet<>();
  private Set<Long> withdrawnFeeds = Set.of();
  private boolean hasChanged = true;

  /** The segments that it has yet to {@link #add}. It starts again if rows have gone. */
  List<Segment> unseen(Manifest manifest) {
    List<Segment> segments =
        manifest.segments().stream().filter(segment -> segment.table().holdsRecords()).toList();
    if (!withdrawnFeeds.equals(manifest.withdrawnFeeds())
        || !segments.stream().map(Segment::file).collect(toSet()).containsAll(segmentsSeen)) {
      overview = new Overview();
      segmentsSeen.clear();
      withdrawnFeeds = manifest.withdrawnFeeds();
      hasChanged = true;
    }
    return segments.stream().filter(segment -> !segmentsSeen.contains(segment.file())).toList();
  }

  void add(Path folder, Segment segment) throws IOException {
    Overview own = new Overview();
    Glance.through(
        folder,
        segment,
        row -> {
          if (!withdrawnFeeds.contains(row.feed())) {
            own.add(row);
          }
        });
    overview.plus(own);
    segmentsSeen.add(segment.file());
    hasChanged = true;
  }

  /** What is known now; empty if no segment has come or gone since it was last asked. */
  Optional<Set<Known>> news() {
    Optional<Set<Known>> news = hasChanged ? Optional.of(overview.known()) : Optional.empty();
    hasChanged = false;
    return news;
  }
}
