package dev.rotable.bench;

import dev.rotable.models.experiment.Design;
import dev.rotable.models.experiment.Factorial;
import dev.rotable.models.experiment.Plan;
import dev.rotable.models.lateral.FailureDraw;
import dev.rotable.models.lateral.Policy;
import dev.rotable.models.lateral.Readiness;
import dev.rotable.models.lateral.Simulation;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "lateral",
    description = {
      "Failures drawn by superposition beside one draw for each part, on the C-141 case.",
      "Fails if a whole replication is under ten times faster, or the distributions differ."
    },
    showDefaultValues = true)
final class LateralSpeed implements Callable<Integer> {
  private static final int TARGET = 10;
  private static final int WARM_UP_ROUNDS = 4;

  /** Of the Kolmogorov-Smirnov distance, at the 1% level. */
  private static final double CRITICAL_FACTOR = 1.628;

  @Option(names = "--replications", description = "Of each sample that is compared.")
  private int replications = 2_000;

  @Option(names = "--rounds", description = "The median is given.")
  private int rounds = 15;

  /** The two ways to simulate one case. */
  private record Rivals(Simulation plain, Simulation fast, Policy policy) {}

  @Override
  public Integer call() {
    Airlift airlift = new Airlift();
    Policy policy = airlift.policy();
    Rivals rivals =
        new Rivals(
            new Simulation(airlift.network(), FailureDraw.PER_PART),
            new Simulation(airlift.network(), FailureDraw.SUPERPOSITION),
            policy);
    System.out.println("CPU microseconds of the process, one thread at work: median (range)");
    double gain = race("a whole replication", rivals, (model, plan) -> nmcs(model, policy, plan));
    race(
        "with every table, and again without lending",
        rivals,
        (model, plan) -> model.run(policy, plan));
    boolean isSame = isSameDistribution(rivals);
    return gain >= TARGET && isSame ? 0 : 1;
  }

  /** Times the two in turn for about as long each, and returns the median ratio of a round. */
  private double race(String what, Rivals rivals, BiConsumer<Simulation, Plan> work) {
    double[] plain = new double[rounds];
    double[] fast = new double[rounds];
    double[] gains = new double[rounds];
    for (int round = -WARM_UP_ROUNDS; round < rounds; round++) {
      int i = Math.max(0, round);
      plain[i] = micros(work, rivals.plain, Math.max(2, replications / 5));
      fast[i] = micros(work, rivals.fast, 2 * replications);
      gains[i] = plain[i] / fast[i];
    }
    System.out.printf(
        "%s: per part %s, superposition %s, faster by %s%n",
        what, spread(plain), spread(fast), spread(gains));
    return sorted(gains)[rounds / 2];
  }

  private boolean isSameDistribution(Rivals rivals) {
    Plan first = Plan.of(1, replications);
    Plan second = Plan.of(2, replications);
    System.out.println("\nmethod         NMCS mean     sd  failures  sorties with several");
    print("per part", rivals.plain.run(rivals.policy, first));
    print("superposition", rivals.fast.run(rivals.policy, second));
    double distance =
        distance(
            nmcs(rivals.plain, rivals.policy, first), nmcs(rivals.fast, rivals.policy, second));
    double critical = CRITICAL_FACTOR * Math.sqrt(2.0 / replications);
    System.out.printf(
        "Kolmogorov-Smirnov distance %.4f; the 1%% critical value is %.4f%n", distance, critical);
    return distance < critical;
  }

  private static double micros(BiConsumer<Simulation, Plan> work, Simulation model, int count) {
    long start = cpuNanos();
    work.accept(model, Plan.of(1, count).onThreads(1));
    return (cpuNanos() - start) / 1e3 / count;
  }

  private static long cpuNanos() {
    return ProcessHandle.current().info().totalCpuDuration().orElseThrow().toNanos();
  }

  /** The mean aircraft down for supply of each replication. */
  private static double[] nmcs(Simulation model, Policy policy, Plan plan) {
    Factorial runs = model.experiment(new Design(List.of()), only -> policy, plan).results();
    return IntStream.range(0, runs.replications()).mapToDouble(i -> runs.response(i, 0)).toArray();
  }

  private static void print(String method, Readiness readiness) {
    System.out.printf(
        "%-13s  %9.3f  %5.3f  %8.1f  %20.1f%n",
        method,
        readiness.aircraftNmcs().mean(),
        readiness.standardDeviation(),
        readiness.counts().failures(),
        readiness.counts().sortiesWithSeveralFailures());
  }

  /** The widest gap between the distribution functions of two samples of one size. */
  private static double distance(double[] first, double[] second) {
    double[] a = sorted(first);
    double[] b = sorted(second);
    int widest = 0;
    for (int i = 0, j = 0; i < a.length && j < b.length; ) {
      double next = Math.min(a[i], b[j]);
      while (i < a.length && a[i] == next) {
        i++;
      }
      while (j < b.length && b[j] == next) {
        j++;
      }
      widest = Math.max(widest, Math.abs(i - j));
    }
    return (double) widest / a.length;
  }

  private static String spread(double[] values) {
    double[] all = sorted(values);
    return "%.1f (%.1f to %.1f)".formatted(all[all.length / 2], all[0], all[all.length - 1]);
  }

  private static double[] sorted(double[] values) {
    return Arrays.stream(values).sorted().toArray();
  }
}
