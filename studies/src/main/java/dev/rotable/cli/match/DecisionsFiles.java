package dev.rotable.cli.match;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rotable.ingest.store.Durable;
import dev.rotable.ingest.store.Store;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Finds {@code match-decisions.csv} in the store and beside the input. A store remembers the last
 * ones that it saw beside an input, so that later runs obey them too.
 */
public final class DecisionsFiles {
  private static final String NAME = "match-decisions.csv";
  private static final String LAST_PATHS = "last-match-decisions.paths";

  private DecisionsFiles() {}

  /**
   * Call when the inputs have been loaded. Inputs with no decisions do not displace those of
   * earlier ones; failing any, the store remembers where a file for these would be.
   */
  public static void remember(List<Path> inputs, Store store) {
    List<Path> files = beside(inputs);
    if (files.isEmpty()) {
      if (remembered(store.folder()).stream().anyMatch(Files::isRegularFile)) {
        return;
      }
      files = placesBeside(inputs);
    }
    try {
      for (int i = 0; i < files.size(); i++) {
        if (Files.isRegularFile(files.get(i))) {
          Durable.replace(copy(store.folder(), i), Files.readAllBytes(files.get(i)));
        } else {
          Files.deleteIfExists(copy(store.folder(), i));
        }
      }
      String paths =
          files.stream().map(file -> file.toAbsolutePath() + "\n").collect(Collectors.joining());
      Durable.replace(store.folder().resolve(LAST_PATHS), paths.getBytes(UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The files that a run on these inputs, or on none, obeys. */
  public static List<Path> find(List<Path> inputs, Path store) {
    List<Path> beside = beside(inputs);
    return Stream.concat(
            Stream.of(store.resolve(NAME)),
            (beside.isEmpty() ? remembered(store) : beside).stream())
        .filter(Files::isRegularFile)
        .toList();
  }

  private static List<Path> beside(List<Path> inputs) {
    return placesBeside(inputs).stream().filter(Files::isRegularFile).toList();
  }

  private static List<Path> placesBeside(List<Path> inputs) {
    return inputs.stream()
        .map(input -> Files.isDirectory(input) ? input.resolve(NAME) : input.resolveSibling(NAME))
        .distinct()
        .toList();
  }

  /**
   * The files themselves, so that edits and deletions count; copies once their folders are gone.
   */
  private static List<Path> remembered(Path store) {
    if (!Files.isRegularFile(store.resolve(LAST_PATHS))) {
      return List.of();
    }
    try {
      List<Path> files = new ArrayList<>();
      for (String path : Files.readAllLines(store.resolve(LAST_PATHS))) {
        Path original = Path.of(path);
        files.add(
            Files.isDirectory(original.resolveSibling(".")) ? original : copy(store, files.size()));
      }
      return files;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Path copy(Path store, int index) {
    return store.resolve("last-match-decisions-" + (index + 1) + ".csv");
  }
}
