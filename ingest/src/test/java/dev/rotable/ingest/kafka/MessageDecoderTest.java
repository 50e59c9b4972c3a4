package dev.rotable.ingest.kafka;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.sun.management.ThreadMXBean;
import com.sun.net.httpserver.HttpServer;
import dev.rotable.ingest.cleanse.Outcome;
import dev.rotable.ingest.read.ReadSettings;
import dev.rotable.schemas.RecordKind;
import dev.rotable.schemas.avro.Flight;
import dev.rotable.schemas.internal.SchemaVersions;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.function.Function;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.avro.Schema;
import org.apache.avro.SchemaBuilder;
import org.apache.avro.generic.GenericData;
import org.apache.avro.generic.GenericRecord;
import org.apache.avro.generic.GenericRecordBuilder;
import org.apache.avro.message.BinaryMessageEncoder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MessageDecoderTest {
  /** A producer's own version: fields dropped, added, reordered and retyped. */
  private static final Schema EVOLVED =
      SchemaBuilder.record("Flight")
          .fields()
          .requiredString("pilot")
          .requiredInt("flight_hours")
          .requiredString("departed_at")
          .endRecord();

  private static final Flight FLIGHT =
      new Flight(null, LocalDateTime.of(2024, 1, 5, 0, 0), null, null, null, 2.0, 1, null);
  private static final Outcome ACCEPTED = new Outcome.Accepted(FLIGHT, List.of());

  private static byte[] evolved() throws IOException {
    GenericRecord record =
        new GenericRecordBuilder(EVOLVED)
            .set("pilot", "x")
            .set("flight_hours", 2)
            .set("departed_at", "2024-01-05")
            .build();
    return new BinaryMessageEncoder<GenericRecord>(GenericData.get(), EVOLVED)
        .encode(record)
        .array();
  }

  private static byte[] confluent(int id) throws IOException {
    byte[] single = evolved();
    return ByteBuffer.allocate(single.length - 5)
        .put((byte) 0)
        .putInt(id)
        .put(single, 10, single.length - 10)
        .array();
  }

  private static Outcome decode(WriterSchemas schemas, byte[] value) throws IOException {
    return new MessageDecoder(schemas, ReadSettings.defaults())
        .decode(
            RecordKind.FLIGHT,
            new Message("t", 0, 0, 0, null, value, null, null, null, null, null, null))
        .outcome();
  }

  private static Outcome decode(byte[] value) throws IOException {
    return decode(WriterSchemas.of(List.of(), null), value);
  }

  @Test
  void jsonAndSingleObjectsGiveTheSameRecord() throws IOException {
    assertThat(decode(FLIGHT.toByteBuffer().array())).isEqualTo(ACCEPTED);
    assertThat(decode("{\"LaunchDate\": \"05JAN24\", \"TFT\": 2}".getBytes(UTF_8)))
        .isEqualTo(ACCEPTED);
  }

  @Test
  void singleObjectOfTheFirstVersionIsStillRead() throws IOException {
    Schema first = SchemaVersions.named("Flight").get(0);
    GenericRecord old =
        new GenericRecordBuilder(first)
            .set("departed_at", 1_704_412_800_000_000L)
            .set("flight_hours", 2.0)
            .build();
    assertThat(
            decode(
                new BinaryMessageEncoder<GenericRecord>(GenericData.get(), first)
                    .encode(old)
                    .array()))
        .isEqualTo(ACCEPTED);
  }

  @Test
  void evolvedSchemaIsReadOnceItIsGiven(@TempDir Path folder) throws IOException {
    assertThat(decode(evolved())).asString().contains("give it with --schemas", "base64:");
    Files.writeString(folder.resolve("flight.avsc"), EVOLVED.toString());
    assertThat(decode(WriterSchemas.of(List.of(folder), null), evolved())).isEqualTo(ACCEPTED);
  }

  @Test
  void registryGivesTheSchemaAndItsOutageIsNotBlamedOnTheMessage() throws IOException {
    HttpServer registry =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    registry.createContext(
        "/",
        exchange -> {
          boolean known = exchange.getRequestURI().getPath().equals("/schemas/ids/7");
          boolean allowed =
              "Basic dTpzM2NyZXQ=".equals(exchange.getRequestHeaders().getFirst("Authorization"));
          byte[] body =
              new ObjectMapper()
                  .writeValueAsBytes(
                      known && allowed
                          ? Map.of("schema", EVOLVED.toString())
                          : Map.of("error_code", allowed ? 40403 : 401));
          exchange.sendResponseHeaders(allowed ? known ? 200 : 404 : 401, body.length);
          exchange.getResponseBody().write(body);
          exchange.close();
        });
    registry.start();
    Function<String, WriterSchemas> as =
        user ->
            WriterSchemas.of(
                List.of(),
                SchemaRegistry.at(
                    "http://" + user + "@127.0.0.1:" + registry.getAddress().getPort() + "/",
                    null));
    try {
      assertThat(decode(as.apply("u:s3cret"), confluent(7))).isEqualTo(ACCEPTED);
      assertThat(decode(as.apply("u:s3cret"), confluent(8)))
          .asString()
          .contains("the registry has no schema 8");
      assertThatThrownBy(() -> decode(as.apply("u:wr0ng"), confluent(7)))
          .isInstanceOf(IOException.class)
          .hasMessageContaining("status 401")
          .hasMessageNotContaining("wr0ng");
    } finally {
      registry.stop(0);
    }
  }

  @Test
  void lengthOfTwoGigabytesIsRejectedWithoutBeingAllocated() throws IOException {
    ByteBuffer message = ByteBuffer.allocate(17).put(FLIGHT.toByteBuffer().array(), 0, 10);
    message.put(new byte[] {2, (byte) 0x80, (byte) 0x80, (byte) 0x80, (byte) 0xF0, 0x0F});
    var memory = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = memory.getCurrentThreadAllocatedBytes();
    assertThat(decode(message.array())).isInstanceOf(Outcome.Rejected.class);
    assertThat(memory.getCurrentThreadAllocatedBytes() - before).isLessThan(200L << 20);
  }

  @Property(seed = "1")
  void anyBytesBehindAnyHeaderGiveAnOutcome(
      @ForAll byte[] bytes, @ForAll @IntRange(max = 12) int kept) throws IOException {
    byte[] value =
        ByteBuffer.allocate(kept + bytes.length)
            .put(FLIGHT.toByteBuffer().array(), 0, kept)
            .put(bytes)
            .array();
    assertThat(decode(value)).isInstanceOf(Outcome.Rejected.class);
  }

  @Test
  void malformedSecretIsNotQuotedInTheError() {
    Properties client = new Properties();
    client.put("security.protocol", "SASL_PLAINTEXT");
    client.put("sasl.mechanism", "PLAIN");
    client.put(
        "sasl.jaas.config",
        "org.apache.kafka.common.security.plain.PlainLoginModule required password=a hunter2;");
    assertThatThrownBy(
            () -> new TopicAdmin(new KafkaAccess("127.0.0.1:1", client, new Topics("t"))))
        .hasMessageStartingWith("Cannot use the Kafka settings")
        .hasMessageNotContaining("hunter2")
        .hasNoCause();
  }
}
