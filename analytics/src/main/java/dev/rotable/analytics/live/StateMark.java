package dev.rotable.analytics.live;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.rotable.ingest.log.Fingerprint;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.flink.api.common.functions.FlatMapFunction;
import org.apache.flink.api.common.state.ListStateDescriptor;
import org.apache.flink.api.common.typeinfo.Types;
import org.apache.flink.runtime.state.FunctionInitializationContext;
import org.apache.flink.runtime.state.FunctionSnapshotContext;
import org.apache.flink.streaming.api.checkpoint.CheckpointedFunction;
import org.apache.flink.streaming.api.datastream.DataStream;
import org.apache.flink.util.Collector;

/**
 * Marks every checkpoint and savepoint with the code and the settings that its state was computed
 * with. State from other code may not fit, or may fit and follow other rules. The mark is the name
 * of an empty state, which Flink writes into the metadata file, so it is found without a restore.
 */
final class StateMark implements FlatMapFunction<Void, Void>, CheckpointedFunction {
  static final String METADATA = "_metadata";

  private static final long serialVersionUID = 1L;

  private final String name;

  /** The mark of the running code with these settings. */
  StateMark(String settings) {
    name = "rotable state " + Long.toHexString(Fingerprint.of(JobCode.fingerprint(), settings));
  }

  /** Adds the step that leaves the mark, behind one that only lends its checkpoints. */
  void attach(DataStream<Void> after) {
    after.flatMap(this, Types.VOID).name("mark state").uid("mark state");
  }

  boolean isOn(Path checkpoint) throws IOException {
    return Files.readString(checkpoint.resolve(METADATA), ISO_8859_1).contains(name);
  }

  @Override
  public void initializeState(FunctionInitializationContext context) throws Exception {
    context.getOperatorStateStore().getListState(new ListStateDescriptor<>(name, Types.BOOLEAN));
  }

  @Override
  public void snapshotState(FunctionSnapshotContext context) {}

  @Override
  public void flatMap(Void never, Collector<Void> none) {}
}
