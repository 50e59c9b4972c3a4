package dev.rotable.synthetic;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PlantingTest {
  @Test
  void causesOnlyAddRowsAndReuseNoIdentifier(@TempDir Path plain, @TempDir Path planted)
      throws IOException {
    Deployment small = Deployment.defaults().withRecords(2000);
    small.writeTo(plain);
    small.withCauses(40).writeTo(planted);
    for (String file : List.of("maf", "flight", "supply", "catalog", "allowance")) {
      Set<String> rows = new HashSet<>(Files.readAllLines(planted.resolve(file + ".csv")));
      assertThat(Files.readAllLines(plain.resolve(file + ".csv"))).allMatch(rows::contains);
    }
    for (String file : List.of("truth/maf.csv", "truth/supply.csv")) {
      List<String> ids =
          Files.readAllLines(planted.resolve(file)).stream()
              .map(row -> row.split(",", 2)[0])
              .toList();
      assertThat(ids)
          .doesNotHaveDuplicates()
          .hasSizeGreaterThan(Files.readAllLines(plain.resolve(file)).size() + 200);
    }
    assertThat(plain.resolve("truth/causes.csv")).doesNotExist();
  }
}
