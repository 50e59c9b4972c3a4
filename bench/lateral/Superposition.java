package dev.rotable.cli.lateral;

import com.sun.management.OperatingSystemMXBean;
import dev.rotable.cli.settings.Section;
import dev.rotable.models.experiment.Design;
import dev.rotable.models.experiment.Factorial;
import dev.rotable.models.experiment.Plan;
import dev.rotable.models.lateral.Drawing;
import dev.rotable.models.lateral.FailureDraw;
import dev.rotable.models.lateral.Network;
import dev.rotable.models.lateral.Policy;
import dev.rotable.models.lateral.Readiness;
import dev.rotable.models.lateral.Simulation;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Failures drawn by superposition, against one draw for each part. Times are the process's CPU time
 * with one thread at work. Exits with 1 if drawing is under ten times faster, or the distributions
 * differ.
 */
public final class Superposition {
  private static final int WARM_UP_ROUNDS = 4;
  private static final int ROUNDS = 7;

  private static volatile double sink;

  private Superposition() {}

  public static void main(String[] arguments) {
    Locale.setDefault(Locale.ROOT);
    Section keys = Section.read(Path.of(arguments[0]));
    int replications = Integer.parseInt(arguments[1]);
    Scenario scenario = Scenario.read(keys, Optional.empty());
    Policy policy = new PolicyFlags().treatments(keys, scenario).policy();
    Simulation fast = new Simulation(scenario.network(), FailureDraw.SUPERPOSITION);
    Simulation plain = new Simulation(scenario.network(), FailureDraw.PER_PART);

    Network network = scenario.network();
    System.out.println("CPU microseconds a replication: median (range)");
    double gain =
        compare(
            "drawing alone",
            n -> Drawing.failures(network, FailureDraw.PER_PART, n),
            n -> Drawing.failures(network, FailureDraw.SUPERPOSITION, n),
            replications);
    compare(
        "whole replication",
        n -> nmcs(plain, policy, 1, n)[0],
        n -> nmcs(fast, policy, 1, n)[0],
        replications);

    System.out.println("\nmethod         NMCS mean     sd  failures  sorties with several");
    print("per part", plain.run(policy, Plan.of(1, replications)));
    print("superposition", fast.run(policy, Plan.of(2, replications)));
    double distance =
        distance(nmcs(plain, policy, 1, replications), nmcs(fast, policy, 2, replications));
    double critical = 1.628 * Math.sqrt(2.0 / replications);
    System.out.printf(
        "Kolmogorov-Smirnov distance %.4f over %d replications each; the 1%% critical value is %.4f%n",
        distance, replications, critical);
    System.exit(gain >= 10 && distance < critical ? 0 : 1);
  }

  /** Times the two in turn, and returns how many times faster the second is. */
  private static double compare(
      String what, IntToDoubleFunction plain, IntToDoubleFunction fast, int replications) {
    double[] plainMicros = new double[ROUNDS];
    double[] fastMicros = new double[ROUNDS];
    for (int round = -WARM_UP_ROUNDS; round < ROUNDS; round++) {
      plainMicros[Math.max(0, round)] = micros(plain, Math.max(2, replications / 4));
      fastMicros[Math.max(0, round)] = micros(fast, 2 * replications);
    }
    double gain = median(plainMicros) / median(fastMicros);
    System.out.printf(
        "%-17s  per part %s, superposition %s: %.1f times faster%n",
        what, spread(plainMicros), spread(fastMicros), gain);
    return gain;
  }

  private static double micros(IntToDoubleFunction work, int replications) {
    var system = (OperatingSystemMXBean) ManagementFactory.getOperatingSystemMXBean();
    long start = system.getProcessCpuTime();
    sink = work.applyAsDouble(replications);
    return (system.getProcessCpuTime() - start) / 1e3 / replications;
  }

  private static String spread(double[] micros) {
    DoubleSummaryStatistics range = Arrays.stream(micros).summaryStatistics();
    return "%.0f (%.0f to %.0f)".formatted(median(micros), range.getMin(), range.getMax());
  }

  /** The mean aircraft down for supply of each replication. */
  private static double[] nmcs(Simulation simulation, Policy policy, long seed, int replications) {
    Plan plan = Plan.of(seed, replications).onThreads(1);
    Factorial runs = simulation.experiment(new Design(List.of()), only -> policy, plan).results();
    return IntStream.range(0, replications).mapToDouble(run -> runs.response(run, 0)).toArray();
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
  private static double distance(double[] a, double[] b) {
    Arrays.sort(a);
    Arrays.sort(b);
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

  private static double median(double[] values) {
    return Arrays.stream(values).sorted().toArray()[values.length / 2];
  }
}
