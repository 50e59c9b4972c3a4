package dev.rotable.cli.read;

import dev.rotable.schemas.InvalidInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A query that the user keeps in a file. */
public final class QueryFile {
  private QueryFile() {}

  /** Its text, without a byte order mark. */
  public static String read(Path file) {
    try {
      return Files.readString(file).replace("\uFEFF", "");
    } catch (IOException e) {
      throw new InvalidInputException(file + ": cannot be read as a UTF-8 text file", e);
    }
  }
}
