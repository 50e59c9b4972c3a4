package dev.rotable.cli.generate;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rotable.cli.Cli;
import dev.rotable.synthetic.Deployment;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GenerateCommandTest {
  @TempDir Path folder;

  @Test
  void writesWhatTheLibraryWrites() throws IOException {
    Path flags = folder.resolve("flags");
    Cli run =
        Cli.ok(
            "generate",
            "--out",
            flags,
            "--records",
            2000,
            "--seed",
            5,
            "--clean",
            "--repeats",
            0.5);
    Deployment.defaults().withRecords(2000).withSeed(5).clean().withRepeats(0.5).writeTo(folder);
    assertThat(Files.mismatch(flags.resolve("maf.csv"), folder.resolve("maf.csv"))).isEqualTo(-1);
    assertThat(run.err()).contains("0 misspelled");
  }

  @Test
  void partListWithForeignHeadersGivesItsFirstTwoColumns() throws IOException {
    Path list =
        Files.writeString(
            folder.resolve("list.csv"),
            IntStream.range(0, 30)
                .mapToObj(i -> "ms" + i + "-d5;6848\n")
                .collect(Collectors.joining("", "PF;CFF\n", "MS1D5;6848\n")));
    Cli.ok("generate", folder.resolve("out"), "--records", 1000, "--part-list", list);
    assertThat(Files.readAllLines(folder.resolve("out/truth/part.csv")))
        .hasSize(31)
        .anyMatch(line -> line.contains(",MS1-D5,06848,"));
  }

  @Test
  void misalignmentsAddUp() {
    Cli.ok(
        "generate",
        folder,
        "--records",
        500,
        "--misalign",
        "hole-in-mafs",
        "--misalign",
        "monthly-hours");
    assertThat(folder.resolve("truth/misalignment.csv"))
        .content()
        .contains("hole-in-mafs,maf,", "monthly-hours,flight,");
  }

  @Test
  void unknownMisalignmentIsRefusedWithTheKnownOnes() {
    Cli run = Cli.run("generate", folder, "--misalign", "late");
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("Invalid misalignment: late (must be one of mafs-start-late, ");
  }

  @Test
  void shareAboveOneIsRefused() {
    Cli run = Cli.run("generate", folder, "--misspellings", 25);
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("Invalid misspellings: 25.0 (must be 0 to 1)");
  }
}
