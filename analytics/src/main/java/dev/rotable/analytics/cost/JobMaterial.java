package dev.rotable.analytics.cost;

import static java.util.Objects.requireNonNullElse;

import dev.rotable.analytics.cost.Draw.Treatment;
import dev.rotable.analytics.job.Action;
import dev.rotable.analytics.job.Demand;
import dev.rotable.analytics.job.Induction;
import dev.rotable.analytics.job.Placement;
import dev.rotable.analytics.rules.Disposition;
import dev.rotable.ingest.fact.MafFact;
import dev.rotable.ingest.fact.SupplyFact;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Decides which of a job's demands add to its cost. Material on a MAF stands for that MAF's
 * requisitions, and a part whose carcass the shop repairs is an exchange that buys nothing.
 */
final class JobMaterial {
  private static final String CONDEMNED = "9";

  private final JobActions actions;
  private final CostSettings settings;
  private final boolean anyMafStatesMaterial;
  private final Map<String, Action> lastActionOnPart = new HashMap<>();
  private final Set<String> partsWithMaterial = new HashSet<>();
  private final Map<String, Integer> stillOpen = new HashMap<>();
  private final Map<String, Integer> keptInShop = new HashMap<>();
  private final Map<String, Integer> sentToDepot = new HashMap<>();

  JobMaterial(JobActions actions, CostSettings settings) {
    this.actions = actions;
    this.settings = settings;
    anyMafStatesMaterial = actions.all().stream().anyMatch(action -> statesMaterial(action.maf()));
    for (Action action : actions.all()) {
      String part = actions.partOf(action);
      if (part != null) {
        lastActionOnPart.put(part, action);
        if (statesMaterial(action.maf())) {
          partsWithMaterial.add(part);
        }
        countCarcass(part, action);
      }
    }
    stillOpen.forEach((part, units) -> keptInShop.merge(part, units, Integer::sum));
  }

  /** Call once: each carcass pays for one unit. */
  List<Draw> draws(List<Demand> demands) {
    var draws = new ArrayList<Draw>();
    for (Demand demand : demands) {
      if (demand.record() instanceof SupplyFact requisition) {
        requisitioned(demand, Draw.price(requisition.unitPrice()), draws);
      } else {
        removed(demand, draws);
      }
    }
    draws.removeIf(draw -> draw.units() == 0);
    return draws;
  }

  private void requisitioned(Demand demand, @Nullable Double price, List<Draw> draws) {
    String part = demand.placement().partKey();
    int units = demand.quantity();
    if (actions.all().isEmpty()) {
      draws.add(new Draw(null, part, units, price, 1, Treatment.NO_MAF));
      return;
    }
    Charge.Slot slot = actions.slot(host(demand));
    int repaired = take(keptInShop, part, units);
    draws.add(new Draw(slot, part, repaired, price, 1, Treatment.REPAIRED_IN_SHOP));
    if (isCovered(demand)) {
      draws.add(new Draw(slot, part, units - repaired, price, 1, Treatment.COVERED_BY_MAF));
      return;
    }
    int exchanged = take(sentToDepot, part, units - repaired);
    draws.add(
        new Draw(slot, part, exchanged, price, settings.exchangeShare(), Treatment.DEPOT_EXCHANGE));
    draws.add(new Draw(slot, part, units - repaired - exchanged, price, 1, Treatment.REQUISITION));
  }

  private void removed(Demand demand, List<Draw> draws) {
    String part = demand.placement().partKey();
    if (part != null && !partsWithMaterial.contains(part)) {
      int units = demand.quantity() - take(keptInShop, part, demand.quantity());
      draws.add(
          new Draw(actions.slot(host(demand)), part, units, null, 1, Treatment.EXPENDABLE_REMOVED));
    }
  }

  /** The MAF on the part itself, else on the assembly it was ordered for, else the job's first. */
  private Action host(Demand demand) {
    Action own = lastActionOnPart.get(demand.placement().partKey());
    return own != null
        ? own
        : lastActionOnPart.getOrDefault(demand.placement().parentKey(), actions.all().get(0));
  }

  private boolean isCovered(Demand demand) {
    Placement place = demand.placement();
    if (partsWithMaterial.contains(place.partKey())
        || partsWithMaterial.contains(place.parentKey())) {
      return true;
    }
    // Where no MAF names the part or its assembly, it could be on any of the job's MAFs.
    return !lastActionOnPart.containsKey(place.partKey())
        && !lastActionOnPart.containsKey(place.parentKey())
        && anyMafStatesMaterial;
  }

  /** A work stoppage and the MAF that follows it are about one carcass, so only the last counts. */
  private void countCarcass(String part, Action action) {
    Induction induction = action.induction();
    if (induction == null) {
      return;
    }
    int units = action.maf().quantity();
    if (induction.disposition() == Disposition.OPEN) {
      stillOpen.put(part, units);
      return;
    }
    stillOpen.remove(part);
    if (induction.disposition() == Disposition.REPAIRED) {
      keptInShop.merge(part, units, Integer::sum);
    } else if (!CONDEMNED.equals(action.maf().actionTaken())) {
      sentToDepot.merge(part, units, Integer::sum);
    }
  }

  private static int take(Map<String, Integer> carcasses, @Nullable String part, int wanted) {
    int taken = Math.min(wanted, carcasses.getOrDefault(part, 0));
    carcasses.computeIfPresent(part, (unused, held) -> held - taken);
    return taken;
  }

  private static boolean statesMaterial(MafFact maf) {
    return requireNonNullElse(maf.materialCost(), 0.0) > 0;
  }
}
