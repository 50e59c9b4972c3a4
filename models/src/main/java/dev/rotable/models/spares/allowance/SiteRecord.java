package dev.rotable.models.spares.allowance;

import dev.rotable.models.Require;
import dev.rotable.models.spares.Acim;
import dev.rotable.models.spares.Echelon;
import dev.rotable.models.spares.Item;
import dev.rotable.models.spares.Kit;
import dev.rotable.models.spares.Policy;
import dev.rotable.models.spares.Problem;
import dev.rotable.models.spares.Site;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/**
 * What the records say of one site.
 *
 * @param aircraft empty if no record names one; the problem then has one system
 * @param hasAllowance whether there is an allowance list for it
 */
public record SiteRecord(
    String name, int days, OptionalDouble aircraft, boolean hasAllowance, List<PartRecord> parts) {
  private static final double DAYS_A_YEAR = 365;

  /** Whether some part has a demand, and some part a price. */
  public boolean canBeStocked() {
    return parts.stream().anyMatch(part -> part.usage().demands() > 0)
        && parts.stream().anyMatch(part -> part.unitPrice() != null);
  }

  /**
   * The priced parts as one site's problem. It is compared with the present allowance or, without
   * one, with the AVCAL rule. It goes by totals alone; an {@link Outlook} forecasts better.
   */
  public Problem problem(Assumptions assumptions) {
    Require.that(canBeStocked(), "site", name, "one with demands and prices");
    RatePrior prior = RatePrior.fit(parts.stream().map(part -> part.usage().demands()).toList());
    Usage all = parts.stream().map(PartRecord::usage).reduce(Usage.NONE, Usage::plus);
    List<Item> items = new ArrayList<>();
    Map<String, Integer> present = new HashMap<>();
    for (PartRecord part : parts) {
      Double price = part.unitPrice();
      if (price != null) {
        Usage like = part.usage().demands() == 0 ? all : part.usage();
        double weight = 1 - (1 - assumptions.shopWeight()) * like.shopUnits() / like.units();
        items.add(item(part, price, prior, weight));
        present.put(part.partKey(), part.allowance());
      }
    }
    Site site =
        Site.of(name, assumptions.resupplyDays())
            .repairing(Echelon.INTERMEDIATE, new Site.Shop(0, 1))
            .operating(aircraft.orElse(1), assumptions.operatingLevel())
            .stocked(Site.Mode.PURE, hasAllowance ? new Policy.Given(present) : new Policy.Avcal());
    return Problem.of(items, List.of(site), assumptions.mttrDays());
  }

  /** What the present allowance achieves in this site's problem; without one, the empty shelf. */
  public Kit presentKit(Problem problem) {
    Map<String, Integer> present = new HashMap<>();
    parts.forEach(part -> present.put(part.partKey(), part.allowance()));
    Policy given = new Policy.Given(present);
    return Acim.of(problem.withSites(site -> site.stocked(Site.Mode.PURE, given)))
        .comparison()
        .orElseThrow();
  }

  private Item item(PartRecord part, double price, RatePrior prior, double weight) {
    Usage usage = part.usage();
    double unitsPerYear =
        prior.expected(usage.demands()) * usage.unitsPerDemand() * DAYS_A_YEAR / days;
    return Item.of(part.partKey(), price, unitsPerYear / aircraft.orElse(1))
        .nomenclature(part.nomenclature())
        .smr(part.isRepairable() || usage.inductions() > 0 ? "OG" : "OZ")
        // Backorders are in units, and the units of one demand keep one aircraft down.
        .essentiality(weight / usage.unitsPerDemand())
        .with(Item.Factor.BCM_RATE, 1 - usage.repairedShare())
        .with(Item.Factor.REPAIR_DAYS, usage.repairDays())
        .with(Item.Factor.BCM_DAYS, usage.daysBeforeReorder())
        .with(Item.Factor.RATE_ERROR, prior.relativeError(usage.demands()))
        .with(Item.Factor.EXCESS_VARIANCE, usage.excessVariance())
        .build();
  }
}
