package dev.rotable.models.lateral;

import static dev.rotable.models.lateral.Log.Detail.EVERYTHING;
import static dev.rotable.models.lateral.Log.Detail.HOURS_DOWN;

import dev.rotable.models.Require;
import dev.rotable.models.experiment.Design;
import dev.rotable.models.experiment.Draws;
import dev.rotable.models.experiment.Factorial;
import dev.rotable.models.experiment.Intervals;
import dev.rotable.models.experiment.Plan;
import dev.rotable.models.experiment.Sample;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Replicates a network. Within a replication each sortie has the same failures under every policy,
 * so that differences between policies are due to the policies.
 */
public final class Simulation {
  /** In landings, failures and cells of the log: about half an hour of one core in all. */
  private static final double MAX_STEPS = 1e10;

  private static final double MAX_STEPS_PER_REPLICATION = 2e7;
  private static final double MAX_KEPT_RESPONSES = 2e7;

  private final Network network;
  private final Failures failures;
  private final double steps;

  @SuppressWarnings("ThreadLocalUsage") // Sized for this network. A plan's threads end with it.
  private final ThreadLocal<Workspace> workspaces = new ThreadLocal<>();

  /** The mean aircraft down for supply of each treatment in each replication. */
  public record Experiment(Plan.Completed completed, Factorial results) {}

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Logs(Log log, double[] nmcsOfOthers) {}

  /** Refuses a network with more flying than one replication can hold. */
  public Simulation(Network network, FailureDraw draw) {
    this.network = network;
    failures = new Failures(network.parts(), draw);
    steps =
        network.bases().size() * (network.parts().size() / 100.0 + network.days() / 10.0)
            + network.aircraft().stream()
                .flatMap(aircraft -> aircraft.sorties().stream())
                .mapToDouble(sortie -> failures.expectedDraws(sortie.flightHours()))
                .sum();
    Require.that(
        steps <= MAX_STEPS_PER_REPLICATION,
        "number of sorties and failures in a replication",
        (long) steps,
        "at most " + (long) MAX_STEPS_PER_REPLICATION);
  }

  /** One policy in detail. The plan's precision applies to the mean aircraft down for supply. */
  public Readiness run(Policy policy, Plan plan) {
    Setup setup = new Setup(network, policy, failures);
    Map<Policy.Measure, Policy> without = policy.withoutEach();
    List<Setup> others = setups(List.copyOf(without.values()));
    Tally tally = new Tally(network);
    Sample[] nmcsWithout = Sample.array(others.size());
    Sample[] saved = Sample.array(others.size());
    Plan.Completed completed =
        plan.limitedTo((long) (MAX_STEPS / (steps(List.of(setup)) + steps(others))))
            .run(
                draws -> new Logs(replicate(setup, draws, EVERYTHING), nmcs(others, draws)),
                logs -> {
                  tally.add(logs.log);
                  for (int i = 0; i < saved.length; i++) {
                    nmcsWithout[i].add(logs.nmcsOfOthers[i]);
                    saved[i].add(logs.nmcsOfOthers[i] - nmcs(logs.log));
                  }
                },
                List.of(tally.nmcs()));
    Intervals intervals = completed.intervals();
    List<Readiness.Benefit> benefits = new ArrayList<>();
    for (Policy.Measure measure : without.keySet()) {
      int i = benefits.size();
      benefits.add(
          new Readiness.Benefit(
              measure, intervals.of(nmcsWithout[i]).nonNegative(), intervals.of(saved[i])));
    }
    return tally.readiness(completed, List.copyOf(benefits));
  }

  /** Every treatment of a design. The plan's precision applies to the mean of each. */
  public Experiment experiment(Design design, IntFunction<Policy> policyOfTreatment, Plan plan) {
    List<Setup> setups =
        setups(IntStream.range(0, design.treatments()).mapToObj(policyOfTreatment).toList());
    Sample[] means = Sample.array(setups.size());
    List<double[]> responses = new ArrayList<>();
    Plan.Completed completed =
        plan.limitedTo(
                (long) Math.min(MAX_STEPS / steps(setups), MAX_KEPT_RESPONSES / setups.size()))
            .run(
                draws -> nmcs(setups, draws),
                response -> {
                  responses.add(response);
                  for (int i = 0; i < means.length; i++) {
                    means[i].add(response[i]);
                  }
                },
                List.of(means));
    return new Experiment(completed, new Factorial(design, responses));
  }

  /** Cannibalization looks over the grounded aircraft at each event. */
  private double steps(List<Setup> setups) {
    double search = 1 + network.aircraft().size() / 10.0;
    return setups.stream()
        .mapToDouble(s -> steps * (s.policy.cannibalizationThresholdHours().isEmpty() ? 1 : search))
        .sum();
  }

  private List<Setup> setups(List<Policy> policies) {
    return policies.stream().map(policy -> new Setup(network, policy, failures)).toList();
  }

  private double[] nmcs(List<Setup> setups, Draws draws) {
    return setups.stream().mapToDouble(s -> nmcs(replicate(s, draws, HOURS_DOWN))).toArray();
  }

  private Log replicate(Setup setup, Draws draws, Log.Detail detail) {
    Workspace workspace = workspaces.get();
    if (workspace == null) {
      workspace = new Workspace(setup);
      workspaces.set(workspace);
    }
    return new Replication(setup, draws, workspace, detail).run();
  }

  private double nmcs(Log log) {
    return log.hoursDown / network.horizonHours();
  }
}
