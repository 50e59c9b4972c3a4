package dev.rotable.ingest.kafka;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicReference;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.jspecify.annotations.Nullable;

/** Sends messages, and says at each flush whether all of them arrived. */
final class Outbox implements AutoCloseable {
  private final KafkaAccess kafka;
  private final KafkaProducer<byte[], byte[]> producer;
  private final AtomicReference<@Nullable IOException> failure = new AtomicReference<>();

  Outbox(KafkaAccess kafka) {
    this.kafka = kafka;
    this.producer = kafka.producer();
  }

  void send(String topic, String key, @Nullable String value) throws IOException {
    send(
        new ProducerRecord<>(
            topic, key.getBytes(UTF_8), value == null ? null : value.getBytes(UTF_8)));
  }

  @SuppressWarnings("FutureReturnValueIgnored") // The callback keeps the failure.
  void send(ProducerRecord<byte[], byte[]> message) throws IOException {
    throwIfFailed();
    String topic = message.topic();
    producer.send(
        message,
        (stored, e) -> {
          if (e != null) {
            failure.compareAndSet(
                null,
                new IOException("Cannot write to the topic " + topic + ": " + kafka.describe(e)));
          }
        });
  }

  void flush() throws IOException {
    producer.flush();
    throwIfFailed();
  }

  @Override
  public void close() {
    producer.close(Duration.ZERO);
  }

  private void throwIfFailed() throws IOException {
    IOException failed = failure.getAndSet(null);
    if (failed != null) {
      throw failed;
    }
  }
}
