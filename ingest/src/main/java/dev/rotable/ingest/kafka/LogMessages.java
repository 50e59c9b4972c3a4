package dev.rotable.ingest.kafka;

import static java.util.Objects.requireNonNull;

import dev.rotable.ingest.cleanse.Outcome;
import dev.rotable.ingest.engine.RowCount;
import dev.rotable.ingest.flow.Change;
import dev.rotable.ingest.load.OutcomeMetrics;
import dev.rotable.ingest.log.Entry;
import dev.rotable.ingest.log.Fingerprint;
import dev.rotable.ingest.log.Origin;
import dev.rotable.ingest.log.Position;
import dev.rotable.ingest.log.RecordLog;
import dev.rotable.ingest.log.Segment;
import dev.rotable.ingest.log.SegmentWriter;
import dev.rotable.schemas.RecordKind;
import java.io.IOException;
import java.nio.file.Path;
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
 * <p>Rows and offsets are committed together, before the checkpoint completes, so a checkpoint is
 * never ahead of the log. Whatever is read again after a restart is below the log's offsets and is
 * skipped. A commit fails if anyone else has moved those offsets, which fences off a second writer.
 */
@SuppressWarnings("NullAway.Init") // Flink calls open first.
final class LogMessages extends AbstractStreamOperator<Void>
    implements OneInputStreamOperator<Change<Message>, Void>, BoundedOneInput {
  private static final long serialVersionUID = 1L;

  private final KafkaInput input;
  private final Map<String, String> topicIds;
  private final String logFolder;
  private final String staging;
  private final String session;

  private transient RecordLog log;
  private transient MessageDecoder decoder;
  private transient SegmentWriter segments;
  private transient OutcomeMetrics outcomes;
  private transient @Nullable DeadLetters deadLetters;
  private transient Map<String, Position> committed;
  private transient Map<String, Position> reached;

  LogMessages(
      KafkaInput input, Map<String, String> topicIds, RecordLog log, Path staging, String session) {
    this.input = input;
    this.topicIds = topicIds;
    this.logFolder = log.folder().toString();
    this.staging = staging.toAbsolutePath().toString();
    this.session = session;
  }

  /** One feed for each partition and run, so that a run can account for its own rows. */
  static long feed(String partitionId, String session) {
    return Fingerprint.of(partitionId, session);
  }

  @Override
  public void open() {
    log = new RecordLog(Path.of(logFolder));
    decoder = new MessageDecoder(input.schemas(), input.reading());
    segments = new SegmentWriter(Path.of(staging));
    outcomes = new OutcomeMetrics(getRuntimeContext());
    deadLetters = new DeadLetters(input.kafka());
    committed = new HashMap<>(log.manifest().positions());
    reached = new HashMap<>();
  }

  @Override
  public void processElement(StreamRecord<Change<Message>> element) throws IOException {
    Message message = element.getValue().row();
    String topicId = requireNonNull(topicIds.get(message.topic()));
    String partition = Partition.id(message.topic(), message.partition(), topicId);
    Position position =
        reached.getOrDefault(partition, committed.getOrDefault(partition, Position.START));
    if (message.offset() < position.nextOffset()) {
      return;
    }
    RecordKind kind = input.kindOf(message.topic());
    Outcome outcome = decoder.decode(kind, message);
    segments.write(
        new Entry(
            kind,
            Partition.source(message.topic(), message.partition()),
            new Origin(
                feed(partition, session), message.offset(), message.timestampMillis() * 1000),
            Fingerprint.of(topicId, message.extract()),
            outcome));
    if (outcome instanceof Outcome.Rejected rejected && rejected.isFaulty()) {
      requireNonNull(deadLetters).add(message, rejected.reason());
    }
    reached.put(partition, position.after(message.offset(), outcome));
    outcomes.count(outcome);
    RowCount.in(getRuntimeContext()).add(1);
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
    requireNonNull(deadLetters).flush();
    List<Segment> written = segments.finish();
    log.commit(
        Path.of(staging),
        manifest -> {
          for (String partition : reached.keySet()) {
            if (!Objects.equals(manifest.positions().get(partition), committed.get(partition))) {
              throw new IllegalStateException("Another job has logged " + partition + " meanwhile");
            }
          }
          return manifest.withSegments(written).withPositions(reached);
        });
    committed.putAll(reached);
    reached.clear();
  }
}
