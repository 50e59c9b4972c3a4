package dev.rotable.cli.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OwnTableTest {
  @Test
  void ambiguousDateIsRefusedUntilTheSettingsBesideTheTableDecide(@TempDir Path folder)
      throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("removals.csv"), "removed_on,turnaround_days\n03/04/1987,8\n");
    assertThatThrownBy(() -> OwnTable.read(file).rows().get(0).dateTime("removed_on"))
        .hasMessageContaining("date_order");
    Files.writeString(folder.resolve("rotable.yaml"), "date_order: dmy\n");
    assertThat(OwnTable.read(file).rows().get(0).dateTime("removed_on"))
        .isEqualTo("1987-04-03T00:00");
  }
}
