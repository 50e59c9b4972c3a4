package dev.rotable.ingest.read;

import static java.util.stream.Collectors.joining;

import dev.rotable.ingest.read.form.FormException;
import dev.rotable.schemas.InvalidInputException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Finds the files among a user's inputs and settles how each is to be read. */
public final class Extracts {
  private Extracts() {}

  /**
   * The files named, and the data files in and below the folders named, in sorted order and each
   * once.
   *
   * @throws InvalidInputException if an input does not exist, a folder cannot be listed, or there
   *     is no file
   */
  public static List<Path> files(List<Path> inputs) {
    var search = new FileSearch();
    for (Path input : inputs) {
      try {
        search.add(input);
      } catch (IOException e) {
        throw FormException.refusal(input.toString(), e);
      }
    }
    List<Path> files = search.files();
    if (files.isEmpty()) {
      throw new InvalidInputException(
          inputs.stream().map(Path::toString).collect(joining(", "))
              + ": no files of records here");
    }
    return files;
  }

  /**
   * An extract for each sheet of the file that holds records; there is at least one, unless the
   * settings skip them all.
   *
   * @throws InvalidInputException if the form, the kind or a required column is not recognised, or
   *     the dates or numbers could be read in two ways
   */
  public static List<Extract> survey(Path file, ReadSettings settings) {
    try {
      return new Survey(file, settings).extracts();
    } catch (IOException e) {
      throw FormException.refusal(file.toString(), e);
    }
  }

  /**
   * A sentence for each entry of the setting {@code files} that fits no extract. There are none if
   * every extract has an entry, since the settings may be for more files than one run is given.
   */
  public static List<String> unusedEntries(List<Extract> extracts, ReadSettings settings) {
    return extracts.stream().allMatch(extract -> extract.settings().hasOwnEntry())
        ? List.of()
        : settings.entriesUnusedBy(extracts).stream()
            .map(entry -> "The settings under \"" + entry + "\" fit none of these files.")
            .toList();
  }

  /**
   * The text of a commented {@code rotable.yaml} for some files: how each would be read, each
   * doubt, and the values that need a meaning.
   */
  public static String draftSettings(List<Path> files) {
    return SettingsDraft.of(files);
  }
}
