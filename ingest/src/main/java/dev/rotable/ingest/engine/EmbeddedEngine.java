package dev.rotable.ingest.engine;

import com.google.common.base.Suppliers;
import java.nio.file.Path;
import java.time.Duration;
import java.util.OptionalInt;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.function.Supplier;
import org.apache.flink.configuration.Configuration;
import org.apache.flink.configuration.CoreOptions;
import org.apache.flink.configuration.HeartbeatManagerOptions;
import org.apache.flink.configuration.JobManagerOptions;
import org.apache.flink.configuration.MemorySize;
import org.apache.flink.configuration.NettyShuffleEnvironmentOptions;
import org.apache.flink.configuration.RestOptions;
import org.apache.flink.configuration.RpcOptions;
import org.apache.flink.configuration.TaskManagerOptions;
import org.apache.flink.configuration.WebOptions;
import org.apache.flink.core.execution.JobClient;
import org.apache.flink.runtime.minicluster.MiniCluster;
import org.apache.flink.runtime.minicluster.MiniClusterConfiguration;
import org.apache.flink.runtime.minicluster.MiniClusterJobClient;
import org.apache.flink.runtime.rpc.RpcSystem;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;
import org.apache.flink.streaming.api.graph.StreamGraph;
import org.apache.flink.util.Reference;

/** A Flink cluster inside this process, listening on loopback only. */
final class EmbeddedEngine extends Engine {
  private static final String LOOPBACK = "127.0.0.1";

  /**
   * Loading it unpacks a jar and defines thousands of classes, so the engines of a process share
   * it.
   */
  private static final Supplier<RpcSystem> RPC =
      Suppliers.memoize(
          () ->
              RpcSystem.load(
                  new Configuration()
                      .set(CoreOptions.TMP_DIRS, TempFolder.newFolder().toString())));

  private final Path temp = TempFolder.newFolder();
  private final MiniCluster cluster;
  private final CompletableFuture<Void> started;

  EmbeddedEngine(int parallelism) {
    super(OptionalInt.of(parallelism));
    cluster =
        new MiniCluster(
            new MiniClusterConfiguration.Builder()
                .setConfiguration(configuration(parallelism, temp))
                .setCommonBindAddress(LOOPBACK)
                .setNumSlotsPerTaskManager(parallelism)
                .build(),
            () -> Reference.borrowed(RPC.get()));
    started = CompletableFuture.runAsync(this::start, task -> new Thread(task, "flink").start());
  }

  private static Configuration configuration(int slots, Path temp) {
    Configuration options = new Configuration();
    options.set(CoreOptions.TMP_DIRS, temp.toString());
    options.set(WebOptions.TMP_DIR, temp.toString());
    options.set(RestOptions.ADDRESS, LOOPBACK);
    options.set(RestOptions.BIND_ADDRESS, LOOPBACK);
    options.set(RestOptions.BIND_PORT, "0");
    options.set(JobManagerOptions.BIND_HOST, LOOPBACK);
    options.set(TaskManagerOptions.BIND_HOST, LOOPBACK);
    // Sorts spill to disk beyond their managed memory, so these do not limit the size of a job.
    options.set(TaskManagerOptions.MANAGED_MEMORY_SIZE, MemorySize.ofMebiBytes(96L * slots));
    MemorySize network = MemorySize.ofMebiBytes(32 + 32L * slots);
    options.set(TaskManagerOptions.NETWORK_MEMORY_MIN, network);
    options.set(TaskManagerOptions.NETWORK_MEMORY_MAX, network);
    options.set(NettyShuffleEnvironmentOptions.NETWORK_SORT_SHUFFLE_MIN_BUFFERS, 64);
    options.set(TaskManagerOptions.NETWORK_BATCH_SHUFFLE_READ_MEMORY, MemorySize.ofMebiBytes(16));
    // Shuffled data does not leave the machine, so compressing it only costs time.
    options.set(
        NettyShuffleEnvironmentOptions.SHUFFLE_COMPRESSION_CODEC,
        NettyShuffleEnvironmentOptions.CompressionCodec.NONE);
    // Heartbeats carry the row counts. Within one process nothing gets lost, so a pause, such as
    // a laptop's sleep, is no reason to give up.
    options.set(HeartbeatManagerOptions.HEARTBEAT_INTERVAL, Duration.ofSeconds(1));
    options.set(HeartbeatManagerOptions.HEARTBEAT_TIMEOUT, Duration.ofDays(7));
    options.set(RpcOptions.ASK_TIMEOUT_DURATION, Duration.ofMinutes(10));
    return options;
  }

  private void start() {
    try {
      cluster.start();
    } catch (Exception e) {
      throw failure("Starting Flink", e);
    }
  }

  @Override
  StreamExecutionEnvironment environment(Configuration job) {
    return new StreamExecutionEnvironment(job);
  }

  @Override
  JobClient submit(StreamExecutionEnvironment job, String name) {
    StreamGraph graph = job.getStreamGraph();
    graph.setJobName(name);
    try {
      started.get();
      return new MiniClusterJobClient(
          cluster.submitJob(graph).get().getJobID(),
          cluster,
          Engine.class.getClassLoader(),
          MiniClusterJobClient.JobFinalizationBehavior.NOTHING);
    } catch (ExecutionException | InterruptedException e) {
      throw failure(name, e);
    }
  }

  @Override
  public void close() {
    started
        .exceptionally(reportedBySubmit -> null)
        .thenCompose(unused -> cluster.closeAsync())
        .join();
    TempFolder.delete(temp);
  }
}
