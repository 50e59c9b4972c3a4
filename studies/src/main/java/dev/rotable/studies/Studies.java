package dev.rotable.studies;

import dev.rotable.cli.Feature.Period;
import dev.rotable.ingest.engine.Engine;
import dev.rotable.ingest.store.Store;
import dev.rotable.sql.Database;
import dev.rotable.studies.internal.CurrentResults;
import dev.rotable.studies.internal.FileLoading;
import dev.rotable.studies.internal.Only;
import dev.rotable.studies.internal.Runs;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Rotable for a Java program: loads records into a store, analyses them, and asks {@link
 * Question}s. It holds nothing open between calls, and takes turns with commands that use the same
 * store.
 */
public final class Studies implements StoredResults {
  /** The store of a command that names none. */
  public static final Path DEFAULT_FOLDER = Path.of("rotable-store");

  private final Path folder;
  private @Nullable Path settings;
  private Progress progress = Progress.SILENT;
  private Supplier<Engine> engines = Runs::localEngine;
  private Period period = Period.ALL;
  private Only only = Only.EVERYTHING;

  private Studies(Path folder) {
    this.folder = folder;
  }

  /** The store in this folder, which the first load makes. */
  public static Studies of(Path folder) {
    return new Studies(folder);
  }

  /** The settings file, as {@code --config} names it. */
  public Studies settings(@Nullable Path settings) {
    this.settings = settings;
    return this;
  }

  public Studies progress(Progress progress) {
    this.progress = progress;
    return this;
  }

  /** Starts the engine of each load and analysis, which closes it. By default it is embedded. */
  public Studies engines(Supplier<Engine> engines) {
    this.engines = engines;
    return this;
  }

  /**
   * The deployment to analyse, as {@code --from} and {@code --to} give it. Null leaves an end open.
   */
  public Studies period(@Nullable LocalDate from, @Nullable LocalDate to) {
    period = new Period(from, to);
    return this;
  }

  /** What each analysis computes, as {@code --only} names it. */
  public Studies only(String... topics) {
    only = Only.of(List.of(topics));
    return this;
  }

  /** Cleanses files, or folders of them, into the store's log. */
  public Loaded load(Path... inputs) {
    return runs()
        .load(List.of(inputs), FileLoading.ADDING, UnaryOperator.identity(), engines, loaded -> {});
  }

  /** The same, in place of what was loaded from the same paths before. */
  public Loaded replace(Path... inputs) {
    return runs()
        .load(
            List.of(inputs),
            FileLoading.REPLACING,
            UnaryOperator.identity(),
            engines,
            loaded -> {});
  }

  /** Withdraws files, folders or topics, and brings the results up to date. */
  public void forget(String... sources) {
    runs().forget(List.of(sources), false, engines, store -> {});
  }

  /** Brings the results up to date. Returns false, at once, if they already were. */
  public boolean analyze() {
    return runs().analyze(Set.of(), engines, store -> {});
  }

  /** Analyses even if nothing has changed. */
  public void forceAnalysis() {
    runs().analyze(Set.of(Runs.Extra.FORCE), engines, store -> {});
  }

  /** Writes the report from the results, and returns its file. */
  public Path report() {
    return Runs.writeReport(Store.open(folder), settings, progress);
  }

  public <A> A ask(Question<A> question) {
    return question.ask(this, progress);
  }

  @Override
  public Path folder() {
    return folder;
  }

  @Override
  public Database database() {
    return CurrentResults.open(Store.open(folder), settings, progress);
  }

  private Runs runs() {
    return new Runs(folder, settings, period, only, progress, store -> {});
  }
}
