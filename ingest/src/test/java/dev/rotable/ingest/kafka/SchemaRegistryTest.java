package dev.rotable.ingest.kafka;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.google.common.primitives.Bytes;
import com.sun.net.httpserver.HttpServer;
import com.sun.net.httpserver.HttpsConfigurator;
import com.sun.net.httpserver.HttpsServer;
import dev.rotable.ingest.cleanse.Outcome;
import dev.rotable.ingest.read.ReadSettings;
import dev.rotable.schemas.RecordKind;
import dev.rotable.schemas.avro.Flight;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.security.KeyStore;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.UUID;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Against a mock of the registry's REST API. */
class SchemaRegistryTest {
  private static final UUID GUID = new UUID(1, 2);
  private static final String FLIGHT =
      """
      {"type": "record", "name": "F", "fields": [{"name": "flight_id", "type": "Id"},
        {"name": "departed_at", "type": {"type": "int", "logicalType": "date"}}, {"name": "flight_hours", "type": "int"}]}
      """;

  /** The id's first symbol, day 19727 and 2 hours, in Avro. */
  private static final byte[] RECORD = {0, (byte) 0x9E, (byte) 0xB4, 2, 4};

  private static final byte[] ID = {0, 0, 0, 0, 7};
  private static final Outcome ACCEPTED =
      new Outcome.Accepted(
          new Flight("F1", LocalDateTime.of(2024, 1, 5, 0, 0), null, null, null, 2.0, 1, null),
          List.of());

  private final InetSocketAddress loopback =
      new InetSocketAddress(InetAddress.getLoopbackAddress(), 0);
  private final Properties client = new Properties();
  private final Map<String, Object> answers = new HashMap<>();
  private HttpServer server;
  private String authorization;

  private String start(HttpServer unstarted) {
    Map<String, Object> flight =
        Map.of("schema", FLIGHT, "references", List.of(Map.of("subject", "an id", "version", 1)));
    answers.put("/schemas/ids/7", flight);
    answers.put("/schemas/guids/" + GUID, flight);
    answers.put(
        "/subjects/an%20id/versions/1?deleted=true",
        Map.of("schema", "{\"type\": \"enum\", \"name\": \"Id\", \"symbols\": [\"F1\"]}"));
    answers.put("/token", Map.of("access_token", "issued"));
    server = unstarted;
    server.createContext(
        "/",
        exchange -> {
          String path = exchange.getRequestURI().toString();
          authorization = exchange.getRequestHeaders().getFirst("Authorization");
          byte[] body =
              new ObjectMapper()
                  .writeValueAsBytes(
                      answers.getOrDefault(
                          path, Map.of("error_code", path.startsWith("/schemas/") ? 40403 : 404)));
          exchange.sendResponseHeaders(answers.containsKey(path) ? 200 : 404, body.length);
          exchange.getResponseBody().write(body);
          exchange.close();
        });
    server.start();
    return (server instanceof HttpsServer ? "https" : "http")
        + "://127.0.0.1:"
        + server.getAddress().getPort();
  }

  @AfterEach
  void stop() {
    server.stop(0);
  }

  private Outcome decode(String urls, byte[] header, byte[] value) throws IOException {
    return new MessageDecoder(
            WriterSchemas.of(List.of(), SchemaRegistry.of(urls, client)), ReadSettings.defaults())
        .decode(
            RecordKind.FLIGHT,
            new Message("t", 0, 0, 0, null, value, null, null, null, null, header, null))
        .outcome();
  }

  @Test
  void schemaIsFoundByAPrefixOrAHeaderThoughItsReferenceWasDeletedSoftly() throws IOException {
    String url = start(HttpServer.create(loopback, 0));
    byte[] guid = ByteBuffer.allocate(17).put((byte) 1).putLong(1).putLong(2).array();

    assertThat(decode(url, null, Bytes.concat(ID, RECORD))).isEqualTo(ACCEPTED);
    assertThat(decode(url, ID, RECORD)).isEqualTo(ACCEPTED);
    assertThat(decode(url, guid, RECORD)).isEqualTo(ACCEPTED);
    assertThat(decode(url, new byte[] {1, 2}, RECORD))
        .asString()
        .contains("schema id is malformed");
  }

  @Test
  void onlyTheRegistrysOwnCodeIsTheMessagesFault() throws IOException {
    String url = start(HttpServer.create(loopback, 0));

    assertThat(decode(url, new byte[] {0, 0, 0, 0, 8}, RECORD))
        .asString()
        .contains("has no schema 8");
    assertThatThrownBy(() -> decode(url + "/wrong", ID, RECORD))
        .isInstanceOf(IOException.class)
        .hasMessageContaining("/wrong/schemas/ids/7 with status 404");
    assertThat(decode(url + "/wrong, " + url, ID, RECORD)).isEqualTo(ACCEPTED);

    answers.keySet().removeIf(path -> path.startsWith("/subjects/"));
    assertThatThrownBy(() -> decode(url, ID, RECORD))
        .isInstanceOf(IOException.class)
        .hasMessageContaining("/subjects/");
  }

  @Test
  void bearerTokenIsTheGivenOneOrTheIssuers() throws IOException {
    String url = start(HttpServer.create(loopback, 0));
    client.put("bearer.auth.credentials.source", "STATIC_TOKEN");
    assertThatThrownBy(() -> decode(url, ID, RECORD))
        .hasMessageContaining("needs bearer.auth.token");

    client.put("bearer.auth.token", "given");
    decode(url, ID, RECORD);
    assertThat(authorization).isEqualTo("Bearer given");

    client.put("bearer.auth.credentials.source", "OAUTHBEARER");
    client.put("bearer.auth.issuer.endpoint.url", url + "/token");
    decode(url, ID, RECORD);
    assertThat(authorization).isEqualTo("Bearer issued");
  }

  @Test
  void privateCertificateIsTrustedOnlyWithItsStore(@TempDir Path folder) throws Exception {
    Path store = folder.resolve("keys.p12");
    List<String> keytool =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "keytool").toString(),
                "-keystore",
                store.toString()));
    Collections.addAll(
        keytool,
        "-genkeypair -keyalg EC -dname CN=test -ext san=ip:127.0.0.1 -storepass secret".split(" "));
    assertThat(new ProcessBuilder(keytool).start().waitFor()).isZero();
    KeyManagerFactory keys = KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
    keys.init(KeyStore.getInstance(store.toFile(), "secret".toCharArray()), "secret".toCharArray());
    SSLContext tls = SSLContext.getInstance("TLS");
    tls.init(keys.getKeyManagers(), null, null);
    HttpsServer https = HttpsServer.create(loopback, 0);
    https.setHttpsConfigurator(new HttpsConfigurator(tls));
    String url = start(https);

    assertThatThrownBy(() -> decode(url, ID, RECORD))
        .isInstanceOf(IOException.class)
        .hasMessageContaining("SSL");

    client.put("schema.registry.ssl.truststore.location", store.toString());
    client.put("schema.registry.ssl.truststore.password", "secret");
    assertThat(decode(url, ID, RECORD)).isEqualTo(ACCEPTED);
  }
}
