package dev.rotable.cli.kafka;

import dev.rotable.cli.Child;
import dev.rotable.cli.EngineLog;
import dev.rotable.ingest.kafka.KafkaAccess;
import dev.rotable.ingest.kafka.Topics;
import dev.rotable.ingest.store.Store;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Properties;
import org.testcontainers.DockerClientFactory;
import org.testcontainers.kafka.KafkaContainer;

/** A real broker for all tests: in a container where there is Docker, else in this process. */
public final class TestBroker {
  private static String address;

  private TestBroker() {}

  public static synchronized String address() {
    if (address == null) {
      EngineLog.silence();
      address = hasDocker() ? inContainer() : inProcess();
    }
    return address;
  }

  public static KafkaAccess access(String prefix) {
    return new KafkaAccess(address(), new Properties(), new Topics(prefix));
  }

  private static boolean hasDocker() {
    return (System.getenv("DOCKER_HOST") != null || Files.exists(Path.of("/var/run/docker.sock")))
        && DockerClientFactory.instance().isDockerAvailable();
  }

  private static String inContainer() {
    KafkaContainer kafka = new KafkaContainer("apache/kafka:4.2.0");
    kafka.start();
    return kafka.getBootstrapServers();
  }

  private static String inProcess() {
    Path folder = Child.SHARED.resolve("test-broker");
    Store.delete(folder);
    return LocalBroker.start(folder, 0, Map.of()).address();
  }
}
