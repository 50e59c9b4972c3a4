package dev.rotable.cli.kafka;

import dev.rotable.ingest.kafka.KafkaInput;
import dev.rotable.ingest.kafka.SchemaRegistry;
import dev.rotable.ingest.kafka.WriterSchemas;
import dev.rotable.ingest.read.ReadSettings;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags of the commands that read messages. */
public final class MessageOptions {
  @Mixin private KafkaOptions kafka;

  @Option(
      names = {"--registry", "--schema-registry"},
      paramLabel = "URL",
      description =
          "Schema registry, for messages in the Confluent wire format. Commas separate several"
              + " URLs.")
  private @Nullable String registry;

  @Option(
      names = "--schemas",
      paramLabel = "PATH",
      description = "An .avsc file, or a folder of them, that producers write single objects with.")
  private List<Path> schemas = new ArrayList<>();

  public boolean isGiven() {
    return kafka.isGiven();
  }

  /** Whether a broker is named. A file of properties may be given for the registry alone. */
  public boolean namesBroker() {
    return kafka.namesBroker();
  }

  public KafkaInput input(ReadSettings reading) {
    Properties client = kafka.properties();
    String url = registry != null ? registry : client.getProperty("schema.registry.url");
    return new KafkaInput(
        kafka.access(),
        WriterSchemas.of(schemas, url == null ? null : SchemaRegistry.of(url, client)),
        reading);
  }
}
