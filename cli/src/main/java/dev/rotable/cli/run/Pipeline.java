package dev.rotable.cli.run;

import dev.rotable.analytics.AnalysisJob;
import dev.rotable.cli.EngineLog;
import dev.rotable.ingest.engine.Engine;
import dev.rotable.ingest.fact.CurrentCount;
import dev.rotable.ingest.load.FileIngest;
import dev.rotable.ingest.load.Receipt;
import dev.rotable.ingest.load.SurveyedFile;
import dev.rotable.ingest.store.Durable;
import dev.rotable.ingest.store.Store;
import dev.rotable.sql.DatabaseBuilder;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** The stages of a run, on a store that no other run uses meanwhile. */
final class Pipeline implements AutoCloseable {
  private final Store store;
  private final Console console;
  private final Store.Turn turn;
  private final Engine engine;

  Pipeline(Store store, JobOptions options, Console console) {
    this.store = store;
    this.console = console;
    EngineLog.writeTo(store.folder().resolve("rotable.log"));
    engine = options.engine();
    turn =
        store.awaitTurn(
            () -> console.say("Waiting for another run on " + store.folder() + " to end"));
  }

  List<Receipt> ingest(List<SurveyedFile> files) {
    DemoCommand.refuseToMix(store, files);
    return console.during(
        "Loading " + files.size() + (files.size() == 1 ? " file" : " files"),
        progress -> new FileIngest(store.log(), engine, turn.scratch()).load(files, progress));
  }

  /** How many rows of each feed are current records. */
  Map<Long, Long> countCurrent() {
    return console.during(
        "Finding repeats", progress -> CurrentCount.of(store.log().snapshot(), engine, progress));
  }

  /** Publishes a new database, and returns the same counts as {@link #countCurrent}. */
  Map<Long, Long> analyze(Settings settings) {
    DatabaseBuilder.warmUp();
    AnalysisJob job = new AnalysisJob(settings.analysis(), settings.stages());
    AnalysisJob.Output output =
        console.during(
            "Analysing",
            progress -> job.run(store.log().snapshot(), engine, turn.scratch(), progress));
    console.during("Building the database", unused -> publish(output.tables()));
    return output.currentRecords();
  }

  /** The rename leaves a reader with the old file or the new one, and is never blocked by one. */
  private Path publish(Map<String, List<Path>> tables) {
    Path draft = turn.scratch().resolve("rotable.duckdb");
    DatabaseBuilder.build(draft, tables);
    try {
      // A program that wrote to the old file may have left a log that DuckDB would replay.
      Files.deleteIfExists(Path.of(store.database() + ".wal"));
      Durable.move(draft, store.database());
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot publish " + store.database() + ": " + e, e);
    }
    return store.database();
  }

  @Override
  public void close() {
    try (turn) {
      engine.close();
    }
  }
}
