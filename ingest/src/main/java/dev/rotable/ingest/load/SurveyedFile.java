package dev.rotable.ingest.load;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.rotable.ingest.load.internal.FileState;
import dev.rotable.ingest.log.Fingerprint;
import dev.rotable.ingest.read.Extract;
import dev.rotable.ingest.read.Extracts;
import dev.rotable.ingest.read.ReadSettings;
import dev.rotable.schemas.RecordKind;
import dev.rotable.schemas.internal.SchemaVersions;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An input file that is known to be readable.
 *
 * @param content its SHA-256; with a suffix if its folders give it columns, since equal bytes in
 *     other such folders are other records
 * @param settings the fingerprint of the settings that it is read with, and what only newer
 *     versions read of it
 * @param state the file as it was surveyed, which it must stay until it has been read
 */
public record SurveyedFile(
    List<Extract> extracts,
    long bytes,
    String content,
    String settings,
    Path path,
    @Nullable FileState state) {
  /** A file whose digest the caller vouches for. */
  public SurveyedFile(
      List<Extract> extracts, long bytes, String content, String settings, Path path) {
    this(extracts, bytes, content, settings, path, null);
  }

  /** A file that goes by the source of its first extract. */
  public SurveyedFile(List<Extract> extracts, long bytes, String content, String settings) {
    this(
        extracts,
        bytes,
        content,
        settings,
        Path.of(extracts.isEmpty() ? "" : extracts.get(0).source()));
  }

  /** Surveys every file, so that one that must be refused is refused before any is loaded. */
  public static List<SurveyedFile> all(List<Path> inputs, ReadSettings settings) {
    return Extracts.files(inputs).stream().map(file -> of(file, settings)).toList();
  }

  private static SurveyedFile of(Path file, ReadSettings settings) {
    // The survey refuses a pipe, which would not be the same twice.
    FileState state = Files.isRegularFile(file) ? FileState.of(file) : null;
    List<Extract> extracts;
    try {
      extracts = Extracts.survey(file, settings);
    } finally {
      // A change is the cause of whatever else the survey found wrong.
      if (state != null) {
        state.requireUntouched();
      }
    }
    return new SurveyedFile(
        extracts,
        file.toFile().length(),
        requireNonNull(state).sha256() + folders(extracts),
        settings.fingerprint() + newlyRead(extracts),
        file,
        state);
  }

  private static String folders(List<Extract> extracts) {
    String columns = extracts.stream().map(Extract::folderColumns).collect(joining());
    return columns.isEmpty() ? "" : "@" + Long.toHexString(Fingerprint.of(columns));
  }

  void requireUntouched() {
    if (state != null) {
      state.requireUntouched();
    }
  }

  /**
   * The columns that the first release did not read. A file that it loaded is thus read again, in
   * its place, if there is now more to get from it.
   */
  private static String newlyRead(List<Extract> extracts) {
    StringBuilder names = new StringBuilder();
    for (Extract extract : extracts) {
      RecordKind kind = extract.kind();
      int known =
          SchemaVersions.FIRST_KINDS.contains(kind)
              ? SchemaVersions.originalFields(kind.schema())
              : 0;
      extract.headers().stream()
          .flatMap(header -> header.column().stream())
          .filter(column -> kind.schema().getField(column).pos() >= known)
          .forEach(column -> names.append('+').append(column));
      names.append(extract.fingerprint());
    }
    return names.toString();
  }
}
