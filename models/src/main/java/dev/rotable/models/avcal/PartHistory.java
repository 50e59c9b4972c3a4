package dev.rotable.models.avcal;

import dev.rotable.models.Require;
import dev.rotable.models.avcal.Induction.Outcome;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;

/** One part's demands and inductions at one site during one deployment, in any order. */
public final class PartHistory {
  private static final double SECONDS_PER_DAY = 86_400;

  private final String part;
  private final List<Demand> demands;
  private final List<Induction> inductions;
  private final FillRate fillRate;
  private final long inducted;

  public PartHistory(String part, List<Demand> demands, List<Induction> inductions) {
    this.part = part;
    this.demands = List.copyOf(demands);
    this.inductions = List.copyOf(inductions);
    this.fillRate =
        new FillRate(
            demands.stream().mapToLong(Demand::units).sum(),
            demands.stream().filter(Demand::stockout).mapToLong(Demand::units).sum());
    this.inducted = inductions.stream().mapToLong(Induction::units).sum();
  }

  /** Whether the pipeline is replayed from the inductions, and not as that of a consumable. */
  public boolean replaysInductions() {
    return fillRate.demands() < 2 * inducted;
  }

  /** Smallest opening stock whose replay fills demands as often as history did (Parsons 1989). */
  public long reconstructedLevel(int resupplyDays) {
    return pipeline(Require.positive("resupply days", resupplyDays)).smallestStockFilling(fillRate);
  }

  /** The part's totals, and the category and factors that they imply. */
  public PartActivity activity() {
    Category category = category();
    long bcms = units(Outcome.BCM);
    Part factors =
        category.isConsumable()
            ? new Part(part, category, 1, 0)
            : new Part(part, category, inducted == 0 ? 0 : (double) bcms / inducted, repairDays());
    long orders = demands.isEmpty() ? inductions.size() : demands.size();
    return new PartActivity(factors, fillRate, orders, inducted, units(Outcome.REPAIRED), bcms);
  }

  /**
   * This part's use on aircraft. If none of its demands has a parent, the parents of its inductions
   * stand in. Its use in another part comes from that part's {@link #subPartUsage}.
   */
  public List<Usage> ownUsage() {
    if (demands.stream().allMatch(demand -> demand.parent().equals(Parent.UNKNOWN))) {
      return Usage.ofInductions(part, inductions);
    }
    return Usage.ofDemands(
        demands.stream().filter(demand -> demand.parent().kind() == Parent.Kind.AIRCRAFT).toList());
  }

  /** The use of sub-parts in this part's repairs, given the demands whose parent it is. */
  public List<Usage> subPartUsage(List<Need> needs) {
    return Usage.ofNeeds(Parent.part(part), needs, inductions);
  }

  private DailyPipeline pipeline(int resupplyDays) {
    DailyPipeline pipeline = new DailyPipeline();
    if (replaysInductions()) {
      for (Induction induction : inductions) {
        pipeline.enter(induction.inductedAt().toLocalDate(), induction.units());
        if (induction.outcome() != Outcome.OPEN) {
          int delay = induction.outcome() == Outcome.BCM ? resupplyDays : 0;
          pipeline.leave(induction.closedAt().toLocalDate().plusDays(delay), induction.units());
        }
      }
    } else {
      for (Demand demand : demands) {
        pipeline.enter(demand.orderedOn(), demand.units());
        pipeline.leave(demand.orderedOn().plusDays(resupplyDays), demand.units());
      }
    }
    return pipeline;
  }

  private Category category() {
    Category category =
        fillRate.demands() > 2 * inducted
            ? Category.AIRCRAFT_REMOVED_CONSUMABLE
            : Category.AIRCRAFT_REMOVED_REPAIRABLE;
    boolean fromAnotherPart =
        Stream.concat(
                demands.stream().map(Demand::parent), inductions.stream().map(Induction::parent))
            .anyMatch(parent -> parent.kind() == Parent.Kind.PART && !parent.name().equals(part));
    return fromAnotherPart ? category.aimdRemoved() : category;
  }

  private long units(Outcome outcome) {
    return inductions.stream()
        .filter(induction -> induction.outcome() == outcome)
        .mapToLong(Induction::units)
        .sum();
  }

  /** Whole seconds add exactly, so the mean does not depend on the order of the inductions. */
  private double repairDays() {
    double seconds = 0;
    long timed = 0;
    for (Induction induction : inductions) {
      if (induction.outcome() != Outcome.OPEN && induction.completedAt() != null) {
        Duration inShop = Duration.between(induction.inductedAt(), induction.closedAt());
        seconds += (double) inShop.toSeconds() * induction.units();
        timed += induction.units();
      }
    }
    return timed == 0 ? 0 : seconds / timed / SECONDS_PER_DAY;
  }
}
