package dev.rotable.models.avcal;

import dev.rotable.models.avcal.Operation.Flow;
import java.util.Arrays;

/** The equation for h(i) of Parsons (1989), solved from the lowest indenture level up. */
final class BackorderSweep {
  /** Absorbs rounding, so that 0.1 x 30 counts as 3 whichever way it falls. */
  static final double TOLERANCE = 1e-9;

  static final int NONE = -1;

  private final Operation operation;
  private final double[] stocks;
  private final double[] backorders;
  private final double[] haltedRepairs;
  private final int[] worstChild;
  private int days;

  BackorderSweep(Operation operation, double[] stocks) {
    this.operation = operation;
    this.stocks = stocks;
    this.backorders = new double[stocks.length];
    this.haltedRepairs = new double[stocks.length];
    this.worstChild = new int[stocks.length];
  }

  /** Solves for a horizon. The parts ascend, and include all that can be short by then. */
  void solve(int horizonDays, int[] parts) {
    days = horizonDays;
    Arrays.fill(haltedRepairs, 0);
    Arrays.fill(worstChild, NONE);
    for (int next = parts.length - 1; next >= 0; next--) {
      int part = parts[next];
      backorders[part] = backorders(part, haltedRepairs[part]);
      if (backorders[part] > 0) {
        haltParents(part);
      }
    }
  }

  double backorders(int part) {
    return backorders[part];
  }

  /** The backorders that the part would not have if no repair waited for a sub-part. */
  double starvedBackorders(int part) {
    return backorders[part] - backorders(part, 0);
  }

  /** The sub-part that halts most repairs, or {@link #NONE} if none adds to the backorders. */
  int starver(int part) {
    return starvedBackorders(part) > TOLERANCE ? worstChild[part] : NONE;
  }

  /** The parent's actions halted by its share of the part's backorders. */
  double halted(int part, Flow flow) {
    double share = flow.unitsPerDay() / operation.demandsPerDay(part);
    return flow.link().repairsPerDemand() * share * backorders[part];
  }

  /**
   * Two bounds keep the published equation sensible: a repair time beyond the horizon means that
   * nothing comes back, and no more repairs can be halted than could have succeeded.
   */
  private double backorders(int index, double halted) {
    Part part = operation.parts().get(index);
    double demands = operation.demandsPerDay(index) * days;
    double inShop = Math.min(1, part.repairDays() / days);
    double unrepaired = Math.min(demands, part.bcmRate() * demands + halted);
    double deficit = unrepaired * (1 - inShop) + demands * inShop - stocks[index];
    return deficit > TOLERANCE ? deficit : 0;
  }

  private void haltParents(int part) {
    for (Flow flow : operation.flowsInto(part)) {
      if (flow.kind() == Parent.Kind.PART) {
        double halted = halted(part, flow);
        if (halted > 0 && halted >= haltedRepairs[flow.parent()]) {
          haltedRepairs[flow.parent()] = halted;
          worstChild[flow.parent()] = part;
        }
      }
    }
  }
}
