package dev.rotable.models.avcal;

import dev.rotable.models.Require;
import dev.rotable.models.avcal.Operation.Flow;
import java.util.List;
import org.apache.commons.rng.simple.RandomSource;

/**
 * The operation played out with random removals, to show the shortages that expected values hide.
 * Every scenario meets the same removals, so their differences are due to their stock alone.
 */
public final class Simulation {
  private static final double MAX_EVENTS_PER_REPLICATION = 5e6;
  private static final double MAX_EVENTS = 2e9;
  private static final double MAX_KEPT_DAYS = 2e7;

  private final Operation operation;
  private final List<Scenario> scenarios;
  private final int days;

  public Simulation(Operation operation, List<Scenario> scenarios, int horizonDays) {
    this.operation = operation;
    this.scenarios = List.copyOf(scenarios);
    this.days = Operation.requireHorizon(horizonDays);
  }

  /** The most replications that the limits on time and memory allow, which may be none. */
  public int maxReplications() {
    double events = eventsPerReplication();
    if (events > MAX_EVENTS_PER_REPLICATION) {
      return 0;
    }
    double keptDays = (double) days * (operation.airWing().size() + 1) * scenarios.size();
    return (int) Math.min(MAX_EVENTS / events, MAX_KEPT_DAYS / keptDays);
  }

  /** One projection for each scenario, in their order. The same seed gives the same results. */
  public List<Projection> run(int replications, long seed) {
    Require.positive("replications", replications);
    int most = maxReplications();
    Require.that(
        replications <= most, "replications", replications, "at most " + most + " at this size");
    Replication history =
        new Replication(operation, days, RandomSource.XO_RO_SHI_RO_128_PP.create(seed));
    SupplyRoom room = new SupplyRoom(operation, history, days);
    List<double[]> stocks = scenarios.stream().map(s -> s.stocks(operation.parts())).toList();
    List<Projection> projections =
        scenarios.stream().map(s -> new Projection(operation, days, replications)).toList();
    for (int replication = 0; replication < replications; replication++) {
      history.draw();
      for (int scenario = 0; scenario < scenarios.size(); scenario++) {
        room.play(stocks.get(scenario));
        projections.get(scenario).add(replication, room);
      }
    }
    return projections;
  }

  /** Links to visit, orders to place, and units to put through the shop. */
  private double eventsPerReplication() {
    double events = 0;
    boolean[] isAssembly = new boolean[operation.parts().size()];
    for (int part = isAssembly.length - 1; part >= 0; part--) {
      boolean entersShop = isAssembly[part] || operation.parts().get(part).bcmRate() < 1;
      for (Flow flow : operation.flowsInto(part)) {
        double units = flow.unitsPerDay() * days;
        double orders =
            units * Math.max(1 / flow.link().unitsPerOrder(), flow.link().repairsPerDemand());
        events += 1 + (entersShop ? Math.max(units, flow.link().unitsPerOrder()) : orders);
        if (flow.kind() == Parent.Kind.PART) {
          isAssembly[flow.parent()] = true;
        }
      }
    }
    return events;
  }
}
