package dev.rotable.ingest.read.internal;

import dev.rotable.schemas.RecordKind;
import java.io.Serializable;
import java.nio.file.FileSystems;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * What an entry of the setting {@code files} applies to. With nothing set, that is everything.
 *
 * @param match a glob on a file's name, or on the end of its path if it holds a slash
 */
public record Scope(@Nullable String match, @Nullable String sheet, @Nullable String topic)
    implements Serializable {
  public static final Scope ALL = new Scope(null, null, null);

  /** Whether it names files or sheets. */
  public boolean isOfFiles() {
    return match != null || sheet != null;
  }

  /** The keys that name its files, as the settings have them. */
  public String description() {
    return ((match == null ? "" : "match: " + match) + (sheet == null ? "" : " sheet: " + sheet))
        .strip();
  }

  /** Whether it covers a sheet. A member of an archive goes by its own name and the archive's. */
  public boolean covers(Path file, String member, String sheetName) {
    String path = file.toAbsolutePath().normalize().toString().replace('\\', '/');
    return topic == null
        && (sheet == null || sheet.equalsIgnoreCase(sheetName.strip()))
        && (match == null
            || matches(match, path)
            || (!member.isEmpty() && matches(match, path + "/" + member)));
  }

  /** Whether it covers a topic, which if it is Rotable's own may go by its kind alone. */
  public boolean covers(String topicName) {
    return !isOfFiles()
        && (topic == null
            || topic.equals(topicName)
            || (RecordKind.labelled(topic).isPresent() && topicName.endsWith("." + topic)));
  }

  /** Throws {@link IllegalArgumentException} if the glob is malformed. */
  public static boolean matches(String glob, String path) {
    String pattern = glob.toLowerCase(Locale.ROOT);
    String name = path.toLowerCase(Locale.ROOT);
    try {
      return name.endsWith("/" + pattern)
          || FileSystems.getDefault().getPathMatcher("glob:**/" + pattern).matches(Path.of(name));
    } catch (InvalidPathException e) {
      return false;
    }
  }
}
