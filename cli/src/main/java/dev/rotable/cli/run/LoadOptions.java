package dev.rotable.cli.run;

import dev.rotable.ingest.load.SurveyedFile;
import dev.rotable.ingest.log.internal.StrictGaps;
import dev.rotable.ingest.read.ReadSettings;
import dev.rotable.ingest.store.Store;
import dev.rotable.schemas.InvalidInputException;
import dev.rotable.schemas.RecordKind;
import dev.rotable.studies.internal.FileLoading;
import dev.rotable.studies.internal.Runs;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags of the commands that load files. */
public final class LoadOptions {
  @Mixin private Kind kind = new Kind();

  @Option(
      names = "--strict",
      description =
          "Exit with 2 if any row is rejected, or Kafka has deleted messages unread. The other rows"
              + " are still loaded. If an export ends in mid-row, or has lost most of its rows or a"
              + " column, run and ingest load nothing.")
  private boolean strict;

  /** Checks that every file can be read, and passes on what the reader has to say of them. */
  public List<SurveyedFile> survey(List<Path> inputs, ReadSettings settings, Console console) {
    return Runs.survey(inputs, applyTo(settings), console);
  }

  ReadSettings applyTo(ReadSettings settings) {
    return kind.applyTo(settings);
  }

  FileLoading loading(boolean replaces) {
    return new FileLoading(replaces, strict);
  }

  public void refuseRejectsIfStrict(long rejected) {
    if (strict && rejected > 0) {
      throw new InvalidInputException(
          "--strict, and rows were rejected: "
              + rejected
              + ". The view rejected_record lists them.");
    }
  }

  void refuseLossesIfStrict(long rejected, Store store) {
    if (strict) {
      StrictGaps.refuse(store.log());
    }
    refuseRejectsIfStrict(rejected);
  }

  /** The flag that overrules the headers. */
  public static final class Kind {
    @Option(
        names = "--kind",
        paramLabel = "KIND",
        description =
            "maf, flight, supply, catalog, allowance or installation (default: by each"
                + " file's header).")
    private @Nullable RecordKind kind;

    public ReadSettings applyTo(ReadSettings settings) {
      return kind == null ? settings : settings.withKind(kind);
    }
  }
}
