package dev.rotable.ingest.log.internal;

import dev.rotable.ingest.log.Load;
import dev.rotable.ingest.log.Manifest;
import dev.rotable.schemas.InvalidInputException;
import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;

/**
 * The sources that a user names.
 *
 * @param sheets single sheets of workbooks, or members of archives
 * @param partitions each as its topic and number
 */
public record Selection(List<HeldFile> files, List<Load> sheets, List<String> partitions) {
  /** Refuses a name that fits no source, or could mean several. */
  public static Selection of(List<String> names, Manifest manifest) {
    List<Selection> each = names.stream().map(name -> named(name, manifest)).toList();
    return new Selection(
        each.stream().flatMap(one -> one.files.stream()).distinct().toList(),
        each.stream().flatMap(one -> one.sheets.stream()).distinct().toList(),
        each.stream().flatMap(one -> one.partitions.stream()).distinct().toList());
  }

  private static Selection named(String name, Manifest manifest) {
    Selection found =
        new Selection(
            files(name, manifest.heldFiles()),
            manifest.loads().stream()
                .filter(load -> !load.sheet().isEmpty() && load.source().equals(name))
                .toList(),
            manifest.messagesHeld().keySet().stream()
                .filter(
                    partition -> partition.equals(name) || Source.topicOf(partition).equals(name))
                .toList());
    if (found.files.isEmpty() && found.sheets.isEmpty() && found.partitions.isEmpty()) {
      throw new InvalidInputException(
          "The store holds nothing from \""
              + name
              + "\". \"rotable forget\" with no source lists what it holds."
              + (manifest.withdrawals().isEmpty()
                  ? ""
                  : " If a run that forgot it was cut short, \"rotable analyze\" brings the results"
                      + " up to date."));
    }
    if (!found.files.isEmpty() && !found.partitions.isEmpty()) {
      throw new InvalidInputException(
          name
              + ": is both a topic and a path. Give the file's absolute path, or the topic's"
              + " partitions, such as "
              + found.partitions.get(0)
              + ".");
    }
    return found;
  }

  /**
   * By the path of a file or folder; else by the name that it was loaded by, or the end of its
   * path.
   */
  private static List<HeldFile> files(String name, List<HeldFile> held) {
    if (name.isBlank()) {
      return List.of();
    }
    List<Predicate<HeldFile>> tests =
        List.of(
            isAtOrIn(name),
            file -> file.name().equals(name),
            file -> file.path().endsWith(File.separator + name));
    for (Predicate<HeldFile> test : tests) {
      List<HeldFile> fits = held.stream().filter(test).toList();
      List<String> paths = fits.stream().map(HeldFile::path).distinct().toList();
      if (paths.size() > 1 && !test.equals(tests.get(0))) {
        throw new InvalidInputException(
            name + ": could mean " + String.join(" or ", paths) + ". Give the whole path.");
      }
      if (!fits.isEmpty()) {
        return held.stream().filter(file -> paths.contains(file.path())).toList();
      }
    }
    return List.of();
  }

  private static Predicate<HeldFile> isAtOrIn(String name) {
    try {
      String place = HeldFile.place(Path.of(name)).toString();
      return file -> file.path().equals(place) || file.path().startsWith(place + File.separator);
    } catch (InvalidPathException noPath) {
      return file -> false;
    }
  }
}
