package dev.rotable.sql;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;

/** The SQL files that ship with Rotable. */
public final class Sql {
  private Sql() {}

  /** The text of a file, named from this package's folder: {@code cost/drivers.sql}. */
  public static String file(String name) {
    return find(name).orElseThrow(() -> new IllegalArgumentException("No SQL file " + name));
  }

  static Optional<String> find(String name) {
    try (InputStream in = Sql.class.getResourceAsStream(name)) {
      return in == null ? Optional.empty() : Optional.of(new String(in.readAllBytes(), UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The lines of a list file, without blank ones and comments. */
  static List<String> lines(String text) {
    return text.lines().map(String::strip).filter(l -> !l.isEmpty() && !l.startsWith("#")).toList();
  }

  static String literal(String text) {
    return "'" + text.replace("'", "''") + "'";
  }

  static String identifier(String name) {
    return '"' + name.replace("\"", "\"\"") + '"';
  }
}
