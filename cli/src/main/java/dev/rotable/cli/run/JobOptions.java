package dev.rotable.cli.run;

import dev.rotable.cli.Feature;
import dev.rotable.cli.FlinkMain;
import dev.rotable.cli.StoreOption;
import dev.rotable.cli.match.DecisionsFiles;
import dev.rotable.cli.settings.Range;
import dev.rotable.cli.settings.Section;
import dev.rotable.cli.settings.SettingsFile;
import dev.rotable.ingest.engine.Engine;
import dev.rotable.ingest.store.Store;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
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
          "Parallel tasks (default: one for each core, at most 8; on a cluster, 2). Results do not"
              + " depend on it.")
  private @Nullable Integer parallelism;

  @Option(
      names = "--flink",
      paramLabel = "ADDRESS",
      description =
          "Run on the session cluster at HOST:PORT, which must see the store and the inputs at the"
              + " same paths.")
  private @Nullable String cluster;

  public StoreOption store() {
    return store;
  }

  void rememberSettings(List<Path> inputs, Store target) {
    if (inputs.isEmpty()) {
      return;
    }
    DecisionsFiles.remember(inputs, target);
    if (config == null) {
      SettingsFile.beside(inputs)
          .ifPresentOrElse(
              file -> SettingsFile.remember(file, target), () -> SettingsFile.forget(target));
    }
  }

  public Settings settings(List<Path> inputs, Feature.Period period, Console console) {
    Optional<Path> file = SettingsFile.find(config, inputs, store.folder());
    file.ifPresent(found -> console.say("Settings: " + found));
    DecisionsFiles.find(inputs, store.folder())
        .forEach(found -> console.say("Match decisions: " + found));
    return Settings.from(
        file.map(Section::read).orElseGet(Section::empty), inputs, store.folder(), period);
  }

  public boolean isOnCluster() {
    return cluster != null || FlinkMain.hasStarted();
  }

  public Engine engine() {
    OptionalInt tasks =
        parallelism == null
            ? OptionalInt.empty()
            : OptionalInt.of((int) Range.from(1, MOST_TASKS).check("--parallelism", parallelism));
    if (cluster != null) {
      return Engine.remote(cluster, jobJar(), tasks.orElse(2));
    }
    return FlinkMain.hasStarted()
        ? Engine.ofFlinkClient(tasks)
        : Engine.embedded(tasks.orElse(Math.min(8, Runtime.getRuntime().availableProcessors())));
  }

  /** It is built and installed beside this program's own jar. */
  private static Path jobJar() {
    var location = JobOptions.class.getProtectionDomain().getCodeSource().getLocation();
    return Path.of(URI.create(location.toString())).resolveSibling("rotable-job.jar");
  }
}
