package dev.rotable.cli.output;

import dev.rotable.ingest.store.Durable;
import dev.rotable.ingest.store.Store;
import dev.rotable.schemas.InvalidInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.UUID;
import java.util.regex.Pattern;

/**
 * A file that the user named for a result. It is written whole or not at all, and is never one of a
 * store's own.
 */
public final class OutputFile {
  /** What may lie in a store's folder without Rotable ever reading or replacing it. */
  private static final Pattern GUEST =
      Pattern.compile(
          "(?!report\\.html$|last-|match-decisions\\.).*\\.(csv|xlsx|parquet|html?)",
          Pattern.CASE_INSENSITIVE);

  private final Path given;
  private final Path file;

  private OutputFile(Path given, Path file) {
    this.given = given;
    this.file = file;
  }

  /** Writes a file's content to a draft of it. */
  public interface Content {
    void writeTo(Path draft) throws IOException;
  }

  public static OutputFile at(Path given) {
    Path file = resolved(given);
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      throw new InvalidInputException(given + ": is a folder or a device. Name a file.");
    }
    for (Path folder = file.getParent(); folder != null; folder = folder.getParent()) {
      if (Store.exists(folder) && isOwn(folder.relativize(file))) {
        throw new InvalidInputException(
            given + ": belongs to the store " + folder + ". Name a file outside it.");
      }
    }
    return new OutputFile(given, file);
  }

  public void write(Content content) {
    Path draft = file.resolveSibling("." + UUID.randomUUID() + ".tmp");
    try {
      try {
        content.writeTo(Files.createFile(draft));
        Durable.move(draft, file);
      } finally {
        Files.deleteIfExists(draft);
      }
    } catch (IOException e) {
      throw new InvalidInputException(given + ": cannot be written: " + e, e);
    }
  }

  @Override
  public String toString() {
    return given.toString();
  }

  private static boolean isOwn(Path inStore) {
    return inStore.getNameCount() == 1
        ? !GUEST.matcher(inStore.toString()).matches()
        : inStore.getName(0).toString().matches("(?i)log|stream|scratch\\.tmp|demo-input");
  }

  /** Follows links, so that none can lead into a store unseen. */
  private static Path resolved(Path given) {
    try {
      return Files.exists(given)
          ? given.toRealPath()
          : given.toAbsolutePath().resolveSibling(".").toRealPath().resolve(given.getFileName());
    } catch (IOException e) {
      throw new InvalidInputException(given + ": its folder does not exist", e);
    }
  }
}
