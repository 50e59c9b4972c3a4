package dev.rotable.ingest.kafka;

import dev.rotable.ingest.flow.Change;
import dev.rotable.ingest.log.RecordLog;
import java.nio.file.Path;
import java.util.List;
import org.apache.flink.api.connector.source.Boundedness;
import org.apache.flink.api.connector.source.Source;
import org.apache.flink.api.connector.source.SourceReader;
import org.apache.flink.api.connector.source.SourceReaderContext;
import org.apache.flink.api.connector.source.SourceSplit;
import org.apache.flink.api.connector.source.SplitEnumerator;
import org.apache.flink.api.connector.source.SplitEnumeratorContext;
import org.apache.flink.core.io.SimpleVersionedSerializer;
import org.jspecify.annotations.Nullable;

/**
 * Reads topics from where the record log has reached. The log holds the offsets, so the source has
 * no state and its tasks need no one to hand out partitions.
 *
 * <p>Flink's own Kafka source cannot serve. It passes over deleted offsets without a word, does not
 * tell how far it has read beyond the last message, and trusts its checkpoint over the log.
 */
final class TopicSource implements Source<Change<Delivery>, SourceSplit, Void> {
  private static final long serialVersionUID = 1L;

  private final KafkaAccess kafka;
  private final String logFolder;
  private final List<Partition> partitions;
  private final Boundedness boundedness;

  /** A bounded source stops at the partitions' ends. One that is not also finds new partitions. */
  TopicSource(
      KafkaAccess kafka, RecordLog log, List<Partition> partitions, Boundedness boundedness) {
    this.kafka = kafka;
    this.logFolder = log.folder().toString();
    this.partitions = partitions;
    this.boundedness = boundedness;
  }

  @Override
  public Boundedness getBoundedness() {
    return boundedness;
  }

  @Override
  public SourceReader<Change<Delivery>, SourceSplit> createReader(SourceReaderContext task) {
    return new TopicReader(
        kafka,
        new RecordLog(Path.of(logFolder)),
        partitions,
        boundedness == Boundedness.BOUNDED,
        task);
  }

  @Override
  public SplitEnumerator<SourceSplit, Void> createEnumerator(
      SplitEnumeratorContext<SourceSplit> job) {
    return new NoSplits();
  }

  @Override
  public SplitEnumerator<SourceSplit, Void> restoreEnumerator(
      SplitEnumeratorContext<SourceSplit> job, Void state) {
    return new NoSplits();
  }

  @Override
  public SimpleVersionedSerializer<SourceSplit> getSplitSerializer() {
    return new NoState<>();
  }

  @Override
  public SimpleVersionedSerializer<Void> getEnumeratorCheckpointSerializer() {
    return new NoState<>();
  }

  private static final class NoSplits implements SplitEnumerator<SourceSplit, Void> {
    @Override
    public void start() {}

    @Override
    public void handleSplitRequest(int task, @Nullable String host) {}

    @Override
    public void addSplitsBack(List<SourceSplit> splits, int task) {}

    @Override
    public void addReader(int task) {}

    @Override
    public @Nullable Void snapshotState(long checkpoint) {
      return null;
    }

    @Override
    public void close() {}
  }

  private static final class NoState<T> implements SimpleVersionedSerializer<T> {
    @Override
    public int getVersion() {
      return 1;
    }

    @Override
    public byte[] serialize(T nothing) {
      return new byte[0];
    }

    @Override
    public @Nullable T deserialize(int version, byte[] bytes) {
      return null;
    }
  }
}
