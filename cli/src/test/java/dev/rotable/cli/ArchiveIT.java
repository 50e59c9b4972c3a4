package dev.rotable.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rotable.cli.kafka.TestBroker;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The distribution archive, unpacked in a path with spaces and used as the manual says. */
@DisabledOnOs(OS.WINDOWS)
class ArchiveIT {
  @TempDir static Path folder;
  private static Path home;

  @BeforeAll
  static void unpack() throws IOException {
    home = Files.createDirectory(folder.resolve("my tools"));
    shell("tar xzf \"$1\"/rotable-*.tar.gz --strip-components 1", Child.TARGET).succeeds();
  }

  @TestFactory
  List<DynamicTest> commandsOfTheManualRun() throws IOException {
    // All of them take minutes, so a plain build runs only the README's.
    List<Path> pages =
        Boolean.getBoolean("rotable.manual") ? Manual.pages() : List.of(Manual.README);
    Set<String> commands = new LinkedHashSet<>();
    for (Path page : pages) {
      commands.addAll(Manual.commands(page, "sh"));
    }
    assertThat(commands).first().isEqualTo("rotable demo");
    return commands.stream()
        .map(command -> DynamicTest.dynamicTest(command, () -> shell(command).succeeds()))
        .toList();
  }

  @Test
  void archiveIsUnder260Megabytes() throws IOException {
    File[] archives = Child.TARGET.toFile().listFiles((unused, name) -> name.endsWith(".tar.gz"));
    assertThat(archives).hasSize(1);
    assertThat(archives[0].length()).isLessThan(260_000_000);
  }

  @Test
  void librariesAreAWholeClassPathWithDuckDbForEverySystem() throws IOException {
    Files.writeString(
        home.resolve("Probe.java"),
        """
        class Probe {
          public static void main(String[] systems) throws Exception {
            org.duckdb.DuckDBConnection database =
                (org.duckdb.DuckDBConnection) java.sql.DriverManager.getConnection("jdbc:duckdb:");
            database.close();
            for (String system : systems) {
              ClassLoader.getSystemResource("libduckdb_java.so_" + system).openStream().close();
            }
          }
        }
        """);
    shell(
            "\"$JAVA_HOME/bin/java\" -cp 'app/lib/*' Probe.java linux_amd64 linux_arm64"
                + " osx_universal windows_amd64")
        .succeeds();
  }

  @Test
  void realRecordsDoNotJoinTheDemosByAccident() throws IOException {
    Child run =
        shell(
            "mkdir mix && cd mix && rotable generate made --records 500 --parts 50 && rotable"
                + " ingest made && rotable run ../examples/asn130");
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.output()).contains("holds synthetic records", "Name another store");
  }

  @Test
  void completionKnowsTheCommandsAndFlags() throws IOException {
    Child completion =
        shell(
            "bash -c 'source completion/rotable.bash; COMP_LINE=\"rotable analyze --ev\";"
                + " COMP_WORDS=($COMP_LINE); COMP_CWORD=2; _complete_rotable; echo $COMPREPLY'");
    completion.succeeds();
    assertThat(completion.output()).contains("--every");
  }

  @Test
  void javaProducerOfTheManualIsRead() throws IOException {
    Child run =
        shell(
            "\"$JAVA_HOME/bin/java\" -cp 'app/lib/*'"
                + " examples/src/main/java/dev/rotable/examples/SendFlight.java $1 java.flight &&"
                + " rotable ingest --kafka $1 --topic-prefix java --store java-store",
            TestBroker.address());
    run.succeeds();
    assertThat(run.output()).contains("1 rows read = 1 accepted");
  }

  @Test
  void helpAndModelsLoadNoClassOfFlinksRuntime() throws IOException {
    Child run =
        shell(
            "export ROTABLE_OPTS=-verbose:class; rotable --help && rotable cost"
                + " examples/f404/scenario.yaml");
    run.succeeds();
    assertThat(run.output())
        .contains("dev.rotable.models.cost")
        .doesNotContain("org.apache.flink.runtime");
  }

  private static Child shell(String script, Object... arguments) throws IOException {
    String setUp = "cd \"$0\"; export PATH=\"$0/bin:$PATH\" ROTABLE_OPTS=-XX:TieredStopAtLevel=1; ";
    List<Object> command =
        new ArrayList<>(
            List.of(
                "env",
                "JAVA_HOME=" + System.getProperty("java.home"),
                "sh",
                "-c",
                setUp + script,
                home));
    command.addAll(List.of(arguments));
    return Child.start(command.toArray());
  }
}
