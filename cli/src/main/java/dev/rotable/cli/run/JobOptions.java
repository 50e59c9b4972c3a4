package dev.rotable.cli.run;

import dev.rotable.cli.Feature;
import dev.rotable.cli.StoreOption;
import dev.rotable.cli.settings.Range;
import dev.rotable.cli.settings.Section;
import dev.rotable.ingest.engine.Engine;
import dev.rotable.ingest.store.Store;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags of every command that runs a Flink job. */
public final class JobOptions {
  private static final int MOST_TASKS = 128;

  @Mixin private StoreOption store;

  @Option(
      names = "--config",
      paramLabel = "FILE",
      description = "Settings (default: the rotable.yaml of the input folder).")
  private @Nullable Path config;

  @Option(
      names = "--parallelism",
      paramLabel = "N",
      description =
          "Parallel tasks (default: one for each core, at most 8). Results do not depend on it.")
  private int parallelism = Math.min(8, Runtime.getRuntime().availableProcessors());

  public StoreOption store() {
    return store;
  }

  void rememberSettings(List<Path> inputs, Store target) {
    if (config == null) {
      SettingsFile.beside(inputs)
          .ifPresentOrElse(
              file -> SettingsFile.remember(file, target), () -> SettingsFile.forget(target));
    }
  }

  public Settings settings(List<Path> inputs, Feature.Period period, Console console) {
    Optional<Path> file = SettingsFile.find(config, inputs, store.folder());
    file.ifPresent(found -> console.say("Settings: " + found));
    return Settings.from(
        file.map(Section::read).orElseGet(Section::empty), inputs, store.folder(), period);
  }

  public Engine engine() {
    Range.from(1, MOST_TASKS).check("--parallelism", parallelism);
    return Engine.embedded(parallelism);
  }
}
