package dev.rotable.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A JobManager and TaskManagers, each a process that has Flink's jars and none of ours. */
final class FlinkCluster implements AutoCloseable {
  private static final Pattern OF_FLINK =
      Pattern.compile(
          "(flink-|slf4j-(api|jdk14)|commons-(cli|lang3|io|compress|math3|text|collections)|kryo|minlog|objenesis|reflectasm|javassist|snappy|lz4|jsr305|async-profiler|aircompressor|snakeyaml-engine).*");

  private final Path configuration;
  private final int restPort = freePort();
  private final List<Child> processes = new ArrayList<>();

  FlinkCluster(Path configuration, int taskManagers) throws IOException {
    this.configuration = configuration;
    try (InputStream yaml = FlinkCluster.class.getResourceAsStream("flink.yaml")) {
      Files.writeString(
          configuration.resolve("config.yaml"),
          new String(yaml.readAllBytes(), UTF_8)
              .replace("$rpc", "" + freePort())
              .replace("$rest", "" + restPort));
    }
    processes.add(
        flink(
            "org.apache.flink.runtime.entrypoint.StandaloneSessionClusterEntrypoint",
            "--configDir",
            configuration));
    for (int i = 0; i < taskManagers; i++) {
      addTaskManager();
    }
  }

  void addTaskManager() throws IOException {
    processes.add(
        flink(
            "org.apache.flink.runtime.taskexecutor.TaskManagerRunner",
            "--configDir",
            configuration));
  }

  void killATaskManager() {
    processes.remove(1).close();
  }

  /** The JobManager, and then the TaskManagers. */
  List<Child> processes() {
    return processes;
  }

  String address() {
    return "127.0.0.1:" + restPort;
  }

  JsonNode rest(String path) throws IOException {
    try (InputStream answer = URI.create("http://" + address() + path).toURL().openStream()) {
      return new ObjectMapper().readTree(answer);
    }
  }

  /** What the {@code flink} script runs. */
  Child client(Object... arguments) throws IOException {
    return flink("org.apache.flink.client.cli.CliFrontend", arguments);
  }

  @Override
  public void close() {
    processes.forEach(Child::close);
  }

  private Child flink(String mainClass, Object... arguments) throws IOException {
    List<Object> command =
        new ArrayList<>(List.of("env", "FLINK_CONF_DIR=" + configuration, Child.JAVA));
    try (Stream<Path> jars = Files.list(Child.TARGET.resolve("lib"))) {
      String classPath =
          jars.filter(jar -> OF_FLINK.matcher(jar.getFileName().toString()).matches())
              .map(Path::toString)
              .collect(joining(File.pathSeparator));
      command.addAll(
          List.of(
              "-XX:TieredStopAtLevel=1",
              "-XX:+UseSerialGC",
              "-Xmx1g",
              "-XX:MaxMetaspaceSize=256m",
              "--add-opens=java.base/java.util=ALL-UNNAMED",
              "--add-opens=java.base/java.lang=ALL-UNNAMED",
              "-Djava.io.tmpdir=" + Files.createDirectories(configuration.resolve("tmp")),
              "-cp",
              classPath,
              mainClass));
    }
    command.addAll(List.of(arguments));
    return Child.start(command.toArray());
  }

  private static int freePort() throws IOException {
    try (ServerSocket probe = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      return probe.getLocalPort();
    }
  }
}
