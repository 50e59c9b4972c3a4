package dev.rotable.cli;

import static java.nio.file.StandardWatchEventKinds.ENTRY_CREATE;
import static java.nio.file.StandardWatchEventKinds.ENTRY_MODIFY;

import dev.rotable.ingest.log.Manifest;
import dev.rotable.ingest.log.RecordLog;
import dev.rotable.ingest.store.Store;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.WatchKey;
import java.nio.file.WatchService;
import java.util.Random;
import java.util.concurrent.TimeUnit;

/** Kills processes of the product at seeded moments, and counts those that it hit. */
final class Killer {
  private static final int ALL = Integer.getInteger("rotable.kills", 0);

  private final Random random = new Random(Long.getLong("rotable.seed", 1));
  private final String victim;
  private final int wanted;
  private int tries;
  private int kills;

  /** It wants a share of the kills that {@code bench/faults} asks for, and else just one. */
  Killer(String victim, int percent) {
    this.victim = victim;
    wanted = Math.max(1, (ALL * percent + 99) / 100);
  }

  /** A process may end before its moment comes, and then another is tried. */
  boolean wantsMore() {
    return kills < wanted && tries < 2 * wanted;
  }

  /** Whether the views are due to be compared: after every fifth try, and the last. */
  boolean isDue() {
    return tries % 5 == 0 || !wantsMore();
  }

  void killWithin(int millis, Child child) throws InterruptedException {
    child.process().waitFor(random.nextInt(millis), TimeUnit.MILLISECONDS);
    boolean wasAlive = child.process().isAlive();
    child.close();
    count(wasAlive, "");
  }

  /**
   * Runs a command, and kills it at any moment or, as often, at one of the first changes that it
   * makes in the log's folder. A commit is too short to be hit by chance.
   */
  void killAroundCommit(Path store, Object... command) throws IOException, InterruptedException {
    RecordLog log = Store.openOrCreate(store).log();
    Manifest before = log.manifest();
    try (WatchService watch = store.getFileSystem().newWatchService()) {
      Files.createDirectories(log.folder()).register(watch, ENTRY_CREATE, ENTRY_MODIFY);
      Child child = Child.rotable(command);
      if (random.nextBoolean()) {
        child
            .awaitOutput("Settings")
            .process()
            .waitFor(random.nextInt(5000), TimeUnit.MILLISECONDS);
      } else {
        for (int changes = 1 + random.nextInt(3); changes > 0 && child.process().isAlive(); ) {
          WatchKey key = watch.poll(100, TimeUnit.MILLISECONDS);
          if (key != null) {
            changes -= key.pollEvents().size();
            key.reset();
          }
        }
      }
      boolean wasAlive = child.process().isAlive();
      child.close();
      count(
          wasAlive,
          log.manifest().loads().equals(before.loads())
              ? " before its commit"
              : " after its commit");
    }
  }

  private void count(boolean wasAlive, String when) {
    tries++;
    kills += wasAlive ? 1 : 0;
    System.out.println(
        wasAlive ? "fault: kill -9 of " + victim + when : "fault: none, " + victim + " had ended");
  }
}
