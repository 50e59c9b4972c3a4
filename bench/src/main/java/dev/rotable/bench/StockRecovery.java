package dev.rotable.bench;

import dev.rotable.synthetic.Deployment;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "recovery",
    description = "How often the reconstructed level is the generator's true opening stock.",
    showDefaultValues = true)
final class StockRecovery implements Callable<Integer> {
  @Option(names = "--seeds", description = "Deployments to pool.")
  private int seeds = 2;

  @Option(names = "--records")
  private long records = 60_000;

  @Option(names = "--parts")
  private int parts = 3_000;

  @Override
  public Integer call() throws IOException, SQLException {
    Scores scores = new Scores("recovery.sql");
    Deployment size =
        Deployment.defaults().withRecords(records).withParts(parts).withSites(2).withMonths(6);
    for (int seed = 1; seed <= seeds; seed++) {
      score("clean", size.withSeed(seed).clean(), scores);
      score("dirty", size.withSeed(seed), scores);
    }
    scores.print(0);
    return 0;
  }

  private static void score(String name, Deployment deployment, Scores scores)
      throws IOException, SQLException {
    try (Scratch scratch = Scratch.create()) {
      Path input = scratch.resolve("input");
      Path store = scratch.resolve("store");
      deployment.writeTo(input);
      Timed.rotable("run", input, "--store", store);
      scores.add(name, store, input);
    }
  }
}
