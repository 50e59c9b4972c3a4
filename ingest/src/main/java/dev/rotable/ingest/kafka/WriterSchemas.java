package dev.rotable.ingest.kafka;

import dev.rotable.schemas.InvalidInputException;
import dev.rotable.schemas.RecordKind;
import dev.rotable.schemas.internal.SchemaVersions;
import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.avro.AvroRuntimeException;
import org.apache.avro.Schema;
import org.apache.avro.SchemaNormalization;
import org.jspecify.annotations.Nullable;

/**
 * Where to find the schema that a message was written with.
 *
 * @param byFingerprint schema texts for Avro's single-object encoding
 * @param registry for the Confluent wire format
 */
public record WriterSchemas(Map<Long, String> byFingerprint, @Nullable SchemaRegistry registry)
    implements Serializable {

  /**
   * Every version of Rotable's own schemas, and those in these {@code .avsc} files or folders of
   * them.
   */
  public static WriterSchemas of(List<Path> files, @Nullable SchemaRegistry registry) {
    Map<Long, String> known = new HashMap<>();
    Consumer<Schema> add =
        schema -> known.put(SchemaNormalization.parsingFingerprint64(schema), schema.toString());
    Arrays.stream(RecordKind.values())
        .flatMap(kind -> SchemaVersions.named(kind.schema().getName()).stream())
        .forEach(add);
    for (Path path : files) {
      try (Stream<Path> found = Files.walk(path)) {
        found
            .filter(
                file ->
                    Files.isRegularFile(file)
                        && (file.equals(path) || file.toString().endsWith(".avsc")))
            .map(WriterSchemas::parse)
            .forEach(add);
      } catch (IOException e) {
        throw new InvalidInputException(path + ": no such file or folder of Avro schemas", e);
      }
    }
    return new WriterSchemas(known, registry);
  }

  private static Schema parse(Path file) {
    try {
      return new Schema.Parser().parse(file.toFile());
    } catch (IOException | AvroRuntimeException e) {
      throw new InvalidInputException(file + ": not an Avro schema: " + e.getMessage(), e);
    }
  }
}
