package dev.rotable.bench;

import dev.rotable.synthetic.Deployment;
import dev.rotable.synthetic.Misalignment;
import java.io.IOException;
import java.sql.SQLException;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "coverage",
    description =
        "How often the bounds hold the truth, and alerts are false, on misaligned fleets.",
    showDefaultValues = true)
final class CoverageTrial implements Callable<Integer> {
  @Option(names = "--fleets", description = "Each is run misaligned in one way.")
  private int fleets = 208;

  @Option(names = "--aligned", description = "So many of them are also run aligned.")
  private int aligned = 120;

  @Option(names = "--records")
  private long records = 6_000;

  @Override
  public Integer call() throws IOException, SQLException {
    Scores bounds = new Scores("bounds.sql");
    Scores alerts = new Scores("alerts.sql");
    Misalignment[] kinds = Misalignment.values();
    for (int seed = 1; seed <= fleets; seed++) {
      Misalignment kind = kinds[seed % kinds.length];
      Deployment steady =
          Deployment.defaults()
              .withSeed(seed)
              .withRecords(records)
              .withParts(60)
              .withMonths(24)
              .withDegradingParts(0, 1)
              .withRogues(0)
              .clean();
      if (seed <= aligned) {
        score(steady, List.of("aligned"), bounds, alerts);
      }
      String name = kind.name().toLowerCase(Locale.ROOT).replace('_', '-');
      score(steady.withMisalignment(kind), List.of("misaligned", name), bounds, alerts);
    }
    bounds.print(1);
    System.out.println();
    alerts.print(1);
    return 0;
  }

  private static void score(Deployment deployment, List<String> cases, Scores... all)
      throws IOException, SQLException {
    Trial.run(
        deployment,
        "",
        (store, input) -> {
          for (Scores scores : all) {
            for (String name : cases) {
              scores.add(name, store, input);
            }
          }
        });
  }
}
