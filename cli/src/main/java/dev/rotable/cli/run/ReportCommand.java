package dev.rotable.cli.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rotable.cli.StoreOption;
import dev.rotable.ingest.store.Durable;
import dev.rotable.ingest.store.Store;
import dev.rotable.report.Report;
import dev.rotable.sql.Database;
import java.nio.file.Path;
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
    console.say("Report:  " + write(store.open(), console));
  }

  static Path write(Store store, Console console) {
    return console.during(
        "Writing the report",
        unused -> {
          try (Database database = Database.open(store.database())) {
            Durable.replace(store.report(), Report.html(database).getBytes(UTF_8));
            return store.report();
          }
        });
  }
}
