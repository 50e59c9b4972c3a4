package dev.rotable.ingest.kafka;

import dev.rotable.ingest.flow.Change;
import dev.rotable.ingest.flow.ChangeType;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.apache.flink.api.common.state.ListState;
import org.apache.flink.api.common.state.ListStateDescriptor;
import org.apache.flink.runtime.state.StateInitializationContext;
import org.apache.flink.runtime.state.StateSnapshotContext;
import org.apache.flink.streaming.api.operators.AbstractStreamOperator;
import org.apache.flink.streaming.api.operators.OneInputStreamOperator;
import org.apache.flink.streaming.runtime.streamrecord.StreamRecord;
import org.jspecify.annotations.Nullable;

/**
 * Sends each key's latest value once the checkpoint that holds it is complete. Sent any sooner, a
 * passing value could be forgotten in a restart and never be withdrawn. Sending one twice is
 * harmless, so no Kafka transaction is needed.
 */
@SuppressWarnings("NullAway.Init") // Flink calls initializeState first.
final class MirrorRows extends AbstractStreamOperator<Void>
    implements OneInputStreamOperator<Change<LiveTopic.Row>, Void> {
  private static final long serialVersionUID = 1L;

  private final LiveTopic topic;
  private transient @Nullable Outbox outbox;
  private transient ListState<Change<LiveTopic.Row>> unsent;
  private transient Map<String, LiveTopic.Row> sinceCheckpoint;
  private transient NavigableMap<Long, Map<String, LiveTopic.Row>> byCheckpoint;

  MirrorRows(LiveTopic topic) {
    this.topic = topic;
  }

  @Override
  public void initializeState(StateInitializationContext context) throws Exception {
    unsent =
        context
            .getOperatorStateStore()
            .getListState(
                new ListStateDescriptor<>("unsent", ChangeType.forRows(LiveTopic.Row.class)));
    sinceCheckpoint = new HashMap<>();
    byCheckpoint = new TreeMap<>();
    List<LiveTopic.Row> restored = new ArrayList<>();
    unsent.get().forEach(change -> restored.add(change.row()));
    send(restored);
  }

  /** A key's changes come in order, from one task, with a withdrawal before its replacement. */
  @Override
  public void processElement(StreamRecord<Change<LiveTopic.Row>> element) {
    LiveTopic.Row row = element.getValue().row();
    sinceCheckpoint.put(
        row.key(), element.getValue().weight() > 0 ? row : new LiveTopic.Row(row.key(), null));
  }

  @Override
  public void snapshotState(StateSnapshotContext context) throws Exception {
    byCheckpoint.put(context.getCheckpointId(), sinceCheckpoint);
    sinceCheckpoint = new HashMap<>();
    unsent.update(
        latest(byCheckpoint).stream().map(row -> Change.of(LiveTopic.Row.class, row, 1)).toList());
  }

  @Override
  public void notifyCheckpointComplete(long checkpoint) throws IOException {
    var complete = byCheckpoint.headMap(checkpoint, true);
    send(latest(complete));
    complete.clear();
  }

  @Override
  public void close() throws Exception {
    if (outbox != null) {
      outbox.close();
    }
    super.close();
  }

  private static Collection<LiveTopic.Row> latest(
      Map<Long, Map<String, LiveTopic.Row>> checkpoints) {
    Map<String, LiveTopic.Row> latest = new HashMap<>();
    checkpoints.values().forEach(latest::putAll);
    return latest.values();
  }

  private void send(Collection<LiveTopic.Row> rows) throws IOException {
    if (!rows.isEmpty()) {
      if (outbox == null) {
        outbox = new Outbox(topic.kafka());
      }
      for (LiveTopic.Row row : rows) {
        outbox.send(topic.name(), row.key(), row.value());
      }
      outbox.flush();
    }
  }
}
