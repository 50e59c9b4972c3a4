package dev.rotable.ingest.engine;

import dev.rotable.schemas.InvalidInputException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.LongConsumer;
import org.apache.flink.api.common.JobExecutionResult;
import org.apache.flink.api.common.RuntimeExecutionMode;
import org.apache.flink.configuration.BatchExecutionOptions;
import org.apache.flink.configuration.Configuration;
import org.apache.flink.configuration.CoreOptions;
import org.apache.flink.configuration.ExecutionOptions;
import org.apache.flink.configuration.PipelineOptions;
import org.apache.flink.core.execution.JobClient;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;
import org.apache.flink.util.ExceptionUtils;

/** Where Flink jobs run. */
public abstract class Engine implements AutoCloseable {
  private final int parallelism;

  Engine(int parallelism) {
    this.parallelism = parallelism;
  }

  /** Flink inside this process. It starts in the background, and serves any number of jobs. */
  public static Engine embedded(int parallelism) {
    return new EmbeddedEngine(parallelism);
  }

  abstract StreamExecutionEnvironment environment(Configuration job);

  /** Starts the job that was defined on an environment of this engine. */
  public abstract JobClient submit(StreamExecutionEnvironment job, String name);

  @Override
  public abstract void close();

  /** An environment on which to define a job, with these options on top of Rotable's own. */
  public StreamExecutionEnvironment newJob(Configuration options) {
    Configuration job = new Configuration();
    job.set(CoreOptions.DEFAULT_PARALLELISM, parallelism);
    job.set(PipelineOptions.GENERIC_TYPES, false);
    job.set(PipelineOptions.OBJECT_REUSE, true);
    job.addAll(options);
    return environment(job);
  }

  public StreamExecutionEnvironment newBoundedJob() {
    Configuration options = new Configuration();
    options.set(ExecutionOptions.RUNTIME_MODE, RuntimeExecutionMode.BATCH);
    options.set(BatchExecutionOptions.ADAPTIVE_AUTO_PARALLELISM_ENABLED, false);
    return newJob(options);
  }

  /** Runs a bounded job to its end, and now and then reports how many rows it has read. */
  public JobExecutionResult run(
      StreamExecutionEnvironment job, String name, LongConsumer progress) {
    JobClient client = submit(job, name);
    CompletableFuture<JobExecutionResult> result = client.getJobExecutionResult();
    while (true) {
      try {
        return result.get(500, TimeUnit.MILLISECONDS);
      } catch (TimeoutException stillRunning) {
        progress.accept(RowCount.soFar(client));
      } catch (ExecutionException | InterruptedException e) {
        throw failure(name, e);
      }
    }
  }

  /** The refusal that made a job fail if there is one, else a failure that names the root cause. */
  public static RuntimeException failure(String job, Throwable thrown) {
    if (thrown instanceof InterruptedException) {
      Thread.currentThread().interrupt();
    }
    return ExceptionUtils.findSerializedThrowable(
            thrown, InvalidInputException.class, Engine.class.getClassLoader())
        .<RuntimeException>map(refusal -> refusal)
        .orElseGet(
            () ->
                new IllegalStateException(
                    job + " failed: " + com.google.common.base.Throwables.getRootCause(thrown),
                    thrown));
  }
}
