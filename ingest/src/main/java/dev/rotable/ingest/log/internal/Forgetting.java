package dev.rotable.ingest.log.internal;

import static java.util.stream.Collectors.toSet;

import dev.rotable.ingest.log.Load;
import dev.rotable.ingest.log.Manifest;
import dev.rotable.ingest.log.Position;
import dev.rotable.ingest.log.RecordLog;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Withdraws sources, as changes to the manifest. Their rows stay in the segments, and the store
 * gives the results that it would if they had never been loaded.
 *
 * @param run the id of the run that does it
 * @param say hears what was withdrawn, and what was not
 */
public record Forgetting(String run, Consumer<String> say) {
  /**
   * Commits the withdrawal. The caller must have the store's turn.
   *
   * @param rereads whether the topics are to be read again from their start
   */
  public void forget(RecordLog log, List<String> names, boolean rereads) {
    List<String> said = new ArrayList<>();
    Forgetting draft = new Forgetting(run, said::add);
    log.commit(
        before -> {
          Selection chosen = Selection.of(names, before);
          Manifest after =
              draft.withoutFiles(draft.withoutLoads(before, chosen.sheets()), chosen.files());
          return chosen.partitions().isEmpty()
              ? after
              : draft.withoutPartitions(
                  after, new LogCheck(log, after), chosen.partitions(), rereads);
        });
    said.forEach(say);
    LogCheck.dropReplacedSegments(log, say);
  }

  /** A reading goes with the last file that has its content. */
  public Manifest withoutFiles(Manifest manifest, List<HeldFile> gone) {
    Map<String, HeldFile> staying = new HashMap<>();
    manifest.heldFiles().stream()
        .filter(file -> !gone.contains(file))
        .forEach(file -> staying.put(file.content(), file));
    Set<String> contents = new HashSet<>();
    for (HeldFile file : gone) {
      HeldFile copy = staying.get(file.content());
      if (copy == null) {
        contents.add(file.content());
      } else {
        say.accept(
            file.name()
                + ": the rows that it held still count, because "
                + copy.path()
                + " was loaded with the same content. Forget that file too to withdraw them.");
      }
    }
    return withoutLoads(
        manifest.withFiles(List.of(), gone),
        manifest.loads().stream().filter(load -> contents.contains(load.content())).toList());
  }

  private Manifest withoutLoads(Manifest manifest, List<Load> gone) {
    Manifest after =
        manifest.withdrawing(
            gone.stream().map(Load::feed).collect(toSet()),
            gone.stream().map(load -> entry(load.source(), load.rowsRead())).toList());
    Set<String> read = after.loads().stream().map(Load::content).collect(toSet());
    return after.withFiles(
        List.of(), after.files().stream().filter(file -> !read.contains(file.content())).toList());
  }

  private Manifest withoutPartitions(
      Manifest manifest, LogCheck rows, List<String> partitions, boolean rereads) {
    Set<Long> feeds = new HashSet<>();
    List<Withdrawal> entries = new ArrayList<>();
    manifest
        .messagesHeld()
        .forEach(
            (partition, held) -> {
              if (partitions.contains(partition) && held > 0) {
                feeds.addAll(rows.feedsOf(partition));
                entries.add(entry(partition, held));
              }
            });
    Map<String, Position> rewound = new HashMap<>();
    manifest
        .positions()
        .forEach(
            (key, position) -> {
              if (rereads && partitions.contains(Position.source(key))) {
                rewound.put(key, position.movedTo(0).inLoad(0, 0));
              }
            });
    say.accept(
        rereads
            ? "The next run that reads Kafka begins at the first message that Kafka still has."
            : "Messages that come from now on will count. --reread would have the earlier ones read"
                + " again.");
    return manifest
        .withdrawing(feeds, entries)
        .withPositions(rewound)
        .withGaps(gap -> partitions.contains(gap.source()) ? gap.forgotten() : gap, List.of());
  }

  private Withdrawal entry(String source, long rows) {
    say.accept(
        String.format(
            Locale.ROOT,
            "%s: withdrew %,d %s loaded earlier.",
            source,
            rows,
            rows == 1 ? "row" : "rows"));
    return new Withdrawal(run, source, rows);
  }
}
