package dev.rotable.cli;

import dev.rotable.cli.run.Console;
import dev.rotable.ingest.store.Store;
import dev.rotable.sql.Database;
import dev.rotable.studies.Progress;
import dev.rotable.studies.StoredResults;
import dev.rotable.studies.Studies;
import dev.rotable.studies.internal.CurrentResults;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The {@code --store} flag. */
public final class StoreOption implements StoredResults {
  @Option(
      names = "--store",
      paramLabel = "DIR",
      description =
          "Folder of the record log, the database and the report (default: rotable-store).")
  private Path folder = Studies.DEFAULT_FOLDER;

  @Spec(Spec.Target.MIXEE)
  private @Nullable CommandSpec command;

  private boolean isRead;

  @Override
  public Path folder() {
    return folder;
  }

  public Store open() {
    isRead = true;
    return Store.open(folder);
  }

  /** Whether the command has opened the store, as a model that has its own tables does not. */
  public boolean isRead() {
    return isRead;
  }

  @Override
  public Database database() {
    return CurrentResults.open(
        open(), null, command == null ? Progress.SILENT : new Console(command));
  }
}
