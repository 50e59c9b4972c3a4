package dev.rotable.ingest.engine;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.apache.flink.api.common.JobExecutionResult;
import org.apache.flink.api.common.JobStatus;
import org.apache.flink.core.execution.JobClient;
import org.jspecify.annotations.Nullable;

/** A job that has been submitted. */
public final class RunningJob {
  private final JobClient client;
  private final String name;
  private @Nullable CompletableFuture<JobExecutionResult> result;

  RunningJob(JobClient client, String name) {
    this.client = client;
    this.name = name;
  }

  public String id() {
    return client.getJobID().toString();
  }

  /** Waits so long for the job to end, and throws if it failed. */
  public boolean endsWithin(Duration wait) {
    try {
      result().get(wait.toMillis(), TimeUnit.MILLISECONDS);
      return true;
    } catch (TimeoutException stillRunning) {
      return false;
    } catch (ExecutionException | InterruptedException e) {
      throw Engine.failure(name, e);
    }
  }

  /** Whether it failed and waits to be tried again. False if it does not answer at once. */
  public boolean isRestarting() {
    return soon(client.getJobStatus().thenApply(JobStatus.RESTARTING::equals), false);
  }

  /** Does nothing if the job has ended. */
  public void cancel() {
    client
        .cancel()
        .exceptionally(ended -> null)
        .completeOnTimeout(null, 10, TimeUnit.SECONDS)
        .join();
  }

  long rowsRead() {
    return soon(client.getAccumulators().thenApply(RowCount::among), 0L);
  }

  CompletableFuture<JobExecutionResult> result() {
    if (result == null) {
      result = client.getJobExecutionResult();
    }
    return result;
  }

  private static <T> T soon(CompletableFuture<T> answer, T otherwise) {
    return answer
        .exceptionally(none -> otherwise)
        .completeOnTimeout(otherwise, 1, TimeUnit.SECONDS)
        .join();
  }
}
