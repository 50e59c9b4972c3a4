package dev.rotable.ingest.kafka;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.rotable.schemas.InvalidInputException;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.Serializable;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A client of the Confluent schema registry's REST API. */
public final class SchemaRegistry implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final Duration PATIENCE = Duration.ofSeconds(20);
  private static final int NOT_FOUND = 404;

  private final String url;
  private final @Nullable String credentials;
  private transient @Nullable HttpClient http;

  private SchemaRegistry(String url, @Nullable String credentials) {
    this.url = url;
    this.credentials = credentials;
  }

  /** The credentials are {@code user:password}; they may also stand in the URL. */
  public static SchemaRegistry at(String url, @Nullable String credentials) {
    try {
      URI uri = new URI(url);
      if (uri.getHost() != null
          && List.of("http", "https").contains(String.valueOf(uri.getScheme()))) {
        URI bare =
            new URI(uri.getScheme(), null, uri.getHost(), uri.getPort(), uri.getPath(), null, null);
        return new SchemaRegistry(
            bare.toString().replaceAll("/+$", ""),
            uri.getUserInfo() != null ? uri.getUserInfo() : credentials);
      }
    } catch (URISyntaxException mayQuoteAPassword) {
      // Refused below, without the cause.
    }
    throw new InvalidInputException("The schema registry's URL must be like http://host:8081");
  }

  /**
   * The schema with this id; empty if the registry says that there is none.
   *
   * @throws IOException if the registry gives no such answer, which is no fault of the message
   */
  Optional<Entry> find(int id) throws IOException {
    return fetch("/schemas/ids/" + id, new HashSet<>());
  }

  private Optional<Entry> fetch(String path, Set<String> fetched) throws IOException {
    HttpResponse<String> response = get(path);
    boolean isJson = response.body().stripLeading().startsWith("{");
    JsonNode body = new ObjectMapper().readTree(isJson ? response.body() : "{}");
    if (response.statusCode() == NOT_FOUND) {
      return Optional.empty();
    }
    if (!body.hasNonNull("schema")) {
      throw new IOException(
          "The schema registry answered "
              + url
              + path
              + " with status "
              + response.statusCode()
              + " and no schema");
    }
    List<String> texts = new ArrayList<>();
    for (JsonNode reference : body.path("references")) {
      String subject =
          URLEncoder.encode(reference.path("subject").asText(), UTF_8).replace("+", "%20");
      String its = "/subjects/" + subject + "/versions/" + reference.path("version").asInt();
      if (fetched.add(its)) {
        fetch(its, fetched).ifPresent(entry -> texts.addAll(entry.texts));
      }
    }
    texts.add(body.path("schema").asText());
    return Optional.of(new Entry(body.path("schemaType").asText("AVRO"), texts));
  }

  private HttpResponse<String> get(String path) throws IOException {
    if (http == null) {
      http =
          HttpClient.newBuilder()
              .version(HttpClient.Version.HTTP_1_1)
              .connectTimeout(PATIENCE)
              .build();
    }
    HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(url + path)).timeout(PATIENCE);
    if (credentials != null) {
      request.header(
          "Authorization",
          "Basic " + Base64.getEncoder().encodeToString(credentials.getBytes(UTF_8)));
    }
    try {
      return http.send(request.build(), HttpResponse.BodyHandlers.ofString());
    } catch (IOException e) {
      throw new IOException("The schema registry at " + url + " does not answer (" + e + ")");
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException();
    }
  }

  /**
   * A registered schema.
   *
   * @param type AVRO, JSON or PROTOBUF
   * @param texts the schemas that it refers to, and last itself
   */
  record Entry(String type, List<String> texts) {}
}
