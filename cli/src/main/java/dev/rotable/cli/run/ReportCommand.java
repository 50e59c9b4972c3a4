package dev.rotable.cli.run;

import dev.rotable.cli.StoreOption;
import dev.rotable.studies.internal.Runs;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** The third stage alone. */
@Command(name = "report", description = "Write report.html from the store's database.")
public final class ReportCommand implements Runnable {
  @Spec private CommandSpec command;
  @Mixin private StoreOption store;

  @Override
  public void run() {
    Console console = new Console(command);
    console.say("Report:  " + Runs.writeReport(store.open(), null, console));
  }
}
