package dev.rotable.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rotable.cli.kafka.TestBroker;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Every name that a release offered is still there. At a release, {@code -Drotable.release=true}
 * adds the new names to the listings; none is ever taken out.
 */
class ReleasedSurfaceTest {
  private static final Path LISTINGS = Path.of("src/test/resources/dev/rotable/cli/released");

  @TempDir Path folder;

  @Test
  void commandsAndFlagsRemain() throws IOException {
    assertNoneIsLost("commands.txt", Surface.commandsAndFlags());
  }

  @Test
  void keysOfSettingsAndScenariosRemain() throws IOException {
    assertNoneIsLost(
        "keys.txt", Surface.keys(Manual.ROOT.resolve("examples"), DemoStore.folder(), folder));
  }

  @Test
  void topicsRemain() throws Exception {
    assertNoneIsLost("topics.txt", Surface.topics(TestBroker.address(), folder));
  }

  @Test
  void viewsKeepTheirColumnsAndTypes() throws IOException {
    assertNoneIsLost("columns.txt", Surface.columns(DemoStore.folder()));
  }

  private static void assertNoneIsLost(String listing, List<String> current) throws IOException {
    Set<String> released = new TreeSet<>(Files.readAllLines(LISTINGS.resolve(listing)));
    assertThat(released).isNotEmpty();
    assertThat(released.stream().filter(line -> !current.contains(line)))
        .as("released, and gone from " + listing)
        .isEmpty();
    if (Boolean.getBoolean("rotable.release")) {
      released.addAll(current);
      Files.write(LISTINGS.resolve(listing), released);
    }
  }
}
