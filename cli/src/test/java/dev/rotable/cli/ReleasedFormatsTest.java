package dev.rotable.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rotable.ingest.kafka.WriterSchemas;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.avro.Schema;
import org.apache.avro.SchemaNormalization;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * What a release wrote must be read by every later one. Add to these fixtures; never remake them.
 */
class ReleasedFormatsTest {
  private static final Path FIXTURES = Path.of("src/test/resources/dev/rotable/cli/released");

  @Test
  void storeOfFormatOneOpensWhole(@TempDir Path folder) throws IOException {
    Path fixture = FIXTURES.resolve("store-1");
    Path store = folder.resolve("store");
    try (Stream<Path> files = Files.walk(fixture)) {
      for (Path file : files.toList()) {
        Files.copy(file, store.resolve(fixture.relativize(file).toString()));
      }
    }
    Cli.ok("analyze", "--store", store);
    assertThat(Cli.lines(store, "SELECT kind, accepted, rejected FROM row_account ORDER BY kind"))
        .containsExactly("allowance|1|0", "catalog|1|0", "flight|4|0", "maf|12|1", "supply|3|0");
    assertThat(
            Cli.lines(store, "SELECT received_at, quantity, niin FROM maf WHERE mcn = 'TOO-LATE'"))
        .containsExactly("2024-01-20T08:00|2|001234567");
    assertThat(Cli.lines(store, "SELECT field FROM field_note")).containsExactly("man_hours");
  }

  /** A producer built against a release goes on sending single objects with its fingerprints. */
  @Test
  void everyReleasedSchemaIsStillKnown() throws IOException {
    try (Stream<Path> files = Files.list(FIXTURES.resolve("schemas-1"))) {
      for (Path file : files.toList()) {
        assertThat(WriterSchemas.of(List.of(), null).byFingerprint())
            .as(file.toString())
            .containsKey(
                SchemaNormalization.parsingFingerprint64(new Schema.Parser().parse(file.toFile())));
      }
    }
  }
}
