package dev.rotable.schemas.vocabulary;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;

/** A bundled table with a bar between its columns and # before its comments. */
final class DataFile {
  private DataFile() {}

  static List<List<String>> rows(String name) {
    try (InputStream in = requireNonNull(DataFile.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), UTF_8)
          .lines()
          .filter(line -> !line.isBlank() && !line.startsWith("#"))
          .map(line -> split(line, "\\|"))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static List<String> split(String text, String separator) {
    return List.of(text.split(separator, -1)).stream().map(String::strip).toList();
  }
}
