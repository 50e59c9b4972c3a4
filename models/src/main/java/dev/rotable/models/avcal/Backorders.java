package dev.rotable.models.avcal;

import static dev.rotable.models.avcal.BackorderSweep.NONE;
import static dev.rotable.models.avcal.BackorderSweep.TOLERANCE;

import dev.rotable.models.Require;
import dev.rotable.models.avcal.Operation.Flow;
import dev.rotable.models.avcal.Shortfall.Shortage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The expected backorders of one stock after some days without resupply (Parsons 1989). */
public final class Backorders {
  private static final Comparator<Shortfall> WORST_FIRST =
      Comparator.comparingLong(Shortfall::awp)
          .thenComparingDouble(Shortfall::haltedActions)
          .reversed()
          .thenComparing(shortfall -> shortfall.shortage().part());

  private final Operation operation;
  private final int days;
  private final double[] stocks;
  private final BackorderSweep sweep;
  private final int[] shortParts;
  private final List<Halt> halts = new ArrayList<>();

  /** Actions halted on one aircraft type by one part: alpha(ki). */
  private record Halt(int part, String aircraftType, double actions) {
    long wholeActions() {
      return (long) (actions + TOLERANCE);
    }

    Awp beyond(int tolerated) {
      return wholeActions() > tolerated ? new Awp(wholeActions() - tolerated, 1) : Awp.NONE;
    }
  }

  /** Solves for a horizon of from 1 to {@link Operation#MAX_DAYS} days. */
  public Backorders(Operation operation, Scenario scenario, int horizonDays) {
    this.operation = operation;
    this.days = Operation.requireHorizon(horizonDays);
    this.stocks = scenario.stocks(operation.parts());
    this.sweep = new BackorderSweep(operation, stocks);
    sweep.solve(days, IntStream.range(0, stocks.length).toArray());
    this.shortParts = IntStream.range(0, stocks.length).filter(this::isShort).toArray();
    for (int part : shortParts) {
      for (Flow flow : operation.flowsInto(part)) {
        if (flow.kind() == Parent.Kind.AIRCRAFT) {
          halts.add(new Halt(part, flow.link().parent().name(), sweep.halted(part, flow)));
        }
      }
    }
  }

  /** f(i): units demanded over the horizon. */
  public double demands(String part) {
    return operation.demandsPerDay(operation.position(part)) * days;
  }

  /** h(i): units owed at the horizon. */
  public double backorders(String part) {
    return sweep.backorders(operation.position(part));
  }

  /** The actions halted on a type, before the truncation that AWP(N) applies to each part. */
  public double haltedActions(String aircraftType) {
    return halts.stream()
        .filter(halt -> halt.aircraftType().equals(aircraftType))
        .mapToDouble(Halt::actions)
        .sum();
  }

  /** AWP(N) and P(N) of one aircraft type. */
  public Awp awp(String aircraftType, int tolerated) {
    Require.nonNegative("tolerated aircraft", tolerated);
    Awp sum = Awp.NONE;
    for (Halt halt : halts) {
      if (halt.wholeActions() > tolerated && halt.aircraftType().equals(aircraftType)) {
        sum = sum.plus(halt.beyond(tolerated));
      }
    }
    return sum;
  }

  /** For the whole air wing. */
  public Awp awp(int tolerated) {
    Require.nonNegative("tolerated aircraft", tolerated);
    return halts.stream().map(halt -> halt.beyond(tolerated)).reduce(Awp.NONE, Awp::plus);
  }

  /** The parts that make up AWP(0), the worst first. */
  public List<Shortfall> shortfalls() {
    int[] runsOut = runsOutDays();
    Map<Integer, List<Halt>> byPart = halts.stream().collect(Collectors.groupingBy(Halt::part));
    List<Shortfall> shortfalls = new ArrayList<>();
    byPart.forEach(
        (part, own) -> {
          long awp = own.stream().mapToLong(Halt::wholeActions).sum();
          if (awp > 0) {
            shortfalls.add(
                new Shortfall(
                    shortage(part, runsOut),
                    awp,
                    own.stream().mapToDouble(Halt::actions).sum(),
                    sweep.starvedBackorders(part),
                    starvers(part, runsOut)));
          }
        });
    shortfalls.sort(WORST_FIRST);
    return shortfalls;
  }

  private boolean isShort(int part) {
    return sweep.backorders(part) > 0;
  }

  /** Backorders never fall as the horizon grows, so a part that is not short can be dropped. */
  private int[] runsOutDays() {
    int[] runsOut = new int[stocks.length];
    BackorderSweep earlier = new BackorderSweep(operation, stocks);
    int[] stillShort = shortParts;
    for (int day = days; day >= 1 && stillShort.length > 0; day--) {
      earlier.solve(day, stillShort);
      stillShort = Arrays.stream(stillShort).filter(p -> earlier.backorders(p) > 0).toArray();
      for (int part : stillShort) {
        runsOut[part] = day;
      }
    }
    return runsOut;
  }

  private List<Shortage> starvers(int part, int[] runsOut) {
    List<Shortage> chain = new ArrayList<>();
    for (int child = sweep.starver(part); child != NONE; child = sweep.starver(child)) {
      chain.add(shortage(child, runsOut));
    }
    return List.copyOf(chain);
  }

  private Shortage shortage(int part, int[] runsOut) {
    double backorders = sweep.backorders(part);
    return new Shortage(
        operation.parts().get(part).key(),
        (long) stocks[part],
        backorders,
        runsOut[part],
        (long) Math.ceil(backorders - TOLERANCE));
  }
}
