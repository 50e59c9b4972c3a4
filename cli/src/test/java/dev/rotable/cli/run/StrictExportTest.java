package dev.rotable.cli.run;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rotable.cli.Cli;
import dev.rotable.ingest.log.Manifest;
import dev.rotable.ingest.store.Store;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StrictExportTest {
  private static final String HEADER = "departed_at,flight_hours,aircraft\n";
  private static final String WHOLE = HEADER + "2024-01-05,1,A1\n2024-01-06,2,A1\n";

  @Test
  void incompleteExportIsRefusedUnderStrictAndElseLeadsTheSummary(@TempDir Path folder)
      throws IOException {
    Path store = folder.resolve("store");
    Path flights = Files.writeString(folder.resolve("flights.csv"), WHOLE);
    Cli.ok("ingest", flights, "--strict", "--store", store);
    Manifest before = Store.open(store).log().manifest();

    String cut = WHOLE + "2024-01-07,1";
    for (String text : List.of(HEADER, "departed_at,flight_hours\n2024-01-05,1\n", cut)) {
      Files.writeString(flights, text);
      Cli refused = Cli.run("run", flights, "--replace", "--strict", "--store", store);
      assertThat(refused.exit()).isEqualTo(2);
      assertThat(refused.err()).contains("nothing was loaded", "  - " + flights + ": ");
      assertThat(Store.open(store).log().manifest()).isEqualTo(before);
    }

    assertThat(Cli.ok("ingest", flights, "--store", store).err())
        .containsSubsequence(
            "Exports that look incomplete",
            "ends in the middle of row 4",
            "Many rows were rejected",
            "3 rows read");
  }
}
