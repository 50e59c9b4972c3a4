package dev.rotable.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class FailuresTest {
  @Test
  void numberThatCannotBeReadIsRefusedInPlainWords() {
    assertThat(Cli.run("spares", "--spend", "$50,000").err())
        .contains("'$50,000' is not a plain number, such as 50000");
    assertThat(Cli.run("cost", "--months", "1.5").err()).contains("is not a plain whole number");
  }

  @Test
  void folderGivenAsAScenarioPointsToTheFlagForAStore(@TempDir Path folder) {
    assertThat(Cli.run("cost", folder).err()).contains("is a folder", "--store");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void fullDiskIsSaidPlainlyAndTheDetailsGoWhereTheyCan(@TempDir Path folder) throws IOException {
    Path log = Files.createSymbolicLink(folder.resolve("rotable.log"), Path.of("/dev/full"));
    StringWriter said = new StringWriter();
    ByteArrayOutputStream terminal = new ByteArrayOutputStream();
    PrintStream err = System.err;
    System.setErr(new PrintStream(terminal, true, UTF_8));
    try {
      EngineLog.writeTo(log);
      Failures.report(
          new UncheckedIOException(new IOException("No space left on device")),
          new PrintWriter(said));
    } finally {
      EngineLog.silence();
      System.setErr(err);
    }

    assertThat(terminal.toString(UTF_8)).doesNotContain("ErrorManager");
    assertThat(said.toString())
        .startsWith("rotable: the disk is full")
        .doesNotContain(log.toString());
    Path details = Path.of(said.toString().replaceFirst("(?s).*Details are in ", "").strip());
    assertThat(details).content().contains("No space left on device");
    Files.delete(details);
  }
}
