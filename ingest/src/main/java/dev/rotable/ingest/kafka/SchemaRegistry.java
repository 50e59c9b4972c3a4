package dev.rotable.ingest.kafka;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rotable.schemas.InvalidInputException;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.Serializable;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URLEncoder;
import java.net.http.HttpResponse;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A client of the Confluent schema registry's REST API. */
public final class SchemaRegistry implements Serializable {
  private static final long serialVersionUID = 1L;

  /** The registry's own code for it. A proxy, or a wrong path, gives a 404 without. */
  private static final int NO_SUCH_SCHEMA = 40403;

  private final List<Server> servers;
  private final RegistryAccess access;

  /** The server that answered last. */
  private transient int current;

  /** One of the registry's URLs, with any {@code user:password} that stood in it. */
  private record Server(String url, @Nullable String credentials) implements Serializable {}

  private SchemaRegistry(List<Server> servers, RegistryAccess access) {
    this.servers = servers;
    this.access = access;
  }

  /** The credentials are {@code user:password}; they may also stand in the URL. */
  public static SchemaRegistry at(String url, @Nullable String credentials) {
    Properties client = new Properties();
    if (credentials != null) {
      client.put("basic.auth.user.info", credentials);
    }
    return of(url, client);
  }

  /**
   * A registry with the settings for signing in and for TLS that Confluent's clients take.
   *
   * @param urls separated by commas; the next is tried when one fails
   */
  public static SchemaRegistry of(String urls, Properties client) {
    return new SchemaRegistry(
        Stream.of(urls.strip().split("\\s*,\\s*(?=https?://)"))
            .map(SchemaRegistry::server)
            .toList(),
        new RegistryAccess(client));
  }

  private static Server server(String url) {
    try {
      URI uri = new URI(url);
      if (uri.getHost() != null
          && List.of("http", "https").contains(String.valueOf(uri.getScheme()))) {
        URI bare =
            new URI(uri.getScheme(), null, uri.getHost(), uri.getPort(), uri.getPath(), null, null);
        return new Server(bare.toString().replaceAll("/+$", ""), uri.getUserInfo());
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
  Optional<Entry> find(SchemaId id) throws IOException {
    JsonNode found = get(id.path());
    return found.hasNonNull("schema")
        ? Optional.of(entry(found, new HashSet<>()))
        : Optional.empty();
  }

  private Entry entry(JsonNode schema, Set<String> fetched) throws IOException {
    List<String> texts = new ArrayList<>();
    for (JsonNode reference : schema.path("references")) {
      String subject =
          URLEncoder.encode(reference.path("subject").asText(), UTF_8).replace("+", "%20");
      // A version that was deleted softly still serves the schemas that refer to it.
      String path =
          "/subjects/"
              + subject
              + "/versions/"
              + reference.path("version").asInt()
              + "?deleted=true";
      if (fetched.add(path)) {
        JsonNode referred = get(path);
        if (!referred.hasNonNull("schema")) {
          throw new IOException(
              "The schema registry lacks " + path + ", which another schema refers to");
        }
        texts.addAll(entry(referred, fetched).texts);
      }
    }
    texts.add(schema.path("schema").asText());
    return new Entry(schema.path("schemaType").asText("AVRO"), texts);
  }

  /** The first answer that gives a schema, or says that there is none. */
  private JsonNode get(String path) throws IOException {
    List<String> failures = new ArrayList<>();
    for (int tries = 0; tries < servers.size(); tries++, current = (current + 1) % servers.size()) {
      Server server = servers.get(current);
      try {
        HttpResponse<String> response =
            access.get(URI.create(server.url + path), server.credentials);
        JsonNode body = Envelope.parse(response.body());
        if (body.hasNonNull("schema") || body.path("error_code").asInt() == NO_SUCH_SCHEMA) {
          return body;
        }
        failures.add(
            "The schema registry answered "
                + server.url
                + path
                + " with status "
                + response.statusCode()
                + " and no schema.");
      } catch (IOException e) {
        failures.add("The schema registry at " + server.url + " does not answer (" + e + ").");
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new InterruptedIOException();
      }
    }
    throw new IOException(
        String.join(" ", failures) + " Check its URL and credentials. No message is lost.");
  }

  /**
   * A registered schema.
   *
   * @param type AVRO, JSON or PROTOBUF
   * @param texts the schemas that it refers to, and last itself
   */
  record Entry(String type, List<String> texts) {}
}
