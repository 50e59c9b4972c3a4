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
import dev.rotable.ingest.log.LogTable;
import dev.rotable.ingest.log.Segment;
import dev.rotable.ingest.log.internal.Forgetting;
import dev.rotable.ingest.store.Durable;
import dev.rotable.ingest.store.Lock;
import dev.rotable.ingest.store.RunHistory;
import dev.rotable.ingest.store.Store;
import dev.rotable.sql.DatabaseBuilder;
import dev.rotable.studies.Progress;
import dev.rotable.studies.internal.causes.CauseSteps;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.LongConsumer;

/** The stages of a run, on a store that no other run uses meanwhile. */
final class Pipeline {
  private final Store store;
  private final Progress progress;
  private final Path scratch;
  private final Engine engine;
  private final List<String> warnings = new ArrayList<>();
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
      try {
        store.history().append(pipeline.run.failed(e));
      } catch (UncheckedIOException diskMayBeFull) {
        e.addSuppressed(diskMayBeFull);
      }
      throw e;
    }
    store.history().append(pipeline.run.succeeded());
    return result;
  }

  List<Receipt> ingest(List<SurveyedFile> files, FileLoading loading) {
    FileIngest ingest = new FileIngest(store.log(), engine, scratch);
    return read(
        "Loading " + Words.counted(files.size(), "file"),
        (rows, say) ->
            ingest.load(
                files,
                loading.replaces(),
                new Forgetting(run.id(), say),
                rows,
                found -> {
                  loading.refuseIfStrict(found);
                  found.forEach(warning -> warnings.add(warning.sentences()));
                }));
  }

  /** The exports that looked incomplete. */
  List<String> warnings() {
    return List.copyOf(warnings);
  }

  List<Receipt> ingest(KafkaInput input) {
    try (Lock unused = store.claimKafka()) {
      KafkaIngest ingest = new KafkaIngest(input, store.log(), run.id(), progress::say);
      return read(
          "Reading Kafka",
          (rows, say) -> {
            List<Receipt> receipts = ingest.catchUp(engine, scratch, rows);
            ingest.gaps().forEach(say);
            return receipts;
          });
    }
  }

  /** Returns how many messages are still rejected. */
  long retryRejected(KafkaInput input) {
    List<Receipt> tried =
        read(
            "Trying rejected messages again",
            (rows, say) -> KafkaIngest.retryRejected(input, store.log(), scratch));
    long rejected = Receipt.rejected(tried);
    progress.say(
        String.format(
            Locale.ROOT,
            "%s tried again: %,d accepted, %,d still rejected",
            Words.counted(Receipt.read(tried), "message"),
            Receipt.read(tried) - rejected,
            rejected));
    return rejected;
  }

  void forget(List<String> sources, boolean rereads) {
    // A job that is reading would go on from where it is.
    try (Lock unused = rereads ? store.claimKafka() : null) {
      new Forgetting(run.id(), progress::say).forget(store.log(), sources, rereads);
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
        unused -> publish(output.tables(), found.only(), LastAnalysis.inputs(log, found)));

    return output.currentRecords();
  }

  /** Runs a step that adds to the log. What it has to say waits until its progress line is gone. */
  private List<Receipt> read(
      String activity, BiFunction<LongConsumer, Consumer<String>, List<Receipt>> step) {
    List<String> said = new ArrayList<>();
    long deletionsBefore = deletions();
    List<Receipt> receipts = progress.during(activity, rows -> step.apply(rows, said::add));
    said.forEach(progress::say);
    if (deletions() > deletionsBefore) {
      progress.say(
          Words.counted(deletions() - deletionsBefore, "deletion")
              + " logged. A deletion is no record, and counts under \"repeated or superseded\".");
    }
    run =
        run.read(
            run.rowsRead() + Receipt.read(receipts),
            run.rowsRejected() + Receipt.rejected(receipts));
    return receipts;
  }

  private long deletions() {
    return store.log().manifest().segments().stream()
        .filter(segment -> segment.table() == LogTable.DELETION)
        .mapToLong(Segment::rows)
        .sum();
  }

  /** This run counts as succeeded, since the database is seen only if it does. */
  private List<RunHistory.Run> history() {
    return store.history().runs().stream()
        .map(past -> past.id().equals(run.id()) ? run.succeeded() : past)
        .toList();
  }

  /** The rename leaves a reader with the old file or the new one, and is never blocked by one. */
  private Path publish(Map<String, List<Path>> tables, Only only, String inputs) {
    Path draft = scratch.resolve("rotable.duckdb");
    DatabaseBuilder.build(draft, tables, CauseSteps.ALL, only.leftOut());
    try {
      new LastAnalysis(store).clear();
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
