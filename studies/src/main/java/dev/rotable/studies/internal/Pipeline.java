package dev.rotable.studies.internal;

import dev.rotable.analytics.AnalysisJob;
import dev.rotable.analytics.Stage;
import dev.rotable.cli.output.Words;
import dev.rotable.cli.run.Settings;
import dev.rotable.ingest.engine.Engine;
import dev.rotable.ingest.fact.CurrentCount;
import dev.rotable.ingest.kafka.KafkaIngest;
import dev.rotable.ingest.kafka.KafkaInput;
import dev.rotable.ingest.load.FileIngest;
import dev.rotable.ingest.load.Receipt;
import dev.rotable.ingest.load.SurveyedFile;
import dev.rotable.ingest.log.Compaction;
import dev.rotable.ingest.log.LogSnapshot;
import dev.rotable.ingest.store.Durable;
import dev.rotable.ingest.store.Lock;
import dev.rotable.ingest.store.RunHistory;
import dev.rotable.ingest.store.Store;
import dev.rotable.sql.DatabaseBuilder;
import dev.rotable.studies.Progress;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** The stages of a run, on a store that no other run uses meanwhile. */
final class Pipeline {
  private final Store store;
  private final Progress progress;
  private final Path scratch;
  private final Engine engine;
  private RunHistory.Run run;

  private Pipeline(
      Store store, Progress progress, Path scratch, Engine engine, RunHistory.Run run) {
    this.store = store;
    this.progress = progress;
    this.scratch = scratch;
    this.engine = engine;
    this.run = run;
  }

  /** Does the work, and enters it in the store's history. */
  static <T> T run(
      String command,
      Store store,
      Store.Turn turn,
      Engine engine,
      Progress progress,
      Function<Pipeline, T> work) {
    Pipeline pipeline =
        new Pipeline(store, progress, turn.scratch(), engine, store.history().start(command));
    T result;
    try {
      result = work.apply(pipeline);
    } catch (RuntimeException e) {
      store.history().append(pipeline.run.failed(e));
      throw e;
    }
    store.history().append(pipeline.run.succeeded());
    return result;
  }

  List<Receipt> ingest(List<SurveyedFile> files) {
    return noted(
        progress.during(
            "Loading " + Words.counted(files.size(), "file"),
            rows -> new FileIngest(store.log(), engine, scratch).load(files, rows)));
  }

  List<Receipt> ingest(KafkaInput input) {
    try (Lock unused = store.claimKafka()) {
      KafkaIngest ingest = new KafkaIngest(input, store.log());
      ingest.gaps().forEach(progress::say);
      return noted(progress.during("Reading Kafka", rows -> ingest.catchUp(engine, scratch, rows)));
    }
  }

  /** Merges the log's small segments. */
  void compact() {
    Compaction.run(store.log(), scratch);
  }

  /** How many rows of each feed are current records, as far as these receipts need. */
  Map<Long, Long> countCurrent(List<Receipt> receipts) {
    return receipts.stream().allMatch(receipt -> receipt.feed() == null)
        ? Map.of()
        : progress.during(
            "Finding repeats", rows -> CurrentCount.of(store.log().snapshot(), engine, rows));
  }

  /** Publishes a new database, and returns the same counts as {@link #countCurrent}. */
  Map<Long, Long> analyze(SettingsReader.Found found) {
    Settings settings = found.settings();
    compact();
    List<Stage> stages = new ArrayList<>(settings.stages());
    stages.add((unused, results) -> results.write("run", RunHistory.Run.class, history()));
    AnalysisJob job = new AnalysisJob(settings.analysis(), stages);
    LogSnapshot log = store.log().snapshot();
    AnalysisJob.Output output =
        progress.during("Analysing", rows -> job.run(log, engine, scratch, rows));
    progress.during(
        "Building the database",
        unused -> publish(output.tables(), LastAnalysis.inputs(log, found)));

    return output.currentRecords();
  }

  private List<Receipt> noted(List<Receipt> receipts) {
    run =
        run.read(
            run.rowsRead() + Receipt.read(receipts),
            run.rowsRejected() + Receipt.rejected(receipts));
    return receipts;
  }

  /** This run counts as succeeded, since the database is seen only if it does. */
  private List<RunHistory.Run> history() {
    return store.history().runs().stream()
        .map(past -> past.id().equals(run.id()) ? run.succeeded() : past)
        .toList();
  }

  /** The rename leaves a reader with the old file or the new one, and is never blocked by one. */
  private Path publish(Map<String, List<Path>> tables, String inputs) {
    Path draft = scratch.resolve("rotable.duckdb");
    DatabaseBuilder.build(draft, tables);
    try {
      // A program that wrote to the old file may have left a log that DuckDB would replay.
      Files.deleteIfExists(Path.of(store.database() + ".wal"));
      Durable.move(draft, store.database());
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot publish " + store.database() + ": " + e, e);
    }
    new LastAnalysis(store).noteDatabase(inputs);
    return store.database();
  }
}
