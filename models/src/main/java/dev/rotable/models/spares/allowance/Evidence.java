package dev.rotable.models.spares.allowance;

import static java.util.Objects.requireNonNullElse;

import dev.rotable.models.Require;
import dev.rotable.models.spares.Problem;
import dev.rotable.models.spares.allowance.PartForecast.Source;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** All that is estimated from a site's history, from which each part's prospect follows. */
final class Evidence {
  private static final double LONGEST_PIPELINE = 1e6;

  /** A gamma shape at which a rate is as good as certain. */
  private static final double CERTAIN = 1e9;

  /**
   * The waits contradict an allowance that would have caused this many times as many, and at least
   * so many: a few hang on the exact times.
   */
  private static final int TOO_FEW_WAITS = 20;

  private static final int FEWEST_MISSING_WAITS = 3;

  final SiteHistory history;
  final List<PartLog> logs;
  final OrderRates rates;
  final Grounding grounding;

  private final List<Sizes> sizes;
  private final Shop shop;
  private final List<@Nullable Resupplies> shown;

  /** Of the parts that were ordered once, which stand for those that never were. */
  private final double usualShopShare;

  Evidence(SiteHistory history, Assumptions assumptions) {
    this.history = history;
    Months months = new Months(history.days());
    logs = PartLog.of(history, months);
    Require.that(
        logs.stream().anyMatch(log -> log.orders() > 0),
        "site",
        history.site().name(),
        "one with demands for priced parts");
    Double planned = assumptions.flightHours();
    if (planned != null && !months.hasHours()) {
      throw new IllegalArgumentException(
          "Planned flight hours cannot scale the demand, as no flights cover its days. Load them,"
              + " or give a factor as the operating level");
    }
    OrderSizes fitted = OrderSizes.fit(logs, months.count());
    sizes = logs.stream().map(fitted::of).toList();
    shop = new Shop(logs);
    shown = Resupplies.of(logs, history.stockoutDays());
    Map<PartLog, Double> unitDays = new HashMap<>();
    for (int i = 0; i < logs.size(); i++) {
      PartLog log = logs.get(i);
      unitDays.put(log, sizes.get(i).mean * shop.cycle(log, leadTimeDays(i, assumptions)).days());
    }
    rates =
        new OrderRates(
            logs, unitDays, months, planned == null ? null : planned / Outlook.DAYS_A_YEAR);
    grounding = new Grounding(history, assumptions.cannibalization());
    usualShopShare =
        logs.stream()
            .filter(log -> log.orders() == 1)
            .mapToDouble(Evidence::shopShare)
            .average()
            .orElse(0);
  }

  /** One for each log. A part that nothing names yet has no demand. */
  List<Prospect> prospects(
      Assumptions assumptions, double priceFactor, Problem.Pipelines pipelines) {
    Map<Pipeline, Shortfall> tables = new HashMap<>();
    List<Prospect> prospects = new ArrayList<>(logs.size());
    for (int i = 0; i < logs.size(); i++) {
      PartLog log = logs.get(i);
      Resupplies resupplies = shown.get(i);
      Double recorded = resupplies == null ? null : resupplies.days();
      Double listed = log.part.listing().leadTimeDays();
      double leadTime = leadTimeDays(i, assumptions);
      Shop.Cycle cycle = shop.cycle(log, leadTime);
      Rate rate = log.isKnown() ? rates.of(log) : null;
      double ordersADay = rate == null ? 0 : rate.mean() * assumptions.operatingLevel();
      Sizes size = sizes.get(i);
      double away = ordersADay * cycle.days();
      if (!(away * size.mean <= LONGEST_PIPELINE && size.largest() <= 100 * LONGEST_PIPELINE)) {
        throw new IllegalArgumentException(
            "Over 1,000,000 of the item %s would be in repair or on order for %s. Check its rate and the times"
                .formatted(log.part.partKey(), history.site().name()));
      }
      Pipeline pipeline =
          rate == null || pipelines == Problem.Pipelines.POISSON
              ? new Pipeline(away * size.mean, CERTAIN, Sizes.ONE)
              : new Pipeline(away, 1 / (rate.spread() + cycle.spread()), size);
      double essentiality = grounding.essentiality(log.part.partKey());
      double inShop = log.orders() == 0 ? usualShopShare : shopShare(log);
      double weight = essentiality * (1 - (1 - assumptions.shopWeight()) * inShop);
      PartForecast forecast =
          new PartForecast(
              log.part,
              log.orders(),
              ordersADay * Outlook.DAYS_A_YEAR,
              ordersADay * size.mean * Outlook.DAYS_A_YEAR,
              cycle.days(),
              leadTime,
              listed != null ? Source.CATALOG : recorded != null ? Source.RECORDS : Source.SETTING,
              recorded,
              essentiality,
              waits(log, leadTime, cycle));
      prospects.add(
          new Prospect(
              log,
              forecast,
              log.price() * priceFactor,
              // Poisson pipelines count each unit as an order.
              weight * pipeline.sizes.mean / size.mean,
              cycle,
              resupplies,
              tables.computeIfAbsent(
                  pipeline, it -> new Shortfall(it.orders, it.shape, it.sizes))));
    }
    return prospects;
  }

  private double leadTimeDays(int part, Assumptions assumptions) {
    Resupplies recorded = shown.get(part);
    return requireNonNullElse(
        logs.get(part).part.listing().leadTimeDays(),
        recorded == null ? assumptions.resupplyDays() : recorded.days());
  }

  Replay replay(PartLog log, double leadTimeDays) {
    return new Replay(log, leadTimeDays, shop.cycle(log, leadTimeDays).days());
  }

  /** The recorded waits beside those that the allowance would have caused. */
  private PartForecast.@Nullable Waits waits(PartLog log, double leadTimeDays, Shop.Cycle cycle) {
    if (Arrays.stream(log.waitDays).allMatch(Double::isNaN)) {
      return null;
    }
    Replay replay = new Replay(log, leadTimeDays, cycle.days());
    int allowance = log.part.allowance();
    int recorded = log.waited(history.stockoutDays());
    int replayed = waited(log, replay, allowance);
    // An empty shelf fills nothing, so without an allowance it is enough that half were filled.
    int contradicting =
        allowance == 0
            ? Math.max(1, 2 * recorded)
            : Math.max(FEWEST_MISSING_WAITS, TOO_FEW_WAITS * recorded);
    if (!history.site().hasAllowance() || replayed < contradicting) {
      return new PartForecast.Waits(recorded, replayed, null);
    }
    int tooFew = allowance;
    int enough = (int) Math.min(Integer.MAX_VALUE, log.usage.units());
    while (enough - tooFew > 1) {
      int middle = tooFew + (enough - tooFew) / 2;
      if (waited(log, replay, middle) > recorded) {
        tooFew = middle;
      } else {
        enough = middle;
      }
    }
    return new PartForecast.Waits(recorded, replayed, enough);
  }

  /** Of the orders whose wait is on record. */
  private int waited(PartLog log, Replay replay, int level) {
    double[] waits = replay.waitDays(level);
    int count = 0;
    for (int k = 0; k < waits.length; k++) {
      count +=
          waits[k] > 0 && waits[k] >= history.stockoutDays() && !Double.isNaN(log.waitDays[k])
              ? 1
              : 0;
    }
    return count;
  }

  private static double shopShare(PartLog log) {
    return (double) log.usage.shopUnits() / log.usage.units();
  }

  /** Most rare parts have the same as many others, and share its table. */
  private record Pipeline(double orders, double shape, Sizes sizes) {}
}
