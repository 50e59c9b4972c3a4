package dev.rotable.ingest.kafka;

import static java.util.Objects.requireNonNull;

import dev.rotable.ingest.cleanse.Outcome;
import dev.rotable.ingest.engine.RowCount;
import dev.rotable.ingest.flow.Change;
import dev.rotable.ingest.load.OutcomeMetrics;
import dev.rotable.ingest.log.Entry;
import dev.rotable.ingest.log.Fingerprint;
import dev.rotable.ingest.log.Manifest;
import dev.rotable.ingest.log.Origin;
import dev.rotable.ingest.log.Position;
import dev.rotable.ingest.log.RecordLog;
import dev.rotable.ingest.log.Segment;
import dev.rotable.ingest.log.SegmentWriter;
import dev.rotable.ingest.log.internal.Gap;
import dev.rotable.schemas.RecordKind;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.flink.streaming.api.operators.AbstractStreamOperator;
import org.apache.flink.streaming.api.operators.BoundedOneInput;
import org.apache.flink.streaming.api.operators.OneInputStreamOperator;
import org.apache.flink.streaming.runtime.streamrecord.StreamRecord;
import org.jspecify.annotations.Nullable;

/**
 * Cleanses messages and commits them to the log, at each checkpoint and at the end of the input.
 *
 * <p>Rows, gaps and offsets are committed together, and a restart reads on from there. A commit
 * fails if anyone else has moved those offsets, which fences off a second writer.
 */
@SuppressWarnings("NullAway.Init") // Flink calls open first.
final class LogMessages extends AbstractStreamOperator<Void>
    implements OneInputStreamOperator<Change<Delivery>, Void>, BoundedOneInput {
  private static final long serialVersionUID = 1L;

  private final KafkaInput input;
  private final Map<String, RecordKind> kinds;
  private final Map<String, String> topicIds;
  private final boolean sendsDeadLetters;
  private final String logFolder;
  private final String staging;
  private final String run;

  private transient RecordLog log;
  private transient MessageDecoder decoder;
  private transient SegmentWriter segments;
  private transient OutcomeMetrics outcomes;
  private transient @Nullable DeadLetters deadLetters;
  private transient Map<String, Position> committed;

  // What has been read since the last commit, by partition.
  private transient Map<String, Position> reached;
  private transient Map<String, Long> feeds;
  private transient List<Gap> gaps;

  LogMessages(
      KafkaInput input,
      Map<String, String> topicIds,
      boolean sendsDeadLetters,
      RecordLog log,
      Path staging,
      String run) {
    this.input = input;
    this.kinds = input.kinds();
    this.topicIds = topicIds;
    this.sendsDeadLetters = sendsDeadLetters;
    this.logFolder = log.folder().toString();
    this.staging = staging.toAbsolutePath().toString();
    this.run = run;
  }

  /**
   * One feed for each partition and run, so that a run can account for its own rows; and another
   * each time that the partition is forgotten, so that its later messages count.
   */
  static long feed(String partitionId, String run, Manifest manifest) {
    String source = Position.source(partitionId);
    return Fingerprint.of(
        partitionId,
        run,
        manifest.withdrawals().stream().filter(gone -> gone.source().equals(source)).count());
  }

  @Override
  public void open() {
    log = new RecordLog(Path.of(logFolder));
    decoder = new MessageDecoder(input.schemas(), input.reading());
    segments = new SegmentWriter(Path.of(staging));
    outcomes = new OutcomeMetrics(getRuntimeContext());
    deadLetters = sendsDeadLetters ? new DeadLetters(input.kafka()) : null;
    committed = new HashMap<>(log.manifest().positions());
    reached = new HashMap<>();
    feeds = new HashMap<>();
    gaps = new ArrayList<>();
  }

  @Override
  public void processElement(StreamRecord<Change<Delivery>> element) throws IOException {
    Delivery delivery = element.getValue().row();
    String topicId = requireNonNull(topicIds.get(delivery.topic()));
    String partition = Partition.id(delivery.topic(), delivery.partition(), topicId);
    Position position =
        reached.getOrDefault(partition, committed.getOrDefault(partition, Position.START));
    if (delivery instanceof Message message && message.offset() >= position.nextOffset()) {
      reached.put(partition, write(message, topicId, partition, position));
    } else if (delivery instanceof Delivery.Skip skip
        && skip.nextOffset() > position.nextOffset()) {
      if (skip.isLoss()) {
        gaps.add(
            new Gap(run, Position.source(partition), position.nextOffset(), skip.nextOffset() - 1));
      }
      reached.put(partition, position.movedTo(skip.nextOffset()));
    }
  }

  private Position write(Message message, String topicId, String partition, Position position)
      throws IOException {
    RecordKind kind = requireNonNull(kinds.get(message.topic()));
    MessageDecoder.Decoded decoded = decoder.decode(kind, message);
    Outcome outcome = decoded.outcome();
    long extract = Fingerprint.of(topicId, message.extract());
    long loadedAt = LoadTime.of(message, kind, extract, position, System.currentTimeMillis());
    long feed = feeds.computeIfAbsent(partition, id -> feed(id, run, log.manifest()));
    segments.write(
        new Entry(
            kind,
            Position.source(partition),
            new Origin(feed, message.offset(), loadedAt),
            extract,
            outcome,
            decoded.sent()));
    if (deadLetters != null
        && outcome instanceof Outcome.Rejected rejected
        && rejected.isFaulty()) {
      deadLetters.add(message, rejected.reason());
    }
    outcomes.count(outcome);
    RowCount.in(getRuntimeContext()).add(1);
    return position.after(message.offset(), outcome).inLoad(loadedAt, extract);
  }

  @Override
  public void prepareSnapshotPreBarrier(long checkpoint) throws IOException {
    commit();
  }

  @Override
  public void endInput() throws IOException {
    commit();
  }

  @Override
  public void close() throws Exception {
    if (deadLetters != null) {
      deadLetters.close();
    }
    super.close();
  }

  private void commit() throws IOException {
    if (reached.isEmpty()) {
      return;
    }
    if (deadLetters != null) {
      deadLetters.flush();
    }
    List<Segment> written = segments.finish();
    log.commit(
        Path.of(staging),
        manifest -> {
          for (String partition : reached.keySet()) {
            if (!Objects.equals(manifest.positions().get(partition), committed.get(partition))) {
              throw new IllegalStateException("Another job has logged " + partition + " meanwhile");
            }
          }
          if (feeds.values().stream().anyMatch(manifest.withdrawnFeeds()::contains)) {
            throw new IllegalStateException(
                "A topic was forgotten meanwhile, so its latest messages are read again");
          }
          return manifest.withSegments(written).withPositions(reached).withGaps(gap -> gap, gaps);
        });
    committed.putAll(reached);
    reached.clear();
    feeds.clear();
    gaps.clear();
  }
}
