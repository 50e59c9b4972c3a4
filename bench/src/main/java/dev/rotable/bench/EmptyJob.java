package dev.rotable.bench;

import dev.rotable.cli.EngineLog;
import org.apache.flink.configuration.Configuration;
import org.apache.flink.configuration.JobManagerOptions;
import org.apache.flink.configuration.RestOptions;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;
import org.apache.flink.streaming.api.functions.sink.v2.DiscardingSink;

/** The least that a Flink job can cost. */
public final class EmptyJob {
  private EmptyJob() {}

  public static void main(String[] arguments) throws Exception {
    EngineLog.silence();
    Configuration options = new Configuration();
    options.set(RestOptions.BIND_ADDRESS, "127.0.0.1");
    options.set(JobManagerOptions.BIND_HOST, "127.0.0.1");
    StreamExecutionEnvironment job = StreamExecutionEnvironment.createLocalEnvironment(options);
    job.fromSequence(1, 1).sinkTo(new DiscardingSink<>());
    job.execute();
    System.exit(0);
  }
}
