package dev.rotable.ingest.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InstallationTest {
  private static final String HEADER = "Part No,BUNO,Install Date,Removal Date\n";

  @TempDir Path folder;

  @Test
  void periodThatCannotBeTrueIsRejectedRatherThanLeftOpen() throws IOException {
    Reading reading =
        Reading.ofText(
            folder, HEADER + "POD,1,2024-03-01,2024-02-01\nPOD,2,2024-03-01,2024-13-45\n");
    assertThat(reading.records()).isEmpty();
    assertThat(reading.rejections())
        .hasSize(2)
        .contains("2: removed_at \"2024-02-01\" is before installed_at");
  }

  @Test
  void placeholdersForNoDateLeaveThePeriodOpen() throws IOException {
    Reading reading =
        Reading.ofText(
            folder,
            HEADER
                + "POD,1,2024-03-01,9999-12-31\nPOD,2,1900-01-01,open\n"
                + "POD,3,2024-03-01 09:00,2024-03-01\n");
    assertThat(reading.column("removed_at")).containsExactly("null", "null", "2024-03-01T09:00");
    assertThat(reading.notes()).hasSize(3);
  }
}
