package dev.rotable.ingest.engine;

import dev.rotable.schemas.InvalidInputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.flink.configuration.Configuration;
import org.apache.flink.configuration.DeploymentOptions;
import org.apache.flink.configuration.PipelineOptions;
import org.apache.flink.configuration.RestOptions;
import org.apache.flink.core.execution.JobClient;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;
import org.jspecify.annotations.Nullable;

/** A Flink cluster of other processes, on which a task can be lost and is then tried again. */
final class ClusterEngine extends Engine {
  private static final int DEFAULT_PORT = 8081;
  private static final int CONNECT_MILLIS = 5000;

  private final Function<Configuration, StreamExecutionEnvironment> environments;

  /** Where the job jar's libraries are unpacked; null if Flink's client has done that. */
  private final @Nullable Path libraries;

  private ClusterEngine(
      OptionalInt parallelism,
      @Nullable Path libraries,
      Function<Configuration, StreamExecutionEnvironment> environments) {
    super(parallelism);
    this.libraries = libraries;
    this.environments = environments;
  }

  static Engine ofClient(OptionalInt parallelism) {
    return new ClusterEngine(
        parallelism, null, StreamExecutionEnvironment::getExecutionEnvironment);
  }

  static Engine at(String address, Path jobJar, int parallelism) {
    InetSocketAddress rest = reachable(address);
    Configuration cluster = new Configuration();
    cluster.set(DeploymentOptions.TARGET, "remote");
    cluster.set(RestOptions.ADDRESS, rest.getHostString());
    cluster.set(RestOptions.PORT, rest.getPort());
    Path libraries = TempFolder.newFolder();
    cluster.set(PipelineOptions.JARS, jars(jobJar, libraries));
    return new ClusterEngine(
        OptionalInt.of(parallelism),
        libraries,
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
  public void close() {
    if (libraries != null) {
      TempFolder.delete(libraries);
    }
  }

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

  /** The job jar and its libraries, but for the largest, which only the client needs. */
  private static List<String> jars(Path jobJar, Path libraries) {
    List<String> jars = new ArrayList<>(List.of(jobJar.toUri().toString()));
    try (FileSystem jar = FileSystems.newFileSystem(jobJar);
        Stream<Path> packed = Files.list(jar.getPath("lib"))) {
      for (Path library : packed.sorted().toList()) {
        String name = library.getFileName().toString();
        if (!name.startsWith("duckdb_jdbc")) {
          jars.add(Files.copy(library, libraries.resolve(name)).toUri().toString());
        }
      }
      return jars;
    } catch (IOException e) {
      TempFolder.delete(libraries);
      throw new UncheckedIOException("Cannot unpack the job jar " + jobJar + ": " + e, e);
    }
  }
}
