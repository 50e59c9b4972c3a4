package dev.rotable.ingest.load;

import static java.util.stream.Collectors.toSet;

import dev.rotable.ingest.engine.Engine;
import dev.rotable.ingest.engine.Shares;
import dev.rotable.ingest.log.Fingerprint;
import dev.rotable.ingest.log.Load;
import dev.rotable.ingest.log.RecordLog;
import dev.rotable.ingest.read.Extract;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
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
   * old one, in its place.
   */
  public List<Receipt> load(List<SurveyedFile> files, LongConsumer progress) {
    List<LoadExtracts.Planned> plan = plan(files);
    if (!plan.isEmpty()) {
      StreamExecutionEnvironment job = engine.newBoundedJob();
      long fairBytes =
          plan.stream().mapToLong(LoadExtracts.Planned::bytes).sum()
              / Math.max(1, job.getParallelism());
      var shares =
          Shares.of(
              plan.stream().flatMap(extract -> extract.divided(fairBytes)).toList(),
              LoadExtracts.Planned::bytes,
              job.getParallelism());
      Shares.indexes(job, shares, "files")
          .flatMap(new LoadExtracts(shares, staging), Types.VOID)
          .name("read, cleanse and stage");
      JobExecutionResult result = engine.run(job, "Rotable ingest", progress);
      log.commit(
          staging,
          manifest ->
              manifest
                  .withSegments(LoadExtracts.SEGMENTS.from(result))
                  .withLoads(LoadExtracts.loads(result)));
    }
    return receipts(files, plan.stream().map(LoadExtracts.Planned::feed).collect(toSet()));
  }

  private List<LoadExtracts.Planned> plan(List<SurveyedFile> files) {
    List<Load> loads = log.manifest().loads();
    Map<String, Load> known = new HashMap<>();
    loads.forEach(load -> known.putIfAbsent(load.content(), load));
    // The order of loads must hold even if the clock is set back.
    long clock =
        Math.max(
            System.currentTimeMillis() * 1000,
            loads.stream().mapToLong(Load::loadedAt).max().orElse(0));
    List<LoadExtracts.Planned> plan = new ArrayList<>();
    Set<String> planned = new HashSet<>();
    for (SurveyedFile file : files) {
      Load earlier = known.get(file.content());
      boolean held = earlier != null && earlier.settings().equals(file.settings());
      if (!held && planned.add(file.content())) {
        long loadedAt = earlier == null ? clock : earlier.loadedAt();
        for (Extract extract : file.extracts()) {
          long feed = Fingerprint.of(file.content(), extract.sheet(), ++clock);
          plan.add(
              new LoadExtracts.Planned(
                  extract, file.bytes(), feed, file.content(), file.settings(), ++loadedAt, 0, 1));
        }
      }
    }
    return plan;
  }

  private List<Receipt> receipts(List<SurveyedFile> files, Set<Long> newFeeds) {
    Map<List<String>, Load> loads = new HashMap<>();
    log.manifest().loads().forEach(load -> loads.put(List.of(load.content(), load.sheet()), load));
    Set<Long> unclaimed = new HashSet<>(newFeeds);
    List<Receipt> receipts = new ArrayList<>();
    for (SurveyedFile file : files) {
      for (Extract extract : file.extracts()) {
        Load load = loads.get(List.of(file.content(), extract.sheet()));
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
