package dev.rotable.schemas.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.rotable.schemas.vocabulary.Code;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** A bundled table with a bar between its columns and # before its comments. */
public final class DataFile {
  private DataFile() {}

  public static List<List<String>> rows(String name) {
    try (InputStream in = requireNonNull(Code.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), UTF_8)
          .lines()
          .filter(line -> !line.isBlank() && !line.startsWith("#"))
          .map(line -> split(line, "\\|"))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The items of a list with commas, in which {a/b/} stands for each choice in turn. */
  public static List<String> expanded(String list) {
    return split(list, ",").stream().flatMap(DataFile::expand).toList();
  }

  private static Stream<String> expand(String pattern) {
    int open = pattern.indexOf('{');
    if (open < 0) {
      return Stream.of(pattern);
    }
    int close = pattern.indexOf('}', open);
    return Arrays.stream(pattern.substring(open + 1, close).split("/", -1))
        .flatMap(
            choice -> expand(pattern.substring(0, open) + choice + pattern.substring(close + 1)));
  }

  public static List<String> split(String text, String separator) {
    return List.of(text.split(separator, -1)).stream().map(String::strip).toList();
  }
}
