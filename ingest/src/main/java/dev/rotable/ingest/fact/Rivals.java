package dev.rotable.ingest.fact;

import com.google.common.hash.Hashing;
import dev.rotable.ingest.internal.identity.Glance;
import dev.rotable.ingest.internal.identity.Known;
import dev.rotable.ingest.internal.identity.Overview;
import dev.rotable.ingest.log.LogSnapshot;
import dev.rotable.ingest.log.Segment;
import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The rows of a segment that share their group with another row of the log, or are credits. Most
 * rows with an id are neither, and count without being shuffled.
 */
record Rivals(Segment segment, BitSet rows) implements Serializable {

  /** The rivals of each segment, and what a glance through all of them shows. */
  record Found(List<Rivals> segments, Set<Known> known) {}

  /** It reads only a few columns, and holds 16 bytes for each row of the log. */
  static Found in(LogSnapshot log) {
    List<Groups> all =
        log.manifest().segments().parallelStream()
            .filter(segment -> segment.table().holdsRecords())
            .map(segment -> Groups.read(segment, log))
            .toList();
    long[] sorted = all.stream().flatMapToLong(own -> Arrays.stream(own.hashes)).toArray();
    Arrays.parallelSort(sorted);
    long[] shared =
        IntStream.range(1, sorted.length)
            .filter(i -> sorted[i] == sorted[i - 1])
            .mapToLong(i -> sorted[i])
            .toArray();
    Overview overview = new Overview();
    all.forEach(own -> overview.plus(own.overview));
    return new Found(
        all.parallelStream().map(own -> own.rivals(shared)).toList(), overview.known());
  }

  @SuppressWarnings("ArrayRecordComponent") // They are never compared.
  private record Groups(Segment segment, long[] hashes, BitSet credits, Overview overview) {
    static Groups read(Segment segment, LogSnapshot log) {
      Set<Long> withdrawnFeeds = log.manifest().withdrawnFeeds();
      Groups groups =
          new Groups(
              segment, new long[Math.toIntExact(segment.rows())], new BitSet(), new Overview());
      int[] next = {0};
      try {
        Glance.through(
            log.folder(),
            segment,
            row -> {
              int index = next[0]++;
              if (!withdrawnFeeds.contains(row.feed())) {
                groups.hashes[index] =
                    Hashing.farmHashFingerprint64().hashUnencodedChars(row.group()).asLong();
                groups.credits.set(index, row.mayBeCredit());
                groups.overview.add(row);
              }
            });
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      return groups;
    }

    Rivals rivals(long[] shared) {
      BitSet rows = (BitSet) credits.clone();
      for (int row = 0; row < hashes.length; row++) {
        if (Arrays.binarySearch(shared, hashes[row]) >= 0) {
          rows.set(row);
        }
      }
      return new Rivals(segment, rows);
    }
  }
}
