package dev.rotable.models.spares.allowance;

import static java.util.Comparator.comparingDouble;
import static java.util.Objects.requireNonNull;

import dev.rotable.models.spares.Acim;
import dev.rotable.models.spares.CurvePoint;
import dev.rotable.models.spares.Goal;
import dev.rotable.models.spares.Kit;
import dev.rotable.models.spares.Method;
import dev.rotable.models.spares.Solution;
import dev.rotable.models.spares.Sweep;
import dev.rotable.models.spares.UnreachableGoalException;
import dev.rotable.models.spares.internal.Limit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The kit that a site should hold, and what it must buy to get there. */
public final class Advice {
  final Search search;
  final Search.Found found;

  private final Outlook outlook;
  private final Aim aim;

  /** How one part fares at a level. */
  public record Service(double fillRate, double orderFillRate, double backorders) {}

  /** A part's level, beside its present allowance. */
  public record Line(PartForecast forecast, int recommended, Service present, Service chosen) {
    /** The units to add to the allowance. */
    public int increase() {
      return Math.max(0, recommended - forecast.part().allowance());
    }

    public double backordersSaved() {
      return present.backorders - chosen.backorders;
    }

    /** The cost of the increase. */
    public double cost() {
      return Math.round(increase() * requireNonNull(forecast.part().unitPrice()) * 100) / 100.0;
    }
  }

  /**
   * A line of the buy list.
   *
   * @param after with this line and those before it bought, and nothing given up. Its cost is
   *     theirs
   */
  public record Buy(int rank, Line line, Performance after) {}

  /**
   * An efficient kit.
   *
   * @param added the step that reached it; null for the first
   */
  public record Point(Performance performance, CurvePoint.@Nullable Addition added) {}

  private Advice(Outlook outlook, Aim aim) {
    this.outlook = outlook;
    this.aim = aim;
    search = new Search(outlook, aim);
    found = search.find();
  }

  /**
   * Chooses the kit.
   *
   * @throws UnreachableGoalException as {@link Acim#solve} does
   */
  public static Advice of(Outlook outlook, Aim aim) {
    return new Advice(outlook, aim);
  }

  public Outlook outlook() {
    return outlook;
  }

  public Aim aim() {
    return aim;
  }

  /** As pursued. Its budget counts the stock held. */
  public Goal goal() {
    return search.goal;
  }

  public Performance recommended() {
    return outlook.predict(found.stock());
  }

  /** Without an allowance list, the empty shelf. */
  public Performance present() {
    return outlook.predict(outlook.present());
  }

  public Performance compared() {
    return outlook.predict(search.compared);
  }

  public Performance ceiling() {
    return search.ceiling();
  }

  /** As in a {@link Solution}. */
  public OptionalDouble gap() {
    return found.gap();
  }

  /** For a budget, the most that any kit within it achieves of the objective's figure. */
  public OptionalDouble bound() {
    return found.bound();
  }

  /** One for each priced part, those that only the catalog names included. */
  public List<Line> lines() {
    return IntStream.range(0, outlook.prospects.size()).mapToObj(this::line).toList();
  }

  /**
   * The increases that are not under review, with the most of the objective for the money first.
   */
  public List<Buy> buyList() {
    int[] held = outlook.present().levels();
    int[] bought = bought().levels();
    double[] gain = new double[held.length];
    List<Integer> order = new ArrayList<>();
    for (int i = 0; i < held.length; i++) {
      if (bought[i] > held[i]) {
        Prospect part = outlook.prospects.get(i);
        gain[i] =
            (part.loss(held[i], aim.objective()) - part.loss(bought[i], aim.objective()))
                / ((bought[i] - held[i]) * part.price());
        order.add(i);
      }
    }
    order.sort(comparingDouble(i -> -gain[i]));
    Tally tally = outlook.tally(outlook.present());
    List<Buy> list = new ArrayList<>();
    double cost = 0;
    for (int i : order) {
      Line line = line(i);
      outlook.prospects.get(i).addTo(tally, held[i], -1);
      outlook.prospects.get(i).addTo(tally, bought[i], 1);
      cost += line.cost();
      list.add(new Buy(list.size() + 1, line, outlook.performance(tally, cost)));
    }
    return list;
  }

  /** At most so many efficient kits, evenly spread from the least to beyond the kits compared. */
  public List<Point> curve(int points) {
    Frontier frontier = search.frontier;
    double dearest = Math.max(recommended().cost(), compared().cost());
    int last =
        aim.method() == Method.MARGINAL
            ? frontier.stepsFor(Limit.onCost(outlook.cost(found.stock())))
            : Math.min(
                frontier.steps(), frontier.firstWhere(s -> frontier.cost(s) > 1.25 * dearest));
    double first = search.figure(frontier.loss(0));
    double rise = Math.max(1e-12, search.figure(frontier.loss(last)) - first);
    double span = Math.max(1e-12, frontier.cost(last) - frontier.cost(0));
    IntToDoubleFunction way =
        s ->
            ((frontier.cost(s) - frontier.cost(0)) / span
                    + (search.figure(frontier.loss(s)) - first) / rise)
                / 2;
    List<Point> curve = new ArrayList<>();
    Stock floor = frontier.after(0);
    Tally tally = outlook.tally(floor);
    curve.add(new Point(outlook.performance(tally, frontier.cost(0)), null));
    for (int taken = 0, mark = 1; mark < points && taken < last; mark++) {
      double share = (double) mark / (points - 1);
      int next =
          mark == points - 1 ? last : frontier.firstWhere(s -> way.applyAsDouble(s) >= share);
      next = Math.min(last, Math.max(taken + 1, next));
      for (; taken < next; taken++) {
        Frontier.Step step = frontier.step(taken);
        outlook.prospects.get(step.part()).addTo(tally, step.from(), -1);
        outlook.prospects.get(step.part()).addTo(tally, step.to(), 1);
      }
      Frontier.Step step = frontier.step(taken - 1);
      String part = outlook.prospects.get(step.part()).log().part.partKey();
      curve.add(
          new Point(
              outlook.performance(tally, frontier.cost(taken)),
              new CurvePoint.Addition(part, outlook.site().name(), step.to())));
    }
    return curve;
  }

  /** The kit as ACIM reports one. */
  public Solution solution() {
    return new Solution(
        Kits.of(outlook, found.stock(), search.compared),
        found.costBound(),
        aim.objective() == Objective.AVAILABILITY ? found.bound() : OptionalDouble.empty(),
        found.gap());
  }

  /** The compared levels as ACIM reports them, of the same parts as the {@link #solution}. */
  public Kit comparison() {
    return Kits.of(outlook, search.compared, found.stock());
  }

  /** For each value, the kit chosen afresh for the same goal, and how this one fares. */
  public List<Sweep.Case> sweep(Sweep sweep) {
    Aim same =
        aim.hasGoal()
            ? aim
            : new Aim(
                aim.objective(), goal(), aim.spend(), aim.method(), aim.mode(), aim.comparison());
    List<Sweep.Case> cases = new ArrayList<>();
    for (double value : sweep.values()) {
      Outlook varied = outlook.with(sweep.parameter(), value);
      Search afresh = new Search(varied, same);
      Optional<Sweep.Totals> chosen;
      try {
        chosen = Optional.of(Kits.totals(varied, afresh.find().stock()));
      } catch (UnreachableGoalException e) {
        chosen = Optional.empty();
      }
      cases.add(
          new Sweep.Case(
              sweep.parameter(),
              value,
              afresh.ceiling().availability(),
              chosen,
              Kits.totals(varied, found.stock())));
    }
    return cases;
  }

  /** The present allowance with the whole buy list. */
  Stock bought() {
    int[] levels = outlook.present().levels();
    for (int i = 0; i < levels.length; i++) {
      if (!outlook.prospects.get(i).forecast().isUnderReview()) {
        levels[i] = Math.max(levels[i], found.stock().levels()[i]);
      }
    }
    return new Stock(levels, true);
  }

  private Line line(int i) {
    Prospect part = outlook.prospects.get(i);
    int level = found.stock().levels()[i];
    return new Line(
        part.forecast(),
        level,
        service(part, part.serving(part.log().part.allowance(), true)),
        service(part, part.serving(level, found.stock().isOnHand())));
  }

  private static Service service(Prospect part, int level) {
    Shortfall left = part.shortfall();
    return new Service(
        1 - left.unitsUnfilled(level), 1 - left.ordersUnfilled(level), left.backorders(level));
  }
}
