package dev.rotable.studies.internal;

import dev.rotable.cli.run.Settings;
import dev.rotable.ingest.store.Durable;
import dev.rotable.ingest.store.Store;
import dev.rotable.schemas.InvalidInputException;
import dev.rotable.studies.Progress;
import dev.rotable.studies.Studies;
import java.nio.file.Files;
import java.nio.file.Path;

/** Keeps synthetic and real records apart, and a store that ever held synthetic ones marked so. */
public final class SyntheticStores {
  private static final String FILE = "synthetic";

  private SyntheticStores() {}

  static boolean isOn(Path storeFolder) {
    return Files.exists(storeFolder.resolve(FILE));
  }

  public static void refuseRealStore(Store store) {
    if (holdsRealRecords(store)) {
      throw new InvalidInputException(
          store.folder()
              + ": holds other records, which synthetic ones must not join. Name a new store with"
              + " --store.");
    }
  }

  /**
   * Call before a load. In the default store, a mix is what happens by accident after the demo, and
   * is refused. In a store that the user named, it is pointed out.
   */
  public static void admit(Store store, Settings settings, Progress progress) {
    if (settings.isSynthetic() ? holdsRealRecords(store) : isOn(store.folder())) {
      String mix =
          store.folder()
              + (settings.isSynthetic()
                  ? ": holds records that are not marked synthetic, and these are."
                  : ": holds synthetic records, such as the demo's, and these are not marked so.");
      if (store.folder().equals(Studies.DEFAULT_FOLDER)) {
        throw new InvalidInputException(
            mix + " Name another store with --store, or delete this one.");
      }
      progress.say("Warning: " + mix + " The results will mix them.");
    }
    if (settings.isSynthetic() && !isOn(store.folder())) {
      Durable.replace(store.folder().resolve(FILE), new byte[0]);
    }
  }

  private static boolean holdsRealRecords(Store store) {
    return !isOn(store.folder()) && !store.log().manifest().segments().isEmpty();
  }
}
