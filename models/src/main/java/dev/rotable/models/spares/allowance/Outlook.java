package dev.rotable.models.spares.allowance;

import dev.rotable.models.spares.Acim;
import dev.rotable.models.spares.Item;
import dev.rotable.models.spares.Policy;
import dev.rotable.models.spares.Problem;
import dev.rotable.models.spares.Site;
import dev.rotable.models.spares.Sweep;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A site's coming demand and lead times, forecast from its history. {@link Advice} stocks for it.
 */
public final class Outlook {
  static final double DAYS_A_YEAR = 365;

  final Evidence evidence;
  final List<Prospect> prospects;
  final Problem.Pipelines pipelines;

  private final Assumptions assumptions;
  private final Tally unseen = new Tally();

  private Outlook(
      Evidence evidence, Assumptions assumptions, double priceFactor, Problem.Pipelines pipelines) {
    this.evidence = evidence;
    this.assumptions = assumptions;
    this.pipelines = pipelines;
    prospects = evidence.prospects(assumptions, priceFactor, pipelines);
    // Good's estimate: parts that nothing names yet will be ordered as often as the unlisted parts
    // with a single order were. No kit can hold them.
    double ordersADay = evidence.rates.ofOneOrder() * assumptions.operatingLevel();
    for (Prospect part : prospects) {
      if (!part.log().isListed() && part.log().orders() == 1) {
        double unitsADay = ordersADay * part.log().units[0];
        unseen.orders += ordersADay;
        unseen.units += unitsADay;
        unseen.backorders += unitsADay * part.cycle().days();
        unseen.essentialOrders += ordersADay * part.weight();
        unseen.missing += ordersADay * part.weight() * part.cycle().days();
      }
    }
    unseen.ordersUnfilled = unseen.orders;
    unseen.unitsUnfilled = unseen.units;
  }

  /** Refuses a site that has no demand for a priced part, or an absurdly long pipeline. */
  public static Outlook of(
      SiteHistory history, Assumptions assumptions, Problem.Pipelines pipelines) {
    return new Outlook(new Evidence(history, assumptions), assumptions, 1, pipelines);
  }

  public SiteRecord site() {
    return evidence.history.site();
  }

  public Assumptions assumptions() {
    return assumptions;
  }

  public Basis basis() {
    Double recorded = recordedLeadTimeDays();
    boolean isSettingUsed =
        prospects.stream()
            .map(Prospect::forecast)
            .anyMatch(it -> it.orders() > 0 && it.leadTimeSource() == PartForecast.Source.SETTING);
    long known = 0;
    long waited = 0;
    for (Prospect part : prospects) {
      known += part.log().waited(0);
      waited += part.log().waited(evidence.history.stockoutDays());
    }
    boolean hasWaits = known > 0 || !evidence.history.holes().isEmpty();
    return new Basis(
        evidence.rates.method(),
        evidence.rates.heldOutMonths(),
        evidence.rates.flightHoursAYear(),
        unseen.units == 0 ? 0 : unseen.units / tally(present()).units,
        recorded,
        recorded != null
            && isSettingUsed
            && PartForecast.contradict(recorded, assumptions.resupplyDays()),
        evidence.grounding.usualEssentiality(),
        evidence.grounding.cannibalization(),
        hasWaits && site().aircraft().isPresent()
            ? evidence.grounding.recordedAvailability()
            : null,
        known == 0 ? null : 1 - (double) waited / known);
  }

  /**
   * The priced parts with their mean rates and times, as ACIM takes them. It is compared with the
   * present allowance or, without one, with the AVCAL rule.
   */
  public Problem problem() {
    return problem(prospects);
  }

  private Problem problem(List<Prospect> parts) {
    double aircraft = site().aircraft().orElse(1);
    List<Item> items = new ArrayList<>();
    Map<String, Integer> present = new HashMap<>();
    for (Prospect part : parts) {
      PartRecord record = part.log().part;
      double rate = part.forecast().unitsPerYear() / assumptions.operatingLevel() / aircraft;
      items.add(
          Item.of(record.partKey(), part.price(), rate)
              .nomenclature(record.nomenclature())
              .smr(part.log().isRepairable() ? "OG" : "OZ")
              .essentiality(part.weight())
              .with(Item.Factor.RESUPPLY_DAYS, part.cycle().days())
              .build());
      present.put(record.partKey(), record.allowance());
    }
    Site site =
        Site.of(site().name(), assumptions.resupplyDays())
            .operating(aircraft, assumptions.operatingLevel())
            .stocked(
                Site.Mode.PURE,
                site().hasAllowance() ? new Policy.Given(present) : new Policy.Avcal());
    return new Problem(
        items, List.of(site), assumptions.mttrDays(), pipelines, Problem.Counting.EACH_SYSTEM);
  }

  /** With one input changed, and nothing estimated again. */
  Outlook with(Sweep.Parameter parameter, double value) {
    double level = assumptions.operatingLevel();
    return new Outlook(
        evidence,
        new Assumptions(
            parameter == Sweep.Parameter.RESUPPLY_DAYS ? value : assumptions.resupplyDays(),
            parameter == Sweep.Parameter.MTTR_DAYS ? value : assumptions.mttrDays(),
            switch (parameter) {
              case FAILURE_RATE -> level * value;
              case OPERATING_LEVEL -> value;
              default -> level;
            },
            assumptions.shopWeight(),
            assumptions.flightHours(),
            assumptions.cannibalization()),
        parameter == Sweep.Parameter.COST ? value : 1,
        pipelines);
  }

  /** The median over the parts whose waits show one; null if none does. */
  @Nullable Double recordedLeadTimeDays() {
    List<Double> days =
        prospects.stream()
            .map(part -> part.forecast().recordedLeadTimeDays())
            .filter(Objects::nonNull)
            .sorted()
            .toList();
    return days.isEmpty() ? null : days.get(days.size() / 2);
  }

  Stock present() {
    return new Stock(levels(part -> part.log().part.allowance()), true);
  }

  /** The levels of a policy. A rule covers the parts that the site has ordered or is allowed. */
  Stock under(Policy policy) {
    if (policy instanceof Policy.Protection protection) {
      return new Stock(
          levels(part -> isOwn(part) ? part.shortfall().levelForRisk(1 - protection.level()) : 0),
          false);
    }
    Map<String, Integer> units = new HashMap<>();
    if (policy instanceof Policy.Given given) {
      units.putAll(given.units());
    } else {
      Problem own = problem(prospects.stream().filter(Outlook::isOwn).toList());
      Acim.of(own.withSites(site -> site.stocked(Site.Mode.PURE, policy)))
          .comparison()
          .orElseThrow()
          .levels()
          .forEach(level -> units.put(level.item().reference(), level.units()));
    }
    int[] levels = levels(part -> units.getOrDefault(part.log().part.partKey(), 0));
    return new Stock(levels, Arrays.equals(levels, present().levels()));
  }

  int[] levels(ToIntFunction<Prospect> level) {
    return prospects.stream().mapToInt(level).toArray();
  }

  Performance predict(Stock stock) {
    return performance(tally(stock), cost(stock));
  }

  Performance performance(Tally tally, double cost) {
    return tally.performance(cost, evidence.grounding, assumptions.mttrDays());
  }

  Tally tally(Stock stock) {
    Tally tally = new Tally();
    tally.add(unseen, 1);
    for (int i = 0; i < prospects.size(); i++) {
      Prospect part = prospects.get(i);
      part.addTo(tally, part.serving(stock.levels()[i], stock.isOnHand()), 1);
    }
    return tally;
  }

  double cost(Stock stock) {
    return IntStream.range(0, prospects.size())
        .mapToDouble(i -> stock.levels()[i] * prospects.get(i).price())
        .sum();
  }

  static boolean isOwn(Prospect part) {
    return part.log().orders() > 0 || part.log().part.allowance() > 0;
  }
}
