package dev.rotable.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.rotable.sql.Row;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.yaml.snakeyaml.Yaml;

/** The manual against the product. {@code ArchiveIT} runs its commands. */
class ManualTest {
  @Test
  void commandsThatCannotRunHereAreAtLeastAccepted() throws IOException {
    List<String> commands = new ArrayList<>();
    for (Path page : Manual.pages()) {
      commands.addAll(Manual.commands(page, "console"));
    }
    try (Stream<Path> units = Files.list(Manual.ROOT.resolve("examples/operations"))) {
      for (Path unit : units.toList()) {
        Files.readAllLines(unit).stream()
            .filter(line -> line.startsWith("ExecStart="))
            .forEach(commands::add);
      }
    }
    assertThat(commands)
        .isNotEmpty()
        .allSatisfy(command -> assertAccepted(Manual.arguments(command)));
  }

  @Test
  void composeFileHasPinnedImagesLoopbackPortsAndAcceptedCommands() throws IOException {
    Object compose = new Yaml().load(Files.readString(Manual.ROOT.resolve("docker-compose.yml")));
    var services = new ObjectMapper().valueToTree(compose).path("services");
    assertThat(services)
        .hasSizeGreaterThan(4)
        .allSatisfy(
            service -> {
              assertThat(service.path("image").asText()).containsPattern(":\\d+\\.\\d+\\.\\d+");
              service
                  .path("ports")
                  .forEach(port -> assertThat(port.asText()).startsWith("127.0.0.1:"));
              service
                  .path("depends_on")
                  .fieldNames()
                  .forEachRemaining(other -> assertThat(services.has(other)).isTrue());
            });
    assertThat(services.path("prepare-store").path("user").asText()).isEqualTo("root");
    for (String service : List.of("stream", "analyze")) {
      assertAccepted(
          services
              .path(service)
              .path("command")
              .valueStream()
              .map(word -> word.asText())
              .toArray(String[]::new));
    }
  }

  @Test
  void linksLeadToFiles() throws IOException {
    for (Path page : Manual.pages()) {
      Pattern.compile("\\]\\((?!http)([^)#]+)")
          .matcher(Files.readString(page))
          .results()
          .forEach(
              link ->
                  assertThat(page.resolveSibling(link.group(1))).as("a link in " + page).exists());
    }
  }

  /** With {@code -Drotable.rewrite=true}, it first writes the page anew. */
  @Test
  void viewReferenceSaysWhatTheDatabaseDoes() throws IOException {
    Path page = Manual.ROOT.resolve("docs/views.md");
    String text = Files.readString(page);
    StringBuilder expected = new StringBuilder(text.substring(0, text.indexOf("\n## ")));
    for (Row view :
        Cli.rows(
            DemoStore.folder(),
            """
            SELECT view_name, any_value(v.comment) AS meaning, string_agg(
              '| `' || column_name || '` | ' || data_type || ' | ' || c.comment || ' |', chr(10) ORDER BY column_index) AS columns
            FROM duckdb_views() AS v JOIN duckdb_columns() AS c ON c.table_oid = v.view_oid
            WHERE v.schema_name = 'main' AND NOT v.internal
            GROUP BY view_name ORDER BY view_name
            """)) {
      expected.append(
          "\n## %s\n\n%s\n\n| Column | Type | Meaning |\n|---|---|---|\n%s\n"
              .formatted(view.text("view_name"), view.text("meaning"), view.text("columns")));
    }
    if (Boolean.getBoolean("rotable.rewrite")) {
      Files.writeString(page, expected);
    }
    assertThat(page)
        .as("the reference; -Drotable.rewrite=true brings it up to date")
        .hasContent(expected.toString());
  }

  private static void assertAccepted(String... arguments) {
    assertThat(Rotable.commandLine().parseArgs(arguments).hasSubcommand()).isTrue();
  }
}
