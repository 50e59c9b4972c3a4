package dev.rotable.models.spares.allowance;

import dev.rotable.models.Require;
import dev.rotable.models.spares.Method;
import dev.rotable.models.spares.Policy;
import dev.rotable.models.spares.Site;
import dev.rotable.models.spares.UnreachableGoalException;
import dev.rotable.models.spares.allowance.Backtest.Rule;
import dev.rotable.models.spares.allowance.Backtest.Trial;
import dev.rotable.models.spares.internal.Limit;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gives the same advice from the earlier records alone, and has the {@link Judge} try its kits. */
final class Trials {
  private final Advice advice;
  private final Outlook whole;
  private final Outlook earlier;
  private final Advice then;
  private final Judge judge;
  private final Frontier optimized;
  private final Frontier itemByItem;
  private final LocalDate split;
  private final int replayedDays;

  Trials(Advice advice, LocalDate split) {
    this.advice = advice;
    this.split = split;
    whole = advice.outlook();
    SiteHistory history = whole.evidence.history;
    double from = PartLog.days(split.atStartOfDay());
    DoubleSummaryStatistics times =
        whole.evidence.logs.stream()
            .flatMapToDouble(log -> Arrays.stream(log.at))
            .summaryStatistics();
    Require.that(
        times.getMin() < from && times.getMax() >= from,
        "split",
        split,
        "a day with demands for priced parts both before and after it");
    double until = Math.floor(times.getMax()) + 1;
    replayedDays =
        (int)
            history.days().stream()
                .mapToLong(day -> day.date().toEpochDay())
                .filter(day -> day >= from && day < until)
                .count();
    judge = new Judge(whole, from, until, replayedDays);
    earlier = Outlook.of(history.before(split), whole.assumptions().asFlown(), whole.pipelines);
    then = adviceThen();
    Stock empty = new Stock(earlier.levels(part -> 0), false);
    Objective objective = advice.aim().objective();
    optimized =
        then.search.startsFromNothing()
            ? then.search.frontier
            : new Frontier(earlier.prospects, empty, (part, level) -> part.loss(level, objective));
    itemByItem = itemByItemFrom(empty);
  }

  /**
   * A unit lowers the backorders by the chance that it is needed, so with its price taken out the
   * steps come in order of protection.
   */
  private Frontier itemByItemFrom(Stock floor) {
    return new Frontier(
        earlier.prospects,
        floor,
        (part, level) -> part.price() * part.shortfall().backorders(level));
  }

  /** With kits at the cost of each of these rules, beside those of the advice. */
  Backtest run(List<Rule> yardsticks) {
    Aim aim = advice.aim();
    boolean isAsked = aim.hasGoal() || aim.comparison() != null || aim.mode() != Site.Mode.PURE;
    List<Trial> trials = new ArrayList<>();
    if (isAsked) {
      trials.add(trial(Rule.OPTIMIZED, Rule.ASKED, then.found.stock()));
      Frontier rule =
          then.search.startsFromNothing()
              ? itemByItem
              : itemByItemFrom(then.search.frontier.after(0));
      trials.add(
          trial(
              Rule.ITEM_BY_ITEM,
              Rule.ASKED,
              rule.filling(Limit.onCost(earlier.cost(then.found.stock())))));
    }
    for (Rule rule : yardsticks) {
      Stock kit = rule == Rule.AVCAL_RULE ? earlier.under(new Policy.Avcal()) : earlier.present();
      Limit budget = Limit.onCost(earlier.cost(kit));
      trials.add(trial(rule, rule, kit));
      trials.add(trial(Rule.ITEM_BY_ITEM, rule, itemByItem(kit)));
      trials.add(
          trial(
              Rule.OPTIMIZED,
              rule,
              !isAsked && rule == yardsticks.get(0)
                  ? then.found.stock()
                  : aim.method() == Method.MARGINAL
                      ? optimized.after(optimized.stepsFor(budget))
                      : optimized.best(budget).stock()));
    }
    boolean hasAllowance = whole.site().hasAllowance();
    if (hasAllowance) {
      trials.add(trial(Rule.WITH_BUY_LIST, Rule.WITH_BUY_LIST, then.bought()));
    }
    return new Backtest(
        split,
        earlier.evidence.history.days().size(),
        replayedDays,
        judge.units(),
        trials,
        hasAllowance
            ? gain(Rule.PRESENT_ALLOWANCE, earlier.present(), then.bought())
            : gain(Rule.ITEM_BY_ITEM, itemByItem(then.found.stock()), then.found.stock()),
        judge.assumedShare());
  }

  private Advice adviceThen() {
    try {
      return Advice.of(earlier, advice.aim());
    } catch (UnreachableGoalException e) {
      throw new IllegalArgumentException(
          "On the records before " + split + ": " + e.getMessage(), e);
    }
  }

  private Stock itemByItem(Stock asDear) {
    return itemByItem.filling(Limit.onCost(earlier.cost(asDear)));
  }

  private Trial trial(Rule rule, Rule budget, Stock stock) {
    Performance predicted = earlier.predict(stock);
    Judge.Outcome outcome = judge.replay(earlier, stock);
    Performance replayed = whole.performance(outcome.total, predicted.cost());
    boolean hasAircraft = whole.site().aircraft().isPresent();
    return new Trial(
        rule,
        budget,
        predicted.cost(),
        predicted.fillRate(),
        replayed.fillRate(),
        outcome.shortageDays,
        replayed.backorders() * replayedDays,
        predicted.backorders() * replayedDays,
        predicted.orderFillRate(),
        replayed.orderFillRate(),
        hasAircraft ? predicted.availability() : null,
        hasAircraft ? replayed.availability() : null,
        rule == Rule.OPTIMIZED || rule == Rule.WITH_BUY_LIST ? null : costOfEqualService(outcome));
  }

  /** Of the cheapest efficient kit that does as well in the replay; null if none does. */
  private @Nullable Double costOfEqualService(Judge.Outcome other) {
    Objective objective = advice.aim().objective();
    int taken =
        optimized.firstWhere(
            steps ->
                judge.replay(earlier, optimized.after(steps)).total.loss(objective)
                    <= other.total.loss(objective));
    return taken > optimized.steps() ? null : Math.round(optimized.cost(taken) * 100) / 100.0;
  }

  private Backtest.Gain gain(Rule over, Stock before, Stock after) {
    Objective objective = advice.aim().objective();
    Objective measure =
        objective == Objective.AVAILABILITY && whole.site().aircraft().isEmpty()
            ? Objective.ORDERS_FILLED
            : objective;
    Judge.Outcome without = judge.replay(earlier, before);
    Judge.Outcome with = judge.replay(earlier, after);
    Judge.Interval interval = judge.gain(without, with, measure);
    return new Backtest.Gain(
        measure,
        over,
        whole.performance(without.total, 0).of(measure),
        whole.performance(with.total, 0).of(measure),
        interval.lower(),
        interval.upper(),
        earlier.predict(before).of(measure),
        earlier.predict(after).of(measure));
  }
}
