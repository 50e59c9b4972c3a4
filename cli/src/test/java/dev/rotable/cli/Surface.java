package dev.rotable.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rotable.ingest.kafka.KafkaAccess;
import dev.rotable.ingest.kafka.TopicAdmin;
import dev.rotable.ingest.kafka.Topics;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.ExecutionException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.yaml.snakeyaml.Yaml;
import picocli.CommandLine.Model.OptionSpec;

/** What users' scripts can rely on, as the running product shows it: one line for each name. */
final class Surface {
  private static final Pattern KNOWN =
      Pattern.compile("probe is not a known key. Known here: (.*)");

  /** A command, the example that it reads if it needs one, and the sections of that file. */
  private static final List<String> FILES =
      List.of(
          "analyze - rules cost avcal avcal.cod avcal.aircraft_types.TYPE spares pool",
          "cost f404/scenario.yaml rates proposal proposal.rates",
          "sustain avcal-1989/figure-3.yaml cod",
          "spares three-echelons/scenario.yaml sites sweep",
          "pool asn130/scenario.yaml demand turnaround sweep options options.processing",
          "lateral c141/extensions.yaml depot experiment cannibalization central_repair");

  private Surface() {}

  static List<String> commandsAndFlags() {
    List<String> lines = new ArrayList<>();
    Rotable.commandLine()
        .getSubcommands()
        .forEach(
            (name, command) -> {
              lines.add(name);
              for (OptionSpec flag : command.getCommandSpec().options()) {
                for (String spelling : flag.names()) {
                  lines.add(name + " " + spelling + (flag.arity().max() > 0 ? " VALUE" : ""));
                  if (flag.type().isEnum()) {
                    flag.completionCandidates()
                        .forEach(choice -> lines.add(name + " " + spelling + " " + choice));
                  }
                }
              }
            });
    return lines;
  }

  static List<String> columns(Path store) {
    return Cli.lines(
        store,
        """
        SELECT table_name || '.' || column_name || ' ' || data_type
        FROM duckdb_columns() WHERE schema_name = 'main' AND NOT internal
        """);
  }

  static List<String> topics(String broker, Path scratch)
      throws ExecutionException, InterruptedException {
    Cli.ok("ingest", "--kafka", broker, "--topic-prefix", "surface", "--store", scratch);
    try (TopicAdmin topics =
            new TopicAdmin(new KafkaAccess(broker, new Properties(), new Topics("surface")));
        Admin admin = Admin.create(Map.of("bootstrap.servers", broker))) {
      topics.ensureLiveTopics();
      return admin.listTopics().names().get().stream()
          .filter(name -> name.startsWith("surface."))
          .map(name -> name.substring("surface.".length()))
          .toList();
    }
  }

  /** A file with an unknown key in one of its sections is refused with the keys known there. */
  static List<String> keys(Path examples, Path store, Path scratch) throws IOException {
    List<String> lines = new ArrayList<>();
    for (String entry : FILES) {
      List<String> words = List.of(entry.split(" ", -1));
      String command = words.get(0);
      boolean isSettings = words.get(1).equals("-");
      Path file = Files.createDirectory(scratch.resolve(command)).resolve("probe.yaml");
      String text = isSettings ? "{}" : copyOf(examples.resolve(words.get(1)), file.getParent());
      for (String section : Stream.concat(Stream.of(""), words.stream().skip(2)).toList()) {
        Files.writeString(file, withUnknownKey(text, section));
        Cli refused =
            isSettings
                ? Cli.run(command, "--config", file, "--store", store)
                : Cli.run(command, file);
        Matcher known = KNOWN.matcher(refused.err());
        assertThat(known.find()).as("%s %s: %s", command, section, refused.err()).isTrue();
        for (String key : known.group(1).split(", ", -1)) {
          lines.add(command + " " + (section.isEmpty() ? "" : section + ".") + key);
        }
      }
    }
    return lines;
  }

  /** Copies the tables beside a scenario, and gives its text. */
  private static String copyOf(Path scenario, Path folder) throws IOException {
    try (Stream<Path> files = Files.list(scenario.getParent())) {
      for (Path table : files.filter(Files::isRegularFile).toList()) {
        Files.copy(table, folder.resolve(table.getFileName()));
      }
    }
    return Files.readString(scenario);
  }

  @SuppressWarnings("unchecked") // YAML has no types to check.
  private static String withUnknownKey(String text, String section) {
    Map<String, Object> root = new Yaml().load(text);
    Map<String, Object> place = root;
    for (String key : section.isEmpty() ? new String[0] : section.split("\\.", -1)) {
      Object below = place.computeIfAbsent(key, absent -> new HashMap<>());
      place = (Map<String, Object>) (below instanceof List<?> list ? list.get(0) : below);
    }
    place.put("probe", 1);
    return new Yaml().dump(root);
  }
}
