package dev.rotable.ingest.load;

import com.google.common.hash.Hashing;
import com.google.common.io.MoreFiles;
import dev.rotable.ingest.read.Extract;
import dev.rotable.ingest.read.Extracts;
import dev.rotable.ingest.read.ReadSettings;
import dev.rotable.schemas.InvalidInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * An input file that is known to be readable.
 *
 * @param content its SHA-256
 * @param settings the fingerprint of the settings that it is read with
 */
public record SurveyedFile(List<Extract> extracts, long bytes, String content, String settings) {

  /** Surveys every file, so that one that must be refused is refused before any is loaded. */
  public static List<SurveyedFile> all(List<Path> inputs, ReadSettings settings) {
    return Extracts.files(inputs).stream().map(file -> of(file, settings)).toList();
  }

  private static SurveyedFile of(Path file, ReadSettings settings) {
    List<Extract> extracts = Extracts.survey(file, settings);
    try {
      return new SurveyedFile(
          extracts,
          Files.size(file),
          MoreFiles.asByteSource(file).hash(Hashing.sha256()).toString(),
          settings.fingerprint());
    } catch (IOException e) {
      throw new InvalidInputException(file + ": cannot be read: " + e.getMessage(), e);
    }
  }
}
