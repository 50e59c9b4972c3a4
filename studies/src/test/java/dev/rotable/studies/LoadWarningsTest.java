package dev.rotable.studies;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LoadWarningsTest {
  @Test
  void programIsToldOfAnExportThatLostItsRows(@TempDir Path folder) throws IOException {
    Studies store = Studies.of(folder.resolve("store"));
    String header = "departed_at,flight_hours\n";
    Path file = Files.writeString(folder.resolve("flights.csv"), header + "2024-01-05,1\n");
    assertThat(store.load(file).warnings()).isEmpty();

    assertThat(store.replace(Files.writeString(file, header)).warnings())
        .singleElement()
        .asString()
        .startsWith(file + ": has no rows, and had 1")
        .contains("It replaces nothing");
  }
}
