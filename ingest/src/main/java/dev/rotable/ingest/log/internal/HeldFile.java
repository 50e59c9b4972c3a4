package dev.rotable.ingest.log.internal;

import dev.rotable.ingest.log.Load;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;

/**
 * A file that was given to the store. Files with equal content share one reading, which counts for
 * as long as any of them does.
 *
 * @param name as it was given
 * @param path the same, wherever the command was run from
 * @param content its SHA-256
 */
public record HeldFile(String name, String path, String content) {
  public static HeldFile of(Path file, String content) {
    return new HeldFile(file.toString(), place(file).toString(), content);
  }

  /** The release that kept no paths has only the name to go by. */
  public static HeldFile of(Load load) {
    String sheet = load.sheet().isEmpty() ? "" : "[" + load.sheet() + "]";
    String name = load.source().substring(0, load.source().length() - sheet.length());
    try {
      return new HeldFile(name, place(Path.of(name)).toString(), load.content());
    } catch (InvalidPathException ofAnotherSystem) {
      return new HeldFile(name, name, load.content());
    }
  }

  /**
   * Links among the folders are followed. A file that is a link is itself, whatever it is aimed at.
   */
  static Path place(Path file) {
    Path absolute = file.toAbsolutePath().normalize();
    try {
      if (Files.isDirectory(file)) {
        return file.toRealPath();
      }
    } catch (IOException unreadable) {
      return absolute;
    }
    Path folder = absolute.getParent();
    return folder == null ? absolute : place(folder).resolve(absolute.getFileName());
  }

  public boolean isSameAs(HeldFile other) {
    return path.equals(other.path) && content.equals(other.content);
  }
}
