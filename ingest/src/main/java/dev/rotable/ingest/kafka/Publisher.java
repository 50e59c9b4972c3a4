package dev.rotable.ingest.kafka;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.rotable.ingest.cleanse.Outcome;
import dev.rotable.ingest.load.Receipt;
import dev.rotable.ingest.load.SurveyedFile;
import dev.rotable.ingest.read.Extract;
import dev.rotable.ingest.read.ExtractReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.function.LongConsumer;
import org.apache.avro.message.BinaryMessageEncoder;
import org.apache.avro.specific.SpecificRecordBase;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.jspecify.annotations.Nullable;

/** Sends the rows of files to their topics, so that a store ends up as if it had read the files. */
public final class Publisher {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final List<String> ID_FIELDS = List.of("mcn", "flight_id", "document_number");

  private final KafkaAccess kafka;
  private final Outbox outbox;
  private final LongConsumer progress;
  private long sent;
  private long clockMillis;

  private Publisher(KafkaAccess kafka, Outbox outbox, LongConsumer progress) {
    this.kafka = kafka;
    this.outbox = outbox;
    this.progress = progress;
  }

  /** Unusable rows are sent too, marked as such, so that they reach the quarantine. */
  public static List<Receipt> publish(
      List<SurveyedFile> files, KafkaAccess kafka, LongConsumer progress) {
    try (TopicAdmin admin = new TopicAdmin(kafka)) {
      admin.ensureInputs();
      files.stream()
          .flatMap(file -> file.extracts().stream())
          .map(Extract::kind)
          .distinct()
          .forEach(admin::ensureInput);
    }
    List<Receipt> receipts = new ArrayList<>();
    try (Outbox outbox = new Outbox(kafka)) {
      Publisher publisher = new Publisher(kafka, outbox, progress);
      for (SurveyedFile file : files) {
        for (Extract extract : file.extracts()) {
          receipts.add(publisher.send(extract));
        }
      }
      outbox.flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e.getMessage(), e);
    }
    return receipts;
  }

  private Receipt send(Extract extract) throws IOException {
    String topic = kafka.topics().of(extract.kind());
    byte[] batch = UUID.randomUUID().toString().getBytes(UTF_8);
    // One time for the whole file makes it one load, later than the file before it.
    clockMillis = Math.max(clockMillis + 1, System.currentTimeMillis());
    SpecificRecordBase sample = extract.kind().newRecord();
    var encoder =
        new BinaryMessageEncoder<SpecificRecordBase>(sample.getSpecificData(), sample.getSchema());
    long read = 0;
    long rejected = 0;
    try (ExtractReader reader = extract.open()) {
      for (ExtractReader.Row row; (row = reader.next()) != null; read++) {
        ProducerRecord<byte[], byte[]> message = message(topic, row.outcome(), encoder);
        message.headers().add(Message.EXTRACT, batch);
        outbox.send(message);
        rejected += row.outcome().isFaulty() ? 1 : 0;
        progress.accept(++sent);
      }
    }
    return new Receipt(extract.source(), extract.kind(), read, rejected, null);
  }

  private ProducerRecord<byte[], byte[]> message(
      String topic, Outcome outcome, BinaryMessageEncoder<SpecificRecordBase> encoder)
      throws IOException {
    if (outcome instanceof Outcome.Rejected rejected) {
      var message =
          new ProducerRecord<byte[], byte[]>(
              topic, null, clockMillis, null, rejected.raw().getBytes(UTF_8));
      message.headers().add(Message.REJECTED, rejected.reason().getBytes(UTF_8));
      return message;
    }
    Outcome.Accepted accepted = (Outcome.Accepted) outcome;
    ByteArrayOutputStream value = new ByteArrayOutputStream();
    encoder.encode(accepted.record(), value);
    var message =
        new ProducerRecord<>(topic, null, clockMillis, id(accepted.record()), value.toByteArray());
    message.headers().add(Message.NOTES, JSON.writeValueAsBytes(accepted.notes()));
    return message;
  }

  /** As the key, it keeps a record's revisions in one partition, in order. */
  private static byte @Nullable [] id(SpecificRecordBase record) {
    for (String field : ID_FIELDS) {
      if (record.hasField(field) && record.get(field) instanceof String id) {
        return id.getBytes(UTF_8);
      }
    }
    return null;
  }
}
