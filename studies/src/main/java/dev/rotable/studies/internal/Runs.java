package dev.rotable.studies.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.primitives.Ints;
import dev.rotable.cli.Feature.Period;
import dev.rotable.cli.match.DecisionsFiles;
import dev.rotable.cli.run.Settings;
import dev.rotable.cli.settings.SettingsFile;
import dev.rotable.ingest.engine.Engine;
import dev.rotable.ingest.kafka.KafkaInput;
import dev.rotable.ingest.load.Receipt;
import dev.rotable.ingest.load.SurveyedFile;
import dev.rotable.ingest.log.internal.Selection;
import dev.rotable.ingest.read.Extracts;
import dev.rotable.ingest.read.ReadSettings;
import dev.rotable.ingest.store.Durable;
import dev.rotable.ingest.store.Store;
import dev.rotable.report.Report;
import dev.rotable.schemas.InvalidInputException;
import dev.rotable.sql.Database;
import dev.rotable.sql.DatabaseBuilder;
import dev.rotable.studies.Loaded;
import dev.rotable.studies.Progress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.LongConsumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The runs that change a store. Each waits until no other is using the store. Each takes a {@code
 * closing} step, which is done before the store is let go and can still fail the run.
 *
 * @param config the settings file; null to look beside the inputs and in the store
 * @param opening told of the store once it exists, before any work on it
 */
public record Runs(
    Path folder,
    @Nullable Path config,
    Period period,
    Only only,
    Progress progress,
    Consumer<Store> opening) {
  private static final int MOST_LOCAL_TASKS = 8;

  /** Each task holds the part dictionary and one site's history, at ten million records. */
  private static final long HEAP_BYTES_A_TASK = 800L << 20;

  public Runs {
    LocalDate from = period.from();
    LocalDate to = period.to();
    if (from != null && to != null && to.isBefore(from)) {
      throw new InvalidInputException("--to " + to + " is before --from " + from);
    }
  }

  /** What an analysis does beyond the least that brings the database up to date. */
  public enum Extra {
    /** Analyses even if nothing has changed. */
    FORCE,
    /** Brings the report up to date too. */
    REPORT
  }

  public Settings settings(List<Path> inputs) {
    return find(inputs).settings();
  }

  /** Cleanses files into the log. */
  public Loaded load(
      List<Path> inputs,
      FileLoading loading,
      UnaryOperator<ReadSettings> reading,
      Supplier<Engine> engines,
      Consumer<Loaded> closing) {
    Settings settings = settings(inputs);
    List<SurveyedFile> files = survey(inputs, reading.apply(settings.reading()), progress);
    return ingest(inputs, settings, engines, pipeline -> pipeline.ingest(files, loading), closing);
  }

  /** Cleanses into the log all messages since the last time. */
  public Loaded catchUp(
      Function<ReadSettings, KafkaInput> kafka,
      Supplier<Engine> engines,
      Consumer<Loaded> closing) {
    Settings settings = settings(List.of());
    KafkaInput input = kafka.apply(settings.reading());
    return ingest(List.of(), settings, engines, pipeline -> pipeline.ingest(input), closing);
  }

  /** Tries the store's rejected messages again. Closing is told how many are still rejected. */
  public void retryRejected(
      Function<ReadSettings, KafkaInput> kafka, Supplier<Engine> engines, LongConsumer closing) {
    Store store = Store.open(folder);
    KafkaInput input = kafka.apply(settings(List.of()).reading());
    change("ingest", store, engines, pipeline -> closing.accept(pipeline.retryRejected(input)));
  }

  /**
   * Withdraws sources, analyses the store, and renews its report if it has one.
   *
   * @param rereads whether topics are to be read again from their start
   */
  public void forget(
      List<String> sources, boolean rereads, Supplier<Engine> engines, Consumer<Store> closing) {
    Store store = Store.open(folder);
    if (Selection.of(sources, store.log().manifest()).partitions().isEmpty() && rereads) {
      throw new InvalidInputException(
          "--reread is for topics. To read a file again, forget it and load it.");
    }
    SettingsReader.Found found = find(List.of());
    change(
        "forget",
        store,
        engines,
        pipeline -> {
          pipeline.forget(sources, rereads);
          pipeline.analyze(found);
          if (Files.exists(store.report())) {
            renewReport(store);
          }
          closing.accept(store);
        });
  }

  /** Loads files, analyses the store and writes the report. */
  public Loaded everything(
      List<Path> inputs,
      FileLoading loading,
      UnaryOperator<ReadSettings> reading,
      Engine engine,
      Consumer<Loaded> closing) {
    SettingsReader.Found found = find(inputs);
    List<SurveyedFile> files = survey(inputs, reading.apply(found.settings().reading()), progress);
    Store store = admitted(found.settings());
    try (Store.Turn turn = awaitTurn(store)) {
      return Pipeline.run(
          "run",
          store,
          turn,
          engine,
          progress,
          pipeline -> {
            DatabaseBuilder.warmUp();
            List<Receipt> receipts = pipeline.ingest(files, loading);
            rememberSettings(inputs, store);
            Loaded loaded = new Loaded(receipts, pipeline.analyze(found), pipeline.warnings());
            renewReport(store);
            closing.accept(loaded);
            return loaded;
          });
    }
  }

  /** Returns false, without starting an engine or closing, if the results were up to date. */
  public boolean analyze(Set<Extra> extras, Supplier<Engine> engines, Consumer<Store> closing) {
    Store store = Store.open(folder);
    SettingsReader.Found found = find(List.of());
    try (Store.Turn turn = awaitTurn(store)) {
      LastAnalysis last = new LastAnalysis(store);
      if (!extras.contains(Extra.FORCE) && last.isCurrent(found)) {
        progress.say(
            "Nothing to analyse: no records or settings have changed since the last analysis."
                + " --force analyses anyway.");
        if (extras.contains(Extra.REPORT) && !last.hasCurrentReport()) {
          renewReport(store);
        }
        return false;
      }
      DatabaseBuilder.warmUp();
      try (Engine engine = engines.get()) {
        return Pipeline.run(
            "analyze",
            store,
            turn,
            engine,
            progress,
            pipeline -> {
              pipeline.analyze(found);
              if (extras.contains(Extra.REPORT)) {
                renewReport(store);
              }
              closing.accept(store);
              return true;
            });
      }
    }
  }

  /**
   * Flink inside this process, with a task for each core up to eight, as far as the heap allows.
   */
  public static Engine localEngine() {
    Runtime java = Runtime.getRuntime();
    long tasks = Math.min(java.availableProcessors(), java.maxMemory() / HEAP_BYTES_A_TASK);
    return Engine.embedded(Ints.constrainToRange((int) tasks, 1, MOST_LOCAL_TASKS));
  }

  /** Checks that every file can be read, and passes on what the reader has to say of them. */
  public static List<SurveyedFile> survey(
      List<Path> inputs, ReadSettings settings, Progress progress) {
    List<SurveyedFile> files = SurveyedFile.all(inputs, settings);
    files.stream()
        .flatMap(file -> file.extracts().stream())
        .forEach(
            extract ->
                extract
                    .notices()
                    .forEach(notice -> progress.say(extract.source() + ": " + notice)));
    Extracts.unusedEntries(
            files.stream().flatMap(file -> file.extracts().stream()).toList(), settings)
        .forEach(progress::say);
    return files;
  }

  public static Path writeReport(Store store, @Nullable Path config, Progress progress) {
    try (Database database = CurrentResults.open(store, config, progress)) {
      return progress.during(
          "Writing the report",
          unused -> {
            Durable.replace(store.report(), Report.html(database).getBytes(UTF_8));
            return store.report();
          });
    }
  }

  private Loaded ingest(
      List<Path> inputs,
      Settings settings,
      Supplier<Engine> engines,
      Function<Pipeline, List<Receipt>> read,
      Consumer<Loaded> closing) {
    Store store = admitted(settings);
    try (Engine engine = engines.get();
        Store.Turn turn = awaitTurn(store)) {
      return Pipeline.run(
          "ingest",
          store,
          turn,
          engine,
          progress,
          pipeline -> {
            List<Receipt> receipts = read.apply(pipeline);
            rememberSettings(inputs, store);
            pipeline.compact();
            Loaded loaded =
                new Loaded(receipts, pipeline.countCurrent(receipts), pipeline.warnings());
            closing.accept(loaded);
            return loaded;
          });
    }
  }

  private void change(
      String command, Store store, Supplier<Engine> engines, Consumer<Pipeline> work) {
    try (Store.Turn turn = awaitTurn(store);
        Engine engine = engines.get()) {
      Pipeline.run(
          command,
          store,
          turn,
          engine,
          progress,
          pipeline -> {
            work.accept(pipeline);
            return store;
          });
    }
  }

  private SettingsReader.Found find(List<Path> inputs) {
    return SettingsReader.read(config, inputs, folder, period, only, progress);
  }

  private Store admitted(Settings settings) {
    Store store = Store.openOrCreate(folder);
    SyntheticStores.admit(store, settings, progress);
    return store;
  }

  private Store.Turn awaitTurn(Store store) {
    opening.accept(store);
    return store.awaitTurn(() -> progress.say("Waiting for another run on " + folder + " to end"));
  }

  private void renewReport(Store store) {
    writeReport(store, config, progress);
    new LastAnalysis(store).noteReport();
  }

  private void rememberSettings(List<Path> inputs, Store target) {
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
}
