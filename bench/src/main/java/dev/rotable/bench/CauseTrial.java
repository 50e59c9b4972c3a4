package dev.rotable.bench;

import dev.rotable.synthetic.Deployment;
import java.io.IOException;
import java.sql.SQLException;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "causes",
    description = "The false alarms and the power of each screen, and how often intervals hold.",
    showDefaultValues = true)
final class CauseTrial implements Callable<Integer> {
  /** The analysis sees 21 of the 24 months, and the last three test its forecasts. */
  private static final String SETTINGS = "coverage: [{to: 2025-09-30}]\n";

  @Option(names = "--fleets", description = "How many with no cause, and of each size.")
  private int fleets = 1;

  @Option(names = "--parts", description = "Parts with each cause in a fleet.")
  private int parts = 30;

  @Option(names = "--removals", split = ",", description = "The sizes: removals of each such part.")
  private List<Integer> removals = List.of(50, 150);

  @Override
  public Integer call() throws IOException, SQLException {
    Scores alarms = new Scores("cause_alarms.sql");
    Scores power = new Scores("cause_power.sql");
    Scores intervals = new Scores("cause_intervals.sql");
    int seed = 0;
    for (int fleet = 0; fleet < fleets; fleet++) {
      for (int size : removals) {
        Trial.run(
            steady(++seed).withCauses(size, parts),
            SETTINGS,
            (store, input) -> {
              alarms.add("planted: ", store, input);
              power.add(size + " removals: ", store, input);
              intervals.add("", store, input);
            });
      }
      Trial.run(steady(++seed), SETTINGS, (store, input) -> alarms.add("steady: ", store, input));
    }
    for (Scores scores : List.of(alarms, power, intervals)) {
      scores.print(scores == alarms ? 2 : 0);
      System.out.println();
    }
    return 0;
  }

  private static Deployment steady(int seed) {
    return Deployment.defaults()
        .withSeed(seed)
        .withRecords(50_000)
        .withParts(1_000)
        .withSites(1)
        .withMonths(24)
        .withDegradingParts(0, 1)
        .withRogues(0)
        .clean();
  }
}
