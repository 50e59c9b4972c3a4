package dev.rotable.ingest.kafka;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rotable.ingest.cleanse.Outcome;
import dev.rotable.ingest.read.ReadSettings;
import dev.rotable.schemas.RecordKind;
import dev.rotable.schemas.avro.Flight;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import org.apache.avro.Schema;
import org.apache.avro.generic.GenericData;
import org.apache.avro.generic.GenericDatumReader;
import org.apache.avro.generic.GenericRecord;
import org.apache.avro.io.DecoderFactory;
import org.apache.avro.message.BinaryMessageEncoder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What Kafka Connect's converters and Debezium write. */
class EnvelopeTest {
  private static final LocalDateTime NINE = LocalDateTime.of(2024, 1, 5, 9, 0);

  private static MessageDecoder.Decoded decode(WriterSchemas schemas, String key, byte[] value)
      throws IOException {
    return new MessageDecoder(schemas, ReadSettings.defaults())
        .decode(
            RecordKind.FLIGHT,
            new Message(
                "t",
                0,
                0,
                0,
                key == null ? null : key.getBytes(UTF_8),
                value,
                null,
                null,
                null,
                null,
                null,
                null));
  }

  /** Single quotes stand for double ones. */
  private static MessageDecoder.Decoded decode(String key, String value) throws IOException {
    return decode(
        WriterSchemas.of(List.of(), null),
        key == null ? null : key.replace('\'', '"'),
        value == null ? null : value.replace('\'', '"').getBytes(UTF_8));
  }

  private static Outcome flight(LocalDateTime departedAt) {
    return new Outcome.Accepted(
        new Flight("F1", departedAt, null, null, null, 1.5, 1, null), List.of());
  }

  @ParameterizedTest
  @CsvSource({
    "io.debezium.time.Date, 19727, 0",
    "org.apache.kafka.connect.data.Date, 19727, 0",
    "io.debezium.time.Timestamp, 1704445200000, 9",
    "org.apache.kafka.connect.data.Timestamp, 1704445200000, 9",
    "io.debezium.time.MicroTimestamp, 1704445200000000, 9",
    "io.debezium.time.NanoTimestamp, 1704445200000000000, 9",
    "io.debezium.time.ZonedTimestamp, \"2024-01-05T09:00:00Z\", 9"
  })
  void datesAreReadByTheirTypeOrElseByTheirSize(String type, String value, int hour)
      throws IOException {
    String fields =
        "[{'field': 'departed_at', 'name': '%s'}, {'field': 'flight_hours', 'name': 'org.apache.kafka.connect.data.Decimal', 'parameters': {'scale': '2'}}]"
            .formatted(type);
    String row = "{'flight_id': 'F1', 'departed_at': %s, 'flight_hours': 'AJY='}".formatted(value);

    assertThat(
            List.of(
                "{'schema': {'fields': %s}, 'payload': %s}".formatted(fields, row),
                "{'schema': {'fields': [{'field': 'after', 'fields': %s}]}, 'payload': {'op': 'c', 'before': null, 'after': %s}}"
                    .formatted(fields, row),
                "{'op': 'r', 'after': %s}".formatted(row.replace("'AJY='", "1.5"))))
        .allSatisfy(
            message ->
                assertThat(decode(null, message).outcome()).isEqualTo(flight(NINE.withHour(hour))));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{'op': 'd', 'before': {'flight_id': 'F1', 'flight_hours': 0, 'updated_at': 0}, 'after':"
            + " null}",
        "{'schema': null, 'payload': {'op': 'd', 'before': {'flight_id': 'F1'}, 'after': null}}",
        "{'flight_id': 'F1', '__deleted': 'true'}",
        "{'flight_id': 'F1', 'deleted': true}"
      })
  void deletesNameTheirRecord(String message) throws IOException {
    assertThat(decode(null, message).outcome())
        .isInstanceOfSatisfying(
            Outcome.Deleted.class,
            deleted -> {
              assertThat(deleted.id()).isEqualTo("F1");
              assertThat(deleted.updatedAt()).isNull();
            });
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "F1",
        "'F1'",
        "{'Flight ID': 'F1'}",
        "{'schema': {}, 'payload': {'flight_id': 'F1'}}"
      })
  void tombstoneFindsTheIdInItsKey(String key) throws IOException {
    assertThat(decode(key, null).outcome()).isEqualTo(new Outcome.Deleted("F1", null, Map.of()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "{'op': 'd', 'before': null, 'after': null} | has no key",
        "{'op': 't', 'source': {}} | table was emptied",
        "{'op': 'u', 'after': null} | not a JSON object",
        "{'op': 'c', 'after': {'departed_at': 19727, 'flight_hours': 'AJY='}} | flight_hours",
        "{'schema': {}, 'payload': 3} | not a JSON object"
      })
  void eventsThatCannotBeAppliedAreRejected(String message, String reason) throws IOException {
    assertThat(decode(null, message).outcome())
        .isInstanceOf(Outcome.Rejected.class)
        .asString()
        .contains(reason);
  }

  @Test
  void recordWithAColumnNamedLikeAnEnvelopesIsARecord() throws IOException {
    assertThat(
            decode(
                    null,
                    "{'op': 'd', 'payload': 900, 'flight_id': 'F1', 'departed_at': '2024-01-05"
                        + " 09:00', 'flight_hours': 1.5}")
                .outcome())
        .isEqualTo(flight(NINE));
  }

  @Test
  void avroEnvelopeIsReadByConnectsNamesForItsTypes(@TempDir Path folder) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("envelope.avsc"),
            """
            {"type": "record", "name": "Envelope", "fields": [
              {"name": "op", "type": "string"},
              {"name": "after", "type": ["null", {"type": "record", "name": "Value", "fields": [
                {"name": "flight_id", "type": "string"},
                {"name": "departed_at", "type": ["null", {"type": "long", "connect.name": "io.debezium.time.MicroTimestamp"}]},
                {"name": "flight_hours", "type": {"type": "record", "name": "VariableScaleDecimal", "namespace": "io.debezium.data",
                  "fields": [{"name": "scale", "type": "int"}, {"name": "value", "type": "bytes"}]}}]}]}]}
            """);
    Schema schema = new Schema.Parser().parse(file.toFile());
    String json =
        """
        {"op": "u", "after": {"Value": {"flight_id": "F1", "departed_at": {"long": 1704445200000000},
          "flight_hours": {"scale": 1, "value": "\\u000f"}}}}
        """;
    GenericRecord event =
        new GenericDatumReader<GenericRecord>(schema)
            .read(null, DecoderFactory.get().jsonDecoder(schema, json));
    byte[] message =
        new BinaryMessageEncoder<GenericRecord>(GenericData.get(), schema).encode(event).array();

    assertThat(decode(WriterSchemas.of(List.of(file), null), null, message).outcome())
        .isEqualTo(flight(NINE));
  }
}
