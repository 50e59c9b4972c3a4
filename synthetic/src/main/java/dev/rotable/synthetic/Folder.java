package dev.rotable.synthetic;

import dev.rotable.schemas.InvalidInputException;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The folder that a deployment is written to. It never overwrites somebody's real records. */
final class Folder implements Closeable {
  private static final String SETTINGS = "rotable.yaml";
  private static final String MARK = "synthetic: true";
  private static final List<String> NAMES =
      List.of(
          SETTINGS, "maf.csv", "flight.csv", "supply.csv", "catalog.csv", "allowance.csv", "truth");

  private final Path path;
  private final List<Sheet> sheets = new ArrayList<>();

  Folder(Path path) throws IOException {
    this.path = path;
    if (Files.exists(path) && !Files.isDirectory(path)) {
      throw new InvalidInputException(path + ": this is a file. Name a folder to write into.");
    }
    Path settings = path.resolve(SETTINGS);
    if (Files.isRegularFile(settings) && Files.readAllLines(settings).contains(MARK)) {
      Files.createDirectories(path.resolve("truth"));
      return;
    }
    for (String name : NAMES) {
      if (Files.exists(path.resolve(name))) {
        throw new InvalidInputException(
            path.resolve(name)
                + ": exists and is not marked as synthetic, so it is not overwritten."
                + " Name another folder.");
      }
    }
    Files.createDirectories(path.resolve("truth"));
    Files.writeString(settings, "# These records are simulated.\n" + MARK + "\n");
  }

  /** A new file, which is closed with the folder. */
  Sheet sheet(String name, String header) throws IOException {
    Sheet sheet = new Sheet(path.resolve(name), header);
    sheets.add(sheet);
    return sheet;
  }

  /** Removes a file that an earlier deployment may have left. */
  void delete(String name) throws IOException {
    Files.deleteIfExists(path.resolve(name));
  }

  @Override
  public void close() throws IOException {
    for (Sheet sheet : sheets) {
      sheet.close();
    }
  }
}
