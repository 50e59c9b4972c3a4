package dev.rotable.studies.internal;

import dev.rotable.cli.output.Words;
import dev.rotable.ingest.log.Load;
import dev.rotable.ingest.log.Manifest;
import dev.rotable.ingest.log.Segment;
import dev.rotable.ingest.log.internal.Gap;
import dev.rotable.ingest.log.internal.LogCheck;
import dev.rotable.ingest.store.Store;
import dev.rotable.sql.Database;
import dev.rotable.studies.Progress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Checks a store's log against its manifest, and its database against what was published. */
public final class StoreCheck {
  private StoreCheck() {}

  /** Returns what is wrong, each with its remedy, and says what else the user should know. */
  public static List<String> faults(Store store, Progress progress) {
    // A backup may be read-only, and then no one is changing it.
    try (Store.Turn unused =
        Files.isWritable(store.folder())
            ? store.awaitTurn(
                () -> progress.say("Waiting for another run on " + store.folder() + " to end"))
            : null) {
      Manifest manifest = store.log().manifest();
      List<String> faults = ofLog(store, manifest);
      if (faults.isEmpty()) {
        progress.say(
            "The record log is whole: "
                + Words.counted(manifest.segments().stream().mapToLong(Segment::rows).sum(), "row")
                + " in "
                + Words.counted(manifest.segments().size(), "segment")
                + ".");
      }
      long unchecked =
          manifest.loads().stream()
              .filter(load -> load.columns() == null)
              .map(Load::content)
              .distinct()
              .count();
      if (unchecked > 0) {
        progress.say(
            "An earlier release loaded "
                + Words.counted(unchecked, "file")
                + ", and could miss rows of one that was still being written. Loading a file with"
                + " --replace reads it again.");
      }
      manifest.gaps().stream()
          .filter(gap -> !gap.isForgotten())
          .map(Gap::sentence)
          .forEach(progress::say);
      LastAnalysis last = new LastAnalysis(store);
      if (!Files.exists(store.database())) {
        progress.say("There are no results yet. \"rotable analyze\" makes them.");
      } else if (!opens(store)) {
        faults.add(
            store.database()
                + ": cannot be read. \"rotable analyze --force\" makes it again from the log.");
      } else if (last.hasOtherDatabase()) {
        faults.add(
            store.database()
                + ": is not the file that the last analysis noted. \"rotable analyze\" makes it"
                + " again from the log.");
      }
      return faults;
    }
  }

  private static List<String> ofLog(Store store, Manifest manifest) {
    LogCheck check = new LogCheck(store.log(), manifest);
    List<String> faults = new ArrayList<>();
    for (Segment segment : check.damaged()) {
      Path file = store.log().segments().resolve(segment.file());
      faults.add(
          file
              + ": "
              + (Files.exists(file) ? "damaged" : "missing")
              + ". Restore it from a backup, or load its rows again.");
    }
    faults.addAll(check.shortfalls());
    if (!faults.isEmpty() && check.shortfalls().isEmpty()) {
      faults.add(
          "Only withdrawn rows are lost. Loading any of the store's files again mends the log.");
    }
    return faults;
  }

  private static boolean opens(Store store) {
    try (Database unused = Database.open(store.database())) {
      return true;
    } catch (RuntimeException unreadable) {
      return false;
    }
  }
}
