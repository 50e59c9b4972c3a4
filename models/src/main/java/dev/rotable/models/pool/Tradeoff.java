package dev.rotable.models.pool;

import dev.rotable.models.experiment.Plan;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/**
 * Stock against turnaround: a sweep of both, and each option priced against one more spare.
 *
 * @param options one more spare, then the other options in their order
 * @param turnaroundMatchingSpareDays the mean turnaround that would do as much as one more spare
 */
public record Tradeoff(
    Pool pool,
    Plan.Completed completed,
    Outcome baseline,
    List<Outcome> sweep,
    List<Priced> options,
    OptionalDouble turnaroundMatchingSpareDays) {

  /** Something that could be bought, and the pool that it would leave. */
  public record Option(String name, Alternative alternative, OptionalDouble cost) {}

  /**
   * What an option buys.
   *
   * @param breakEvenCost the cost at which it would save days as cheaply as one more spare
   */
  public record Priced(Option option, Outcome outcome, OptionalDouble breakEvenCost) {
    /** Empty without a cost or a saving. */
    public OptionalDouble costPerDaySaved() {
      double saved = outcome.daysSaved().mean();
      return option.cost.isPresent() && saved > 0
          ? OptionalDouble.of(option.cost.getAsDouble() / saved)
          : OptionalDouble.empty();
    }
  }

  /**
   * Simulates the pool at its stock, with one more spare, under each other option and at each
   * alternative of the sweep. The plan's precision applies to the shortage days of the first.
   */
  public static Tradeoff simulate(
      Pool pool,
      int stock,
      OptionalDouble unitPrice,
      List<Option> otherOptions,
      List<Alternative> sweep,
      Plan plan) {
    double turnaroundDays = pool.turnaround().mean();
    Option spare =
        new Option("one more spare", new Alternative(stock + 1, turnaroundDays), unitPrice);
    List<Option> options = Stream.concat(Stream.of(spare), otherOptions.stream()).toList();
    List<Alternative> alternatives = new ArrayList<>(sweep);
    options.forEach(option -> alternatives.add(option.alternative));
    for (int tenths = 0; tenths < 10; tenths++) {
      alternatives.add(new Alternative(stock, turnaroundDays * tenths / 10));
    }
    Outcomes outcomes =
        Outcomes.simulate(pool, new Alternative(stock, turnaroundDays), alternatives, plan);

    OptionalDouble spareRate =
        new Priced(spare, outcomes.of(spare.alternative), OptionalDouble.empty()).costPerDaySaved();
    List<Priced> priced = new ArrayList<>();
    for (Option option : options) {
      Outcome outcome = outcomes.of(option.alternative);
      priced.add(
          new Priced(
              option,
              outcome,
              spareRate.stream().map(rate -> rate * outcome.daysSaved().mean()).findAny()));
    }
    return new Tradeoff(
        pool,
        outcomes.completed(),
        outcomes.baseline(),
        sweep.stream().map(outcomes::of).toList(),
        List.copyOf(priced),
        outcomes.turnaroundMatching(spare.alternative));
  }

  /** The option that saves a shortage day for least; empty unless two or more have a price. */
  public Optional<Priced> cheapest() {
    if (options.stream().filter(each -> each.option.cost.isPresent()).count() < 2) {
      return Optional.empty();
    }
    return options.stream()
        .filter(each -> each.costPerDaySaved().isPresent())
        .min(Comparator.comparingDouble(each -> each.costPerDaySaved().orElseThrow()));
  }
}
