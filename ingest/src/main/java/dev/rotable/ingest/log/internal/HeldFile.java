package dev.rotable.ingest.log.internal;

import dev.rotable.ingest.log.Load;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * A file that was given to the store. Copies of a file share one reading, which counts for as long
 * as any of them does.
 *
 * @param name as it was given
 * @param path the same, wherever the command was run from
 * @param content the {@link Load#content} of its reading
 * @param mark what tells the file on disk under another name; null if it is not known
 */
public record HeldFile(String name, String path, String content, @Nullable String mark) {
  public static HeldFile of(Path file, String content, @Nullable String mark) {
    return new HeldFile(file.toString(), place(file).toString(), content, mark);
  }

  /** The release that kept no paths has only the name to go by. */
  public static HeldFile of(Load load) {
    String sheet = load.sheet().isEmpty() ? "" : "[" + load.sheet() + "]";
    String name = load.source().substring(0, load.source().length() - sheet.length());
    try {
      return new HeldFile(name, place(Path.of(name)).toString(), load.content(), null);
    } catch (InvalidPathException ofAnotherSystem) {
      return new HeldFile(name, name, load.content(), null);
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

  public HeldFile withContent(String other) {
    return new HeldFile(name, path, other, mark);
  }

  /** The path may be another system's. */
  public String fileName() {
    return path.substring(folder().length());
  }

  /** With the separator at its end. */
  public String folder() {
    return path.substring(0, Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
  }

  public boolean isSameAs(HeldFile other) {
    return path.equals(other.path) && content.equals(other.content);
  }
}
