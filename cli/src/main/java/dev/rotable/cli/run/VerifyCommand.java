package dev.rotable.cli.run;

import dev.rotable.cli.StoreOption;
import dev.rotable.ingest.store.Store;
import dev.rotable.schemas.InvalidInputException;
import dev.rotable.studies.internal.StoreCheck;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** Checks a store, and changes nothing. */
@Command(
    name = "verify",
    description =
        "Check that the store's log is whole and its results can be read. Exit with 2 if not.")
public final class VerifyCommand implements Runnable {
  @Spec private CommandSpec command;
  @Mixin private StoreOption option;

  @Override
  public void run() {
    Console console = new Console(command);
    Store store = option.open();
    List<String> faults = StoreCheck.faults(store, console);
    if (!faults.isEmpty()) {
      throw new InvalidInputException(
          store.folder() + ": is not whole.\n" + String.join("\n", faults));
    }
  }
}
