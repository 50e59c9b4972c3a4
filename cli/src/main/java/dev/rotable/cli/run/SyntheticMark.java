package dev.rotable.cli.run;

import dev.rotable.ingest.store.Store;
import dev.rotable.studies.internal.SyntheticStores;

/** Keeps synthetic and real records apart. */
public final class SyntheticMark {
  private SyntheticMark() {}

  /** Call before a load. Refuses a mix in the default store, and points it out in any other. */
  public static void admit(Store store, Settings settings, Console console) {
    SyntheticStores.admit(store, settings, console);
  }
}
