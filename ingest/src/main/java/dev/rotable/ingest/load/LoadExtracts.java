package dev.rotable.ingest.load;

import dev.rotable.ingest.cleanse.Outcome;
import dev.rotable.ingest.engine.Engine;
import dev.rotable.ingest.engine.Handover;
import dev.rotable.ingest.engine.RowCount;
import dev.rotable.ingest.log.Entry;
import dev.rotable.ingest.log.Load;
import dev.rotable.ingest.log.Origin;
import dev.rotable.ingest.log.Segment;
import dev.rotable.ingest.log.SegmentWriter;
import dev.rotable.ingest.read.Extract;
import dev.rotable.ingest.read.ExtractReader;
import dev.rotable.schemas.InvalidInputException;
import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.List;
import org.apache.flink.api.common.accumulators.LongCounter;
import org.apache.flink.api.common.functions.RichFlatMapFunction;
import org.apache.flink.util.Collector;

/** Reads and cleanses one task's share of the extracts, and stages them as segments. */
final class LoadExtracts extends RichFlatMapFunction<Long, Void> {
  static final Handover<Segment> SEGMENTS = new Handover<>("segments");
  static final Handover<Load> LOADS = new Handover<>("loads");

  private static final long serialVersionUID = 1L;

  private final List<List<Planned>> shares;
  private final String staging;

  LoadExtracts(List<List<Planned>> shares, Path staging) {
    this.shares = shares;
    this.staging = staging.toString();
  }

  @Override
  public void flatMap(Long share, Collector<Void> none) throws IOException {
    SegmentWriter segments = new SegmentWriter(Path.of(staging));
    OutcomeMetrics metrics = new OutcomeMetrics(getRuntimeContext());
    for (Planned planned : shares.get(share.intValue())) {
      LOADS.add(getRuntimeContext(), load(planned, segments, metrics));
    }
    segments.finish().forEach(segment -> SEGMENTS.add(getRuntimeContext(), segment));
  }

  private Load load(Planned planned, SegmentWriter segments, OutcomeMetrics metrics)
      throws IOException {
    Extract extract = planned.extract();
    String source = extract.source();
    LongCounter progress = RowCount.in(getRuntimeContext());
    long read = 0;
    long rejected = 0;
    try (ExtractReader reader = extract.open()) {
      for (ExtractReader.Row row; (row = reader.next()) != null; read++) {
        Origin origin = new Origin(planned.feed(), row.number(), planned.loadedAt());
        segments.write(new Entry(extract.kind(), source, origin, planned.feed(), row.outcome()));
        rejected += row.outcome() instanceof Outcome.Rejected ? 1 : 0;
        metrics.count(row.outcome());
        progress.add(1);
      }
    } catch (InvalidInputException refusal) {
      throw Engine.withoutRetry(refusal);
    }
    return new Load(
        planned.feed(),
        source,
        extract.sheet(),
        extract.kind(),
        planned.content(),
        planned.settings(),
        planned.loadedAt(),
        read,
        rejected);
  }

  /** An extract to load, with what its {@link Load} will say. */
  record Planned(
      Extract extract, long bytes, long feed, String content, String settings, long loadedAt)
      implements Serializable {}
}
