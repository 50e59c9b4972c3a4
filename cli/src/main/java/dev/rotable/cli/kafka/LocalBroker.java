package dev.rotable.cli.kafka;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.net.InetAddresses;
import dev.rotable.schemas.InvalidInputException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Properties;
import kafka.server.KafkaConfig;
import kafka.server.KafkaRaftServer;
import org.apache.kafka.common.Uuid;
import org.apache.kafka.common.utils.Time;
import org.apache.kafka.metadata.storage.Formatter;

/** A real single-node Kafka in this process, listening on loopback only. */
public final class LocalBroker implements AutoCloseable {
  private static final String HOST = "127.0.0.1";

  private final KafkaRaftServer server;
  private final String address;

  private LocalBroker(KafkaRaftServer server, String address) {
    this.server = server;
    this.address = address;
  }

  /**
   * Starts on the data in a folder, which is prepared if it is new.
   *
   * @param port 0 for any that is free
   * @param overrides Kafka's own broker properties
   */
  public static LocalBroker start(Path folder, int port, Map<String, String> overrides) {
    String address = HOST + ":" + free(port);
    String controller = HOST + ":" + free(0);
    String data = folder.toAbsolutePath().toString();
    Properties config = new Properties();
    try (InputStream defaults = LocalBroker.class.getResourceAsStream("broker.properties")) {
      config.load(defaults);
      config.put("listeners", "CLIENT://" + address + ",CONTROLLER://" + controller);
      config.put("advertised.listeners", "CLIENT://" + address);
      config.put("controller.quorum.voters", "1@" + controller);
      config.put("log.dirs", data);
      config.putAll(overrides);
      if (!Files.exists(folder.resolve("meta.properties"))) {
        format(data);
      }
    } catch (Exception e) {
      throw new InvalidInputException(
          folder + ": cannot hold a broker's data: " + e.getMessage(), e);
    }
    KafkaRaftServer server = new KafkaRaftServer(KafkaConfig.fromProps(config, false), Time.SYSTEM);
    server.startup();
    return new LocalBroker(server, address);
  }

  public String address() {
    return address;
  }

  void awaitShutdown() {
    server.awaitShutdown();
  }

  @Override
  public void close() {
    server.shutdown();
    server.awaitShutdown();
  }

  private static void format(String folder) throws Exception {
    new Formatter()
        .setPrintStream(new PrintStream(OutputStream.nullOutputStream(), false, UTF_8))
        .setNodeId(1)
        .setClusterId(Uuid.randomUuid().toString())
        .addDirectory(folder)
        .setMetadataLogDirectory(folder)
        .setControllerListenerName("CONTROLLER")
        .run();
  }

  private static int free(int port) {
    try (ServerSocket probe = new ServerSocket()) {
      probe.bind(new InetSocketAddress(InetAddresses.forString(HOST), port));
      return probe.getLocalPort();
    } catch (IOException e) {
      throw new InvalidInputException(
          "Port " + port + " is in use. Choose another with --port.", e);
    }
  }
}
