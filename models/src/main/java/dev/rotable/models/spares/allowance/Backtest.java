package dev.rotable.models.spares.allowance;

import dev.rotable.models.Require;
import dev.rotable.models.spares.Goal;
import dev.rotable.models.spares.Method;
import dev.rotable.models.spares.Problem;
import dev.rotable.models.spares.Site;
import java.time.LocalDate;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * Kits chosen from a site's earlier records, and how they fare against its later demands.
 *
 * @param split the first day that is replayed
 * @param units demanded from then on, of priced parts
 * @param gain of the advice
 * @param assumedShare of those units, the ones that come back after the assumed resupply time for
 *     want of any other. For them the replay is no test of that time
 */
public record Backtest(
    LocalDate split,
    int fittedDays,
    int replayedDays,
    long units,
    List<Trial> trials,
    @Nullable Gain gain,
    double assumedShare) {

  /** On each side of the split: two months, and enough orders for shares to mean something. */
  private static final int FEWEST_DAYS = 56;

  private static final int FEWEST_ORDERS = 30;

  /** One without a gain. */
  public Backtest(
      LocalDate split, int fittedDays, int replayedDays, long units, List<Trial> trials) {
    this(split, fittedDays, replayedDays, units, trials, null, 0);
  }

  /** How a kit was chosen. */
  public enum Rule {
    PRESENT_ALLOWANCE,
    AVCAL_RULE,
    /** One protection level for all parts, as high as the money allows. */
    ITEM_BY_ITEM,
    OPTIMIZED,
    /** The present allowance and the whole buy list. */
    WITH_BUY_LIST,
    /** As a budget: what the kit for the goal costs. */
    ASKED
  }

  /**
   * One kit's results.
   *
   * @param budget the rule whose cost it had to keep within
   * @param fillRate share of the units demanded that were on the shelf
   * @param shortageDays days on which a part had a backorder, added over the parts
   * @param backorderDays days waited, added over the units
   * @param orderFillRate share of the orders that were filled whole at once
   * @param availability null without the number of aircraft
   * @param costOfEqualService what an optimized kit that does as well in the replay costs. Null for
   *     a kit that is optimized itself, or if none does as well
   */
  public record Trial(
      Rule rule,
      Rule budget,
      double cost,
      double predictedFillRate,
      double fillRate,
      double shortageDays,
      double backorderDays,
      @Nullable Double predictedBackorderDays,
      @Nullable Double predictedOrderFillRate,
      @Nullable Double orderFillRate,
      @Nullable Double predictedAvailability,
      @Nullable Double availability,
      @Nullable Double costOfEqualService) {

    /** One that was scored in units only. */
    public Trial(
        Rule rule,
        Rule budget,
        double cost,
        double predictedFillRate,
        double fillRate,
        double shortageDays,
        double backorderDays) {
      this(
          rule,
          budget,
          cost,
          predictedFillRate,
          fillRate,
          shortageDays,
          backorderDays,
          null,
          null,
          null,
          null,
          null,
          null);
    }

    /** The share of its cost that an optimized kit saves at equal service. */
    public @Nullable Double saving() {
      return costOfEqualService == null || cost == 0 ? null : 1 - costOfEqualService / cost;
    }
  }

  /**
   * What the advice gained in the replay: the buy list over the present allowance or, without one,
   * the kit over the item-by-item rule at its cost.
   *
   * @param lower with the upper, the 90% interval of after less before
   */
  public record Gain(
      Objective measure,
      Rule over,
      double before,
      double after,
      double lower,
      double upper,
      double predictedBefore,
      double predictedAfter) {}

  /** The day of the middle demand. */
  public static LocalDate middle(List<Event> events) {
    long[] days =
        events.stream()
            .filter(event -> event.kind() != Event.Kind.INDUCTION)
            .mapToLong(event -> event.at().toLocalDate().toEpochDay())
            .sorted()
            .toArray();
    Require.positive("number of demands", days.length);
    return LocalDate.ofEpochDay(days[days.length / 2]);
  }

  /** Takes prices and the present allowance from the site's record, and all else from events. */
  public static Backtest run(
      SiteRecord site,
      List<Event> events,
      LocalDate split,
      Assumptions assumptions,
      Method method) {
    Outlook outlook =
        Outlook.of(SiteHistory.of(site, events), assumptions, Problem.Pipelines.TWO_MOMENT);
    Aim aim =
        new Aim(
            Objective.AVAILABILITY,
            Goal.NONE,
            OptionalDouble.empty(),
            method,
            Site.Mode.PURE,
            null);
    Backtest all = of(Advice.of(outlook, aim), split);
    List<Trial> atEqualCost =
        all.trials.stream().filter(it -> it.rule != Rule.WITH_BUY_LIST).toList();
    return new Backtest(
        split,
        all.fittedDays,
        all.replayedDays,
        all.units,
        atEqualCost,
        all.gain,
        all.assumedShare);
  }

  /** Of an advice, with kits at the cost of the present allowance and of the AVCAL rule. */
  public static Backtest of(Advice advice, LocalDate split) {
    return new Trials(advice, split)
        .run(
            advice.outlook().site().hasAllowance()
                ? List.of(Rule.PRESENT_ALLOWANCE, Rule.AVCAL_RULE)
                : List.of(Rule.AVCAL_RULE));
  }

  /**
   * The short backtest of every analysis: from the middle demand, and beside one rule only.
   *
   * @throws IllegalArgumentException if the history is too short, and says so
   */
  public static Backtest routine(Advice advice) {
    Evidence evidence = advice.outlook().evidence;
    LocalDate split = middle(evidence.history.events());
    long earlier =
        evidence.history.days().stream().filter(day -> day.date().isBefore(split)).count();
    if (Math.min(earlier, evidence.history.days().size() - earlier) < FEWEST_DAYS
        || evidence.logs.stream().mapToInt(PartLog::orders).sum() < 2 * FEWEST_ORDERS) {
      throw new IllegalArgumentException(
          "A backtest needs %s days and %s orders on each side of the middle demand"
              .formatted(FEWEST_DAYS, FEWEST_ORDERS));
    }
    boolean hasAllowance = advice.outlook().site().hasAllowance();
    return new Trials(advice, split)
        .run(List.of(hasAllowance ? Rule.PRESENT_ALLOWANCE : Rule.AVCAL_RULE));
  }
}
