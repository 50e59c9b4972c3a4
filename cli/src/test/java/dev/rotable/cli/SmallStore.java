package dev.rotable.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rotable.ingest.store.Store;
import dev.rotable.synthetic.Deployment;
import java.nio.file.Path;
import java.util.Map;

/** A small synthetic deployment loaded in the plainest way, for other ways to be compared with. */
public final class SmallStore {
  private static final Path ROOT = Child.SHARED.resolve("small-store");
  private static Map<String, String> views;

  private SmallStore() {}

  public static synchronized Map<String, String> views() {
    if (views == null) {
      Store.delete(ROOT);
      Deployment.defaults()
          .withParts(200)
          .withRecords(Long.getLong("rotable.records", 3000))
          .writeTo(ROOT.resolve("input"));
      Cli.ok("run", ROOT.resolve("input"), "--store", ROOT.resolve("store"), "--parallelism", 2);
      views = Views.digests(ROOT.resolve("store"));
    }
    return views;
  }

  public static Path folder() {
    return built().resolve("store");
  }

  public static Path input() {
    return built().resolve("input");
  }

  public static Path settings() {
    return input().resolve("rotable.yaml");
  }

  private static Path built() {
    assertThat(views()).isNotEmpty();
    return ROOT;
  }
}
