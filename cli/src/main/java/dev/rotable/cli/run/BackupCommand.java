package dev.rotable.cli.run;

import dev.rotable.cli.StoreOption;
import dev.rotable.cli.output.Words;
import dev.rotable.ingest.log.Segment;
import dev.rotable.ingest.store.Store;
import dev.rotable.ingest.store.internal.Backup;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Copies a store that may be in use. */
@Command(
    name = "backup",
    description =
        "Copy the store's log, history and settings to a new folder, even while a stream runs.")
public final class BackupCommand implements Runnable {
  @Spec private CommandSpec command;

  @Parameters(paramLabel = "DIR", description = "A new or empty folder. It becomes a store.")
  private Path target = Path.of("");

  @Mixin private StoreOption option;

  @Override
  public void run() {
    Console console = new Console(command);
    Store store = option.open();
    try (Store.Turn unused =
        store.awaitTurn(
            () -> console.say("Waiting for another run on " + store.folder() + " to end"))) {
      long rows = Backup.copy(store, target).segments().stream().mapToLong(Segment::rows).sum();
      console.say(
          "Copied "
              + Words.counted(rows, "row")
              + " to "
              + target
              + ". \"rotable analyze\" on the copy makes its results.");
    }
  }
}
