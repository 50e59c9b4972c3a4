package dev.rotable.cli.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rotable.cli.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FindingsTest {
  @TempDir Path folder;

  @Test
  void oneOfAThingIsSingular() throws IOException {
    Path input = Files.createDirectory(folder.resolve("input"));
    Path store = folder.resolve("store");
    Files.writeString(
        input.resolve("maf.csv"),
        """
        jcn,aircraft_type,level,wuc,niin,action_taken,malfunction,received_at,man_hours
        AB1005001,F-14,O,74A10,001234567,R,374,2024-01-05,2
        """);
    Files.writeString(
        input.resolve("flight.csv"), "departed_at,aircraft_type,flight_hours\n2024-01-04,F-14,1\n");
    Cli.ok("run", input, "--store", store);

    assertThat(String.join("\n", Cli.lines(store, "SELECT finding FROM finding")))
        .contains(
            "1 MAF from January 2024 holds 1 failure, 1 unscheduled removal and 0 inductions.",
            "of the 1 MAF that names a part has a NIIN",
            "on the F-14, once in 1 unit hour.",
            "1 of 1 component makes 80% of it.");
  }
}
