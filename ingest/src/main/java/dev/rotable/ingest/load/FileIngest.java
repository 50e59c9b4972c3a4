package dev.rotable.ingest.load;

import static java.util.stream.Collectors.toSet;

import dev.rotable.ingest.engine.Engine;
import dev.rotable.ingest.engine.Shares;
import dev.rotable.ingest.load.internal.LoadWarning;
import dev.rotable.ingest.log.Load;
import dev.rotable.ingest.log.Manifest;
import dev.rotable.ingest.log.RecordLog;
import dev.rotable.ingest.log.internal.Forgetting;
import dev.rotable.ingest.log.internal.LogCheck;
import dev.rotable.ingest.log.internal.LoggedRows;
import dev.rotable.ingest.read.Extract;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import org.apache.flink.api.common.JobExecutionResult;
import org.apache.flink.api.common.typeinfo.Types;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;

/** The ingest job for files: read, cleanse, and append to the log, all or nothing. */
public final class FileIngest {
  private final RecordLog log;
  private final Engine engine;
  private final Path staging;

  public FileIngest(RecordLog log, Engine engine, Path staging) {
    this.log = log;
    this.engine = engine;
    this.staging = staging;
  }

  /**
   * Loads the files, later ones counting as the later load. A file that the log already holds is
   * not read again, unless the settings for reading have changed: then the new reading replaces the
   * old one, in its place. Content that comes again after other content is a new load.
   */
  public List<Receipt> load(List<SurveyedFile> files, LongConsumer progress) {
    return load(files, false, new Forgetting("", line -> {}), progress);
  }

  /**
   * The same. A file whose rows were in a damaged segment is read again too.
   *
   * @param replaces whether each file takes the place of what was loaded from its path before
   */
  public List<Receipt> load(
      List<SurveyedFile> files, boolean replaces, Forgetting forgetting, LongConsumer progress) {
    return load(
        files,
        replaces,
        forgetting,
        progress,
        warnings -> warnings.stream().map(LoadWarning::sentences).forEach(forgetting.say()));
  }

  /**
   * The same.
   *
   * @param beforeCommit hears which files look incomplete, and may throw so that nothing is loaded
   */
  public List<Receipt> load(
      List<SurveyedFile> files,
      boolean replaces,
      Forgetting forgetting,
      LongConsumer progress,
      Consumer<List<LoadWarning>> beforeCommit) {
    Manifest before = log.manifest();
    LoggedRows logged = new LoggedRows(log, before);
    LoadPlan plan;
    Manifest read;
    try {
      files.forEach(SurveyedFile::requireUntouched);
      plan = new LoadPlan(log, before, logged, files, replaces);
      read = read(plan.extracts(), progress);
    } finally {
      // A change is the cause of whatever else went wrong.
      files.forEach(SurveyedFile::requireUntouched);
    }
    LoadReview review = new LoadReview(plan, before, read, logged.with(staging, read.segments()));
    beforeCommit.accept(review.warnings());
    List<String> said = new ArrayList<>(plan.notices());
    said.addAll(review.notices());
    log.commit(
        staging,
        manifest ->
            new Forgetting(forgetting.run(), said::add)
                .withoutFiles(
                    manifest
                        .withSegments(read.segments())
                        .withLoads(read.loads())
                        .withFiles(plan.newFiles(), plan.staleFiles()),
                    review.replacedFiles()));
    said.forEach(forgetting.say());
    if (plan.isLogDamaged()) {
      LogCheck.dropReplacedSegments(log, forgetting.say());
    }
    return receipts(plan.arrivals(), read.loads().stream().map(Load::feed).collect(toSet()));
  }

  /** Stages the extracts, and returns what the log is to gain. */
  private Manifest read(List<LoadExtracts.Planned> extracts, LongConsumer progress) {
    if (extracts.isEmpty()) {
      return new Manifest(List.of(), List.of(), Set.of(), Map.of());
    }
    StreamExecutionEnvironment job = engine.newBoundedJob();
    long fairBytes =
        extracts.stream().mapToLong(LoadExtracts.Planned::bytes).sum()
            / Math.max(1, job.getParallelism());
    var shares =
        Shares.of(
            extracts.stream().flatMap(extract -> extract.divided(fairBytes)).toList(),
            LoadExtracts.Planned::bytes,
            job.getParallelism());
    Shares.indexes(job, shares, "files")
        .flatMap(new LoadExtracts(shares, staging), Types.VOID)
        .name("read, cleanse and stage");
    JobExecutionResult result = engine.run(job, "Rotable ingest", progress);
    return new Manifest(
        LoadExtracts.SEGMENTS.from(result), LoadExtracts.loads(result), Set.of(), Map.of());
  }

  private List<Receipt> receipts(List<Arrival> arrivals, Set<Long> newFeeds) {
    Map<List<String>, Load> loads = new HashMap<>();
    log.manifest().loads().forEach(load -> loads.put(List.of(load.content(), load.sheet()), load));
    Set<Long> unclaimed = new HashSet<>(newFeeds);
    List<Receipt> receipts = new ArrayList<>();
    for (Arrival arrival : arrivals) {
      for (Extract extract : arrival.file().extracts()) {
        Load load = loads.get(List.of(arrival.held().content(), extract.sheet()));
        if (load != null) {
          Long feed = unclaimed.remove(load.feed()) ? load.feed() : null;
          receipts.add(
              new Receipt(
                  extract.source(),
                  load.kind(),
                  load.rowsRead(),
                  load.rowsRejected(),
                  feed,
                  load.rowsLeftOut()));
        }
      }
    }
    return receipts;
  }
}
