package dev.rotable.cli;

import dev.rotable.ingest.store.Store;
import java.nio.file.Path;

/** The demo's store, built once for all tests, which must not change it. */
public final class DemoStore {
  private static final Path FOLDER = Child.SHARED.resolve("demo-store");
  private static Cli run;

  private DemoStore() {}

  public static synchronized Path folder() {
    if (run == null) {
      Store.delete(FOLDER);
      run = Cli.ok("demo", "--store", FOLDER);
    }
    return FOLDER;
  }

  /** The generated records; their ground truth is in its folder {@code truth}. */
  public static Path input() {
    return folder().resolve("demo-input");
  }

  public static String summary() {
    folder();
    return run.err();
  }
}
