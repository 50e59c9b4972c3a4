package dev.rotable.cli.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SectionTest {
  @TempDir Path folder;

  private Section yaml(String text) throws IOException {
    return Section.read(Files.writeString(folder.resolve("s.yaml"), text));
  }

  @Test
  void codesKeepTheirLeadingZeros() throws IOException {
    assertThat(yaml("codes: [070, 799]").texts("codes")).containsExactly("070", "799");
  }

  @Test
  void valueOutOfRangeNamesFileLineKeyAndRange() throws IOException {
    Section cost = yaml("cost:\n  burden: -1").section("cost");
    assertThatThrownBy(() -> cost.number("burden", Range.PROBABILITY))
        .hasMessageEndingWith("s.yaml line 2: cost.burden is -1 (must be from 0 to 1)");
  }

  @Test
  void misspeltKeyIsRefusedWithTheKnownOnes() throws IOException {
    Section root = yaml("cost:\n  burdn: 1");
    assertThat(root.section("cost").number("burden", Range.PROBABILITY, 0.3)).isEqualTo(0.3);
    assertThatThrownBy(root::refuseUnknownKeys)
        .hasMessageEndingWith("line 2: cost.burdn is not a known key. Known here: burden");
  }

  @Test
  void repeatedKeyIsRefused() {
    assertThatThrownBy(() -> yaml("a: 1\na: 2")).hasMessageEndingWith("line 2: a is given twice");
  }

  @Test
  void brokenYamlNamesItsLine() {
    assertThatThrownBy(() -> yaml("a: 1\nb: [")).hasMessageContaining("line 2: not YAML");
  }
}
