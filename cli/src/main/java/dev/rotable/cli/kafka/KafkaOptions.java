package dev.rotable.cli.kafka;

import dev.rotable.ingest.kafka.KafkaAccess;
import dev.rotable.ingest.kafka.Topics;
import dev.rotable.schemas.InvalidInputException;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Properties;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say where Kafka is. */
final class KafkaOptions {
  @Option(
      names = {"--kafka", "--bootstrap-server"},
      paramLabel = "HOST:PORT",
      arity = "0..1",
      description = "Kafka's bootstrap servers (default: localhost:9092).")
  private @Nullable String servers;

  @Option(
      names = "--kafka-config",
      paramLabel = "FILE",
      description = "Kafka client properties, such as those of SASL and TLS.")
  private @Nullable Path config;

  @Option(
      names = "--topic-prefix",
      paramLabel = "NAME",
      description = "Topics are NAME.maf and so on (default: rotable).")
  private String prefix = "rotable";

  boolean isGiven() {
    return servers != null || config != null;
  }

  boolean namesBroker() {
    return servers != null || properties().containsKey("bootstrap.servers");
  }

  KafkaAccess access() {
    return new KafkaAccess(
        servers == null || servers.isEmpty() ? null : servers, properties(), new Topics(prefix));
  }

  Properties properties() {
    Properties properties = new Properties();
    if (config != null) {
      try {
        properties.load(new StringReader(Files.readString(config).replace("\uFEFF", "")));
      } catch (IOException | IllegalArgumentException e) {
        throw new InvalidInputException(
            config + ": cannot be read as a properties file in UTF-8", e);
      }
    }
    return properties;
  }
}
