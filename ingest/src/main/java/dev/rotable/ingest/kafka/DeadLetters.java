package dev.rotable.ingest.kafka;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.Arrays;
import java.util.function.BiConsumer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.jspecify.annotations.Nullable;

/** Copies rejected messages to the dead-letter topic, with their origin and reason in headers. */
final class DeadLetters implements AutoCloseable {
  /** Well under a broker's default limit, so that a huge message cannot stop the job. */
  private static final int LONGEST_VALUE = 512 << 10;

  private static final int LONGEST_FIELD = 4 << 10;

  private final KafkaAccess kafka;
  private @Nullable Outbox outbox;

  DeadLetters(KafkaAccess kafka) {
    this.kafka = kafka;
  }

  void add(Message message, String reason) throws IOException {
    if (outbox == null) {
      outbox = new Outbox(kafka);
    }
    byte[] value = message.value();
    var letter =
        new ProducerRecord<>(
            kafka.topics().deadLetters(),
            cut(message.key(), LONGEST_FIELD),
            cut(value, LONGEST_VALUE));
    BiConsumer<String, Object> header =
        (name, text) ->
            letter
                .headers()
                .add("rotable-" + name, cut(text.toString().getBytes(UTF_8), LONGEST_FIELD));
    header.accept("topic", message.topic());
    header.accept("partition", message.partition());
    header.accept("offset", message.offset());
    header.accept("reason", reason);
    if (value != null && value.length > LONGEST_VALUE) {
      header.accept("cut-from-bytes", value.length);
    }
    outbox.send(letter);
  }

  void flush() throws IOException {
    if (outbox != null) {
      outbox.flush();
    }
  }

  @Override
  public void close() {
    if (outbox != null) {
      outbox.close();
    }
  }

  private static byte @Nullable [] cut(byte @Nullable [] bytes, int length) {
    return bytes == null || bytes.length <= length ? bytes : Arrays.copyOf(bytes, length);
  }
}
