package dev.rotable.bench;

import dev.rotable.sql.Database;
import dev.rotable.synthetic.Deployment;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "sustain",
    description = "Every scenario beside the ingest, on a deployment of the size Parsons studied.",
    showDefaultValues = true)
final class SustainSpeed implements Callable<Integer> {
  @Option(names = "--records")
  private long records = 350_000;

  @Option(names = "--parts", description = "About 60%% of them are ever demanded.")
  private int parts = 33_500;

  @Override
  public Integer call() throws IOException {
    try (Scratch scratch = Scratch.create()) {
      Path input = scratch.resolve("input");
      Path store = scratch.resolve("store");
      Deployment.defaults()
          .withRecords(records)
          .withParts(parts)
          .withSites(1)
          .withMonths(6)
          .writeTo(input);
      Timed.rotable("ingest", input, "--store", store).print("rotable ingest");
      Timed.rotable("analyze", "--store", store).print("rotable analyze");
      Timed.rotable("sustain", "--store", store).print("rotable sustain");
      Timed.rotable("sustain", "--store", store, "--replications", 0)
          .print("rotable sustain --replications 0");
      try (Database database = Database.open(store.resolve("rotable.duckdb"))) {
        long used = database.rows("SELECT count(*) AS n FROM avcal_part").get(0).whole("n");
        System.out.printf("%,d parts in use%n", used);
      }
    }
    return 0;
  }
}
