package dev.rotable.ingest.engine;

import dev.rotable.schemas.InvalidInputException;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Function;
import org.apache.flink.client.program.PackagedProgram;
import org.apache.flink.client.program.ProgramInvocationException;
import org.apache.flink.configuration.Configuration;
import org.apache.flink.configuration.DeploymentOptions;
import org.apache.flink.configuration.PipelineOptions;
import org.apache.flink.configuration.RestOptions;
import org.apache.flink.core.execution.JobClient;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;

/** A Flink cluster of other processes, on which a task can be lost and is then tried again. */
final class ClusterEngine extends Engine {
  private static final int DEFAULT_PORT = 8081;
  private static final int CONNECT_MILLIS = 5000;

  private final Function<Configuration, StreamExecutionEnvironment> environments;

  private ClusterEngine(
      OptionalInt parallelism, Function<Configuration, StreamExecutionEnvironment> environments) {
    super(parallelism);
    this.environments = environments;
  }

  static Engine ofClient(OptionalInt parallelism) {
    return new ClusterEngine(parallelism, StreamExecutionEnvironment::getExecutionEnvironment);
  }

  static Engine at(String address, Path jobJar, int parallelism) {
    InetSocketAddress rest = reachable(address);
    Configuration cluster = new Configuration();
    cluster.set(DeploymentOptions.TARGET, "remote");
    cluster.set(RestOptions.ADDRESS, rest.getHostString());
    cluster.set(RestOptions.PORT, rest.getPort());
    cluster.set(PipelineOptions.JARS, jars(jobJar));
    return new ClusterEngine(
        OptionalInt.of(parallelism),
        job -> {
          job.addAll(cluster);
          // getExecutionEnvironment would ignore the target and start a local cluster.
          return new StreamExecutionEnvironment(job);
        });
  }

  @Override
  StreamExecutionEnvironment environment(Configuration job) {
    return environments.apply(retrying(job));
  }

  @Override
  JobClient submit(StreamExecutionEnvironment job, String name) {
    try {
      return job.executeAsync(name);
    } catch (Exception e) {
      throw failure(name, e);
    }
  }

  @Override
  public void close() {}

  /** Flink's client would retry a wrong address for minutes. */
  private static InetSocketAddress reachable(String address) {
    try (Socket probe = new Socket()) {
      URI uri = new URI(address.startsWith("http://") ? address : "http://" + address);
      var rest =
          new InetSocketAddress(uri.getHost(), uri.getPort() < 0 ? DEFAULT_PORT : uri.getPort());
      probe.connect(rest, CONNECT_MILLIS);
      return rest;
    } catch (URISyntaxException | IllegalArgumentException e) {
      throw new InvalidInputException("--flink is " + address + " (must be HOST:PORT)", e);
    } catch (IOException e) {
      throw new IllegalStateException("No Flink cluster answers at " + address + ": " + e, e);
    }
  }

  /** The job jar's libraries, but for the largest, which only the client needs. */
  private static List<String> jars(Path jobJar) {
    try {
      return PackagedProgram.getJobJarAndDependencies(jobJar.toFile(), null).stream()
          .map(URL::toString)
          .filter(jar -> !jar.contains("duckdb_jdbc"))
          .toList();
    } catch (ProgramInvocationException e) {
      throw new IllegalStateException(
          "Cannot read the job jar " + jobJar + ": " + e.getMessage(), e);
    }
  }
}
