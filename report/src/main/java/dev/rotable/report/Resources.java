package dev.rotable.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Optional;

/** The files that ship with the report, named from this package's folder. */
final class Resources {
  private Resources() {}

  static String text(String name) {
    return find(name).orElseThrow(() -> new IllegalArgumentException("No resource " + name));
  }

  static Optional<String> find(String name) {
    try (InputStream in = Resources.class.getResourceAsStream(name)) {
      // A checkout on Windows may have other line ends, which would change the script's hash.
      return in == null
          ? Optional.empty()
          : Optional.of(new String(in.readAllBytes(), UTF_8).replace("\r\n", "\n"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
