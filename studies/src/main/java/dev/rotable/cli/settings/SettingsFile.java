package dev.rotable.cli.settings;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rotable.ingest.store.Durable;
import dev.rotable.ingest.store.Store;
import dev.rotable.schemas.InvalidInputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Finds the settings: {@code --config}, else the {@code rotable.yaml} of the input folder, else one
 * in the store. A store remembers the one from its last input folder, so that a later {@code
 * analyze} counts as the {@code run} did.
 */
public final class SettingsFile {
  private static final String NAME = "rotable.yaml";
  private static final String LAST_PATH = "last-settings.path";
  private static final String LAST_COPY = "last-settings.yaml";

  private SettingsFile() {}

  public static Optional<Path> find(@Nullable Path config, List<Path> inputs, Path store) {
    return Optional.ofNullable(config)
        .or(() -> inputs.isEmpty() ? remembered(store) : beside(inputs))
        .or(() -> Optional.of(store.resolve(NAME)).filter(Files::isRegularFile));
  }

  /** The settings file in the input folders, or in the folders of the input files. */
  public static Optional<Path> beside(List<Path> inputs) {
    List<Path> found =
        inputs.stream()
            .map(
                input ->
                    Files.isDirectory(input) ? input.resolve(NAME) : input.resolveSibling(NAME))
            .filter(Files::isRegularFile)
            .toList();
    for (Path other : found) {
      if (differ(found.get(0), other)) {
        throw new InvalidInputException(
            found.get(0) + " and " + other + " differ. Choose one with --config.");
      }
    }
    return found.stream().findFirst();
  }

  public static void remember(Path file, Store store) {
    try {
      Durable.replace(store.folder().resolve(LAST_COPY), Files.readAllBytes(file));
      Durable.replace(
          store.folder().resolve(LAST_PATH), file.toAbsolutePath().toString().getBytes(UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static void forget(Store store) {
    Store.delete(store.folder().resolve(LAST_PATH));
    Store.delete(store.folder().resolve(LAST_COPY));
  }

  /** The file itself, so that edits to it count, or the store's copy once it is gone. */
  private static Optional<Path> remembered(Path store) {
    try {
      if (!Files.exists(store.resolve(LAST_PATH))) {
        return Optional.empty();
      }
      Path original = Path.of(Files.readString(store.resolve(LAST_PATH)));
      return Optional.of(Files.isRegularFile(original) ? original : store.resolve(LAST_COPY));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static boolean differ(Path one, Path other) {
    try {
      return Files.mismatch(one, other) >= 0;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
