package dev.rotable.models.spares;

import dev.rotable.models.spares.internal.Choice;
import dev.rotable.models.spares.internal.Limit;
import dev.rotable.models.spares.internal.Plan;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Charges a price for backorders and lets each family choose alone. The resulting plan has the
 * fewest backorders for its cost, wherever the families were searched whole.
 */
final class Prices {
  private static final double LOWEST = 1e-30;
  private static final double HIGHEST = 1e30;
  private static final int SHALLOW = 4;
  private static final long STEPS = 200_000;
  private static final int SAMPLE = 1000;

  private final List<Family> families;
  private final BitSet hard = new BitSet();

  Prices(List<Family> families) {
    this.families = families;
    for (int f = 0; f < families.size(); f++) {
      hard.set(f, families.get(f).depth() > SHALLOW);
    }
  }

  /** Whether the family's choices come from a descent, and so may not be its best. */
  boolean isHard(int family) {
    return hard.get(family);
  }

  Priced at(double price) {
    return new Priced(
        price,
        Plan.of(IntStream.range(0, families.size()).mapToObj(f -> choose(f, price)).toList()));
  }

  /** A family that chooses the same at two prices does so between them too. */
  Priced between(Priced low, Priced high, double price) {
    List<Choice> choices = new ArrayList<>(low.plan.choices());
    for (int f = 0; f < choices.size(); f++) {
      if (!choices.get(f).isAsGoodAs(high.plan.choices().get(f))) {
        choices.set(f, choose(f, price));
      }
    }
    return new Priced(price, Plan.of(choices));
  }

  /** Two close prices on either side of the limit; the same twice, if no price crosses it. */
  Bracket bracket(Limit limit) {
    boolean isSampled = families.size() >= 4 * SAMPLE;
    Priced low = at(isSampled ? sampledPrice(limit) : typicalPrice());
    Priced high = low;
    double factor = isSampled ? 1.25 : 4;
    while (limit.callsForMoreThan(high.plan) && high.price < HIGHEST) {
      low = high;
      high = at(high.price * factor);
      factor = Math.min(factor * factor, 100);
    }
    while (!limit.callsForMoreThan(low.plan) && low.price > LOWEST) {
      high = low;
      low = at(low.price / factor);
      factor = Math.min(factor * factor, 100);
    }
    if (limit.callsForMoreThan(high.plan)) {
      return new Bracket(high, high);
    }
    while (high.price > low.price * (1 + 1e-6)) {
      Priced middle = between(low, high, Math.sqrt(low.price * high.price));
      if (limit.callsForMoreThan(middle.plan)) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return new Bracket(low, high);
  }

  /** A price at which an item of middling cost is stocked to a risk of one in ten. */
  double typicalPrice() {
    double logs = 0;
    int count = 0;
    for (Family family : families) {
      for (int p = 0; p < family.size(); p++) {
        if (family.point(p).weight() > 0) {
          logs += Math.log(10 * family.point(p).outlay() / family.point(p).weight());
          count++;
        }
      }
    }
    return count == 0 ? 1 : Math.exp(logs / count);
  }

  private double sampledPrice(Limit limit) {
    int stride = families.size() / SAMPLE;
    List<Family> sample =
        IntStream.range(0, SAMPLE).mapToObj(i -> families.get(i * stride)).toList();
    Limit share = new Limit(limit.kind(), limit.amount() * SAMPLE / families.size());
    double price = new Prices(sample).bracket(share).high.price;
    return price > LOWEST && price < HIGHEST ? price : typicalPrice();
  }

  private Choice choose(int f, double price) {
    Family family = families.get(f);
    if (!hard.get(f)) {
      List<Choice> best =
          FamilySearch.run(family, price, 0, Double.MAX_VALUE, STEPS).orElse(List.of());
      if (!best.isEmpty()) {
        return best.get(0);
      }
      hard.set(f);
    }
    return new Descent(family, price).choice();
  }

  record Priced(double price, Plan plan) {}

  record Bracket(Priced low, Priced high) {}
}
