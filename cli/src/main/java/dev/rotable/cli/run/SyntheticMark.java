package dev.rotable.cli.run;

import dev.rotable.cli.StoreOption;
import dev.rotable.ingest.store.Durable;
import dev.rotable.ingest.store.Store;
import dev.rotable.schemas.InvalidInputException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Keeps synthetic and real records apart, and a store that ever held synthetic ones marked so. */
public final class SyntheticMark {
  private static final String FILE = "synthetic";

  private SyntheticMark() {}

  static boolean isOn(Path storeFolder) {
    return Files.exists(storeFolder.resolve(FILE));
  }

  static void refuseRealStore(Store store) {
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
  public static void admit(Store store, Settings settings, Console console) {
    if (settings.isSynthetic() ? holdsRealRecords(store) : isOn(store.folder())) {
      String mix =
          store.folder()
              + (settings.isSynthetic()
                  ? ": holds records that are not marked synthetic, and these are."
                  : ": holds synthetic records, such as the demo's, and these are not marked so.");
      if (store.folder().equals(new StoreOption().folder())) {
        throw new InvalidInputException(
            mix + " Name another store with --store, or delete this one.");
      }
      console.say("Warning: " + mix + " The results will mix them.");
    }
    if (settings.isSynthetic() && !isOn(store.folder())) {
      Durable.replace(store.folder().resolve(FILE), new byte[0]);
    }
  }

  private static boolean holdsRealRecords(Store store) {
    return !isOn(store.folder()) && !store.log().manifest().segments().isEmpty();
  }
}
