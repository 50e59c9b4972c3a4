package dev.rotable.ingest.engine;

import com.google.common.base.Throwables;
import dev.rotable.schemas.InvalidInputException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.OptionalInt;
import java.util.function.LongConsumer;
import org.apache.flink.api.common.JobExecutionResult;
import org.apache.flink.api.common.RuntimeExecutionMode;
import org.apache.flink.configuration.BatchExecutionOptions;
import org.apache.flink.configuration.Configuration;
import org.apache.flink.configuration.CoreOptions;
import org.apache.flink.configuration.ExecutionOptions;
import org.apache.flink.configuration.PipelineOptions;
import org.apache.flink.configuration.RestartStrategyOptions;
import org.apache.flink.core.execution.JobClient;
import org.apache.flink.runtime.execution.SuppressRestartsException;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;
import org.apache.flink.util.ExceptionUtils;

/** Where Flink jobs run. */
public abstract class Engine implements AutoCloseable {
  /** With Flink's growing delays, about ten minutes of failing without a break. */
  private static final int MOST_RESTARTS = 18;

  private final OptionalInt parallelism;

  Engine(OptionalInt parallelism) {
    this.parallelism = parallelism;
  }

  /** Flink inside this process. It starts in the background, and serves any number of jobs. */
  public static Engine embedded(int parallelism) {
    return new EmbeddedEngine(parallelism);
  }

  /** The session cluster whose REST endpoint is at this host and port. */
  public static Engine remote(String address, Path jobJar, int parallelism) {
    return ClusterEngine.at(address, jobJar, parallelism);
  }

  /** The cluster of the {@code flink run} that started this program. */
  public static Engine ofFlinkClient(OptionalInt parallelism) {
    return ClusterEngine.ofClient(parallelism);
  }

  abstract StreamExecutionEnvironment environment(Configuration job);

  abstract JobClient submit(StreamExecutionEnvironment job, String name);

  @Override
  public abstract void close();

  /** An environment on which to define a job that never ends, with its checkpoint options. */
  public StreamExecutionEnvironment newContinuousJob(Configuration options) {
    return newJob(retrying(options));
  }

  public StreamExecutionEnvironment newBoundedJob() {
    Configuration options = new Configuration();
    options.set(ExecutionOptions.RUNTIME_MODE, RuntimeExecutionMode.BATCH);
    options.set(BatchExecutionOptions.ADAPTIVE_AUTO_PARALLELISM_ENABLED, false);
    return newJob(options);
  }

  public RunningJob start(StreamExecutionEnvironment job, String name) {
    return new RunningJob(submit(job, name), name);
  }

  /** Runs a bounded job to its end, and now and then reports how many rows it has read. */
  public JobExecutionResult run(
      StreamExecutionEnvironment job, String name, LongConsumer progress) {
    RunningJob running = start(job, name);
    while (!running.endsWithin(Duration.ofMillis(500))) {
      progress.accept(running.rowsRead());
    }
    return running.result().join();
  }

  /** What a task throws for a refusal, which no second try would cure. */
  public static RuntimeException withoutRetry(InvalidInputException refusal) {
    return new SuppressRestartsException(refusal);
  }

  /** The refusal that made a job fail if there is one, else a failure that names the root cause. */
  static RuntimeException failure(String job, Throwable thrown) {
    if (thrown instanceof InterruptedException) {
      Thread.currentThread().interrupt();
    }
    return ExceptionUtils.findSerializedThrowable(
            thrown, InvalidInputException.class, Engine.class.getClassLoader())
        .<RuntimeException>map(refusal -> refusal)
        .orElseGet(
            () ->
                new IllegalStateException(
                    job + " failed: " + Throwables.getRootCause(thrown), thrown));
  }

  static Configuration retrying(Configuration job) {
    job.set(RestartStrategyOptions.RESTART_STRATEGY, "exponential-delay");
    job.set(RestartStrategyOptions.RESTART_STRATEGY_EXPONENTIAL_DELAY_ATTEMPTS, MOST_RESTARTS);
    job.set(
        RestartStrategyOptions.RESTART_STRATEGY_EXPONENTIAL_DELAY_RESET_BACKOFF_THRESHOLD,
        Duration.ofMinutes(5));
    return job;
  }

  private StreamExecutionEnvironment newJob(Configuration job) {
    parallelism.ifPresent(tasks -> job.set(CoreOptions.DEFAULT_PARALLELISM, tasks));
    job.set(PipelineOptions.GENERIC_TYPES, false);
    job.set(PipelineOptions.OBJECT_REUSE, true);
    return environment(job);
  }
}
