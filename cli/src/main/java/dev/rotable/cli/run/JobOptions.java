package dev.rotable.cli.run;

import dev.rotable.cli.EngineLog;
import dev.rotable.cli.Feature;
import dev.rotable.cli.FlinkMain;
import dev.rotable.cli.StoreOption;
import dev.rotable.cli.settings.Range;
import dev.rotable.ingest.engine.Engine;
import dev.rotable.ingest.store.Store;
import dev.rotable.studies.internal.Only;
import dev.rotable.studies.internal.Runs;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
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
          "Parallel tasks (default: one for each core, at most 8, and fewer with a small heap; on a"
              + " cluster, 2). Results do not depend on it.")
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

  public Settings settings(List<Path> inputs, Feature.Period period, Console console) {
    return runs(period, console).settings(inputs);
  }

  Runs runs(Feature.Period period, Console console) {
    return runs(period, Only.EVERYTHING, console);
  }

  Runs runs(Feature.Period period, Only only, Console console) {
    return new Runs(store.folder(), config, period, only, console, this::begin);
  }

  public boolean isOnCluster() {
    return cluster != null || FlinkMain.hasStarted();
  }

  public Engine engine() {
    OptionalInt tasks = tasks();
    if (cluster != null) {
      return Engine.remote(cluster, jobJar(), tasks.orElse(2));
    }
    if (FlinkMain.hasStarted()) {
      return Engine.ofFlinkClient(tasks);
    }
    return tasks.isEmpty() ? Runs.localEngine() : Engine.embedded(tasks.getAsInt());
  }

  private void begin(Store opened) {
    tasks(); // Refuses a bad flag even in a run that turns out to need no engine.
    EngineLog.writeTo(opened.folder().resolve("rotable.log"));
  }

  private OptionalInt tasks() {
    return parallelism == null
        ? OptionalInt.empty()
        : OptionalInt.of((int) Range.from(1, MOST_TASKS).check("--parallelism", parallelism));
  }

  /** It is built and installed beside this program's own jar. */
  private static Path jobJar() {
    var location = JobOptions.class.getProtectionDomain().getCodeSource().getLocation();
    return Path.of(URI.create(location.toString())).resolveSibling("rotable-job.jar");
  }
}
