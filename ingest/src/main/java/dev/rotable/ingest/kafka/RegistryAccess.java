package dev.rotable.ingest.kafka;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rotable.schemas.InvalidInputException;
import java.io.IOException;
import java.io.Serializable;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Base64;
import java.util.HashMap;
import java.util.Map;
import java.util.Properties;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.config.ConfigDef;
import org.apache.kafka.common.security.ssl.DefaultSslEngineFactory;
import org.jspecify.annotations.Nullable;

/** Signs in to a schema registry, by the properties of Confluent's clients. It holds secrets. */
final class RegistryAccess implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final String PREFIX = "schema.registry.";
  private static final String SOURCE = "bearer.auth.credentials.source";
  private static final String ISSUER = "bearer.auth.issuer.endpoint.url";
  private static final Duration PATIENCE = Duration.ofSeconds(20);
  private static final Map<String, String> HEADERS =
      Map.of(
          "bearer.auth.logical.cluster",
          "target-sr-cluster",
          "bearer.auth.identity.pool.id",
          "Confluent-Identity-Pool-Id");

  private final Map<String, String> settings = new HashMap<>();
  private transient @Nullable HttpClient http;

  /** Refuses settings that cannot work, before any message depends on them. */
  RegistryAccess(Properties client) {
    for (String name : client.stringPropertyNames()) {
      if (name.startsWith(PREFIX)) {
        settings.put(name.substring(PREFIX.length()), client.getProperty(name));
      } else if (name.startsWith("basic.auth.") || name.startsWith("bearer.auth.")) {
        settings.putIfAbsent(name, client.getProperty(name));
      }
    }
    String source = settings.getOrDefault(SOURCE, "");
    String needed =
        Map.of("", "", "STATIC_TOKEN", "bearer.auth.token", "OAUTHBEARER", ISSUER).get(source);
    if (needed == null) {
      throw new InvalidInputException(
          SOURCE + " is " + source + " (must be STATIC_TOKEN or OAUTHBEARER)");
    }
    if (!needed.isEmpty() && !settings.containsKey(needed)) {
      throw new InvalidInputException(SOURCE + " is " + source + ", which needs " + needed);
    }
    http();
  }

  /**
   * Asks, and returns whatever the answer is.
   *
   * @param credentials {@code user:password}, in place of those in the settings
   */
  HttpResponse<String> get(URI uri, @Nullable String credentials)
      throws IOException, InterruptedException {
    HttpRequest.Builder request = HttpRequest.newBuilder(uri).timeout(PATIENCE);
    String user = credentials == null ? settings.get("basic.auth.user.info") : credentials;
    String token = settings.containsKey(ISSUER) ? issuedToken() : settings.get("bearer.auth.token");
    if (token != null) {
      // Java's own complaint about a character that no header may hold would quote the token.
      request.header("Authorization", "Bearer " + token.replaceAll("[^!-~]", ""));
    } else if (user != null) {
      request.header("Authorization", basic(user));
    }
    HEADERS.forEach(
        (setting, header) -> {
          if (settings.containsKey(setting)) {
            request.header(header, settings.get(setting));
          }
        });
    return http().send(request.build(), HttpResponse.BodyHandlers.ofString());
  }

  /** OAuth's client credentials grant. Schemas are fetched so seldom that no token is kept. */
  private String issuedToken() throws IOException, InterruptedException {
    String scope = settings.get("bearer.auth.scope");
    HttpRequest request =
        HttpRequest.newBuilder(URI.create(requireNonNull(settings.get(ISSUER))))
            .timeout(PATIENCE)
            .header(
                "Authorization",
                basic(
                    settings.get("bearer.auth.client.id")
                        + ":"
                        + settings.get("bearer.auth.client.secret")))
            .header("Content-Type", "application/x-www-form-urlencoded")
            .POST(
                HttpRequest.BodyPublishers.ofString(
                    "grant_type=client_credentials"
                        + (scope == null ? "" : "&scope=" + URLEncoder.encode(scope, UTF_8))))
            .build();
    HttpResponse<String> response = http().send(request, HttpResponse.BodyHandlers.ofString());
    JsonNode token = Envelope.parse(response.body()).path("access_token");
    if (!token.isTextual()) {
      throw new IOException("the issuer of tokens answered with status " + response.statusCode());
    }
    return token.asText();
  }

  private static String basic(String credentials) {
    return "Basic " + Base64.getEncoder().encodeToString(credentials.getBytes(UTF_8));
  }

  private HttpClient http() {
    if (http == null) {
      HttpClient.Builder client =
          HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).connectTimeout(PATIENCE);
      if (settings.keySet().stream().anyMatch(name -> name.startsWith("ssl."))) {
        // The names are Kafka's own, so its code reads the stores, PEM files included.
        try (DefaultSslEngineFactory tls = new DefaultSslEngineFactory()) {
          tls.configure(new ConfigDef().withClientSslSupport().parse(settings));
          client.sslContext(tls.sslContext());
        } catch (KafkaException e) {
          throw new InvalidInputException(
              "Cannot use the settings " + PREFIX + "ssl.*: " + e.getMessage());
        }
      }
      http = client.build();
    }
    return http;
  }
}
