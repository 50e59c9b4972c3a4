package dev.rotable.ingest.kafka;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.rotable.ingest.cleanse.Outcome;
import dev.rotable.ingest.cleanse.internal.RecordId;
import dev.rotable.ingest.load.Receipt;
import dev.rotable.ingest.load.SurveyedFile;
import dev.rotable.ingest.read.Extract;
import dev.rotable.ingest.read.ExtractReader;
import dev.rotable.schemas.RecordKind;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.function.LongConsumer;
import org.apache.avro.message.BinaryMessageEncoder;
import org.apache.avro.specific.SpecificRecordBase;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.jspecify.annotations.Nullable;

/** Sends the rows of files to their topics, so that a store ends up as if it had read the files. */
public final class Publisher {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final Set<RecordKind> LISTS =
      Set.of(RecordKind.CATALOG, RecordKind.ALLOWANCE, RecordKind.INSTALLATION);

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
        ProducerRecord<byte[], byte[]> message = message(extract.kind(), row.outcome(), encoder);
        message.headers().add(Message.EXTRACT, batch);
        outbox.send(message);
        rejected += row.outcome().isFaulty() ? 1 : 0;
        progress.accept(++sent);
      }
    }
    return new Receipt(extract.source(), extract.kind(), read, rejected, null);
  }

  private ProducerRecord<byte[], byte[]> message(
      RecordKind kind, Outcome outcome, BinaryMessageEncoder<SpecificRecordBase> encoder)
      throws IOException {
    if (outcome instanceof Outcome.Accepted accepted) {
      ByteArrayOutputStream value = new ByteArrayOutputStream();
      encoder.encode(accepted.record(), value);
      var message = message(kind, RecordId.of(accepted.record()), value.toByteArray());
      message.headers().add(Message.NOTES, JSON.writeValueAsBytes(accepted.notes()));
      message.headers().add(Message.STATED, JSON.writeValueAsBytes(accepted.stated()));
      return message;
    }
    if (outcome instanceof Outcome.Deleted deleted) {
      var message = message(kind, deleted.id(), JSON.writeValueAsBytes(deleted.fields()));
      message.headers().add(Message.NOTES, JSON.writeValueAsBytes(List.of()));
      return message;
    }
    Outcome.Rejected rejected = (Outcome.Rejected) outcome;
    var message = message(kind, null, rejected.raw().getBytes(UTF_8));
    message.headers().add(Message.REJECTED, rejected.reason().getBytes(UTF_8));
    return message;
  }

  /**
   * The id as the key keeps a record's revisions in one partition, in order. A list has no ids, so
   * all of it goes to one partition. It then stays one load even if the broker sets the timestamps.
   */
  private ProducerRecord<byte[], byte[]> message(
      RecordKind kind, @Nullable String id, byte[] value) {
    String topic = kafka.topics().of(kind);
    return LISTS.contains(kind)
        ? new ProducerRecord<>(topic, 0, clockMillis, null, value)
        : new ProducerRecord<>(
            topic, null, clockMillis, id == null ? null : id.getBytes(UTF_8), value);
  }
}
