package dev.rotable.ingest.kafka;

import static java.util.Objects.requireNonNullElse;

import com.google.common.base.Throwables;
import java.io.Serializable;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.jspecify.annotations.Nullable;

/** How to reach Kafka. It holds secrets, so it has no text form, and it cleans messages of them. */
public final class KafkaAccess implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final String SERVERS = "bootstrap.servers";
  private static final Pattern SECRET_KEY =
      Pattern.compile("password|secret|jaas|token$|\\.key$|user\\.info|credential");
  private static final Pattern WORD = Pattern.compile("[^\\s\"'=;:]{3,}");

  private final Properties client = new Properties();
  private final Topics topics;

  /**
   * Takes Kafka's own client properties. Servers that are given replace those in the properties;
   * with neither, the broker is the local one.
   */
  public KafkaAccess(@Nullable String servers, Properties client, Topics topics) {
    this.client.put(SERVERS, "localhost:9092");
    this.client.putAll(client);
    if (servers != null) {
      this.client.put(SERVERS, servers);
    }
    this.topics = topics;
  }

  public Topics topics() {
    return topics;
  }

  public String servers() {
    return client.getProperty(SERVERS);
  }

  Properties properties() {
    Properties copy = new Properties();
    copy.putAll(client);
    return copy;
  }

  /** Only what was committed is read, no offset is skipped unasked, and no topic is created. */
  private Properties consumerProperties() {
    Properties consumer = properties();
    consumer.put("isolation.level", "read_committed");
    consumer.put("allow.auto.create.topics", "false");
    consumer.put("enable.auto.commit", "false");
    consumer.put("auto.offset.reset", "none");
    consumer.putIfAbsent("metadata.max.age.ms", "30000");
    return consumer;
  }

  boolean hasGroup() {
    return client.containsKey("group.id");
  }

  KafkaConsumer<byte[], byte[]> consumer() {
    return new KafkaConsumer<>(
        consumerProperties(), new ByteArrayDeserializer(), new ByteArrayDeserializer());
  }

  KafkaProducer<byte[], byte[]> producer() {
    Properties producer = properties();
    producer.put("acks", "all");
    // On a partition that is just being created, a second batch can overtake a refused first one,
    // which is then retried until it expires.
    producer.putIfAbsent("max.in.flight.requests.per.connection", "1");
    producer.putIfAbsent("batch.size", "131072");
    // Room for the longest row that a file may hold, which the broker then sees compressed.
    producer.putIfAbsent("max.request.size", "8388608");
    producer.putIfAbsent("compression.type", "zstd");
    return new KafkaProducer<>(producer, new ByteArraySerializer(), new ByteArraySerializer());
  }

  /** The root cause's message, which may quote a malformed secret, without any word of one. */
  String describe(Throwable failure) {
    Throwable cause = Throwables.getRootCause(failure);
    String message = requireNonNullElse(cause.getMessage(), cause.getClass().getSimpleName());
    for (String key : client.stringPropertyNames()) {
      if (SECRET_KEY.matcher(key).find()) {
        for (Matcher word = WORD.matcher(client.getProperty(key)); word.find(); ) {
          message =
              word.group().matches("username|password|required")
                  ? message
                  : message.replace(word.group(), "***");
        }
      }
    }
    return message;
  }
}
