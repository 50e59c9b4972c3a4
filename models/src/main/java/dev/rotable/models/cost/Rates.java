package dev.rotable.models.cost;

import java.io.Serializable;
import java.util.HashMap;
import java.util.Map;

/** The economic inputs of a study, which remember whether each was given or is an assumption. */
public record Rates(Map<Rate, Double> given) implements Serializable {
  public Rates {
    given = Map.copyOf(given);
    given.forEach((rate, value) -> rate.domain().check(rate.key(), value));
  }

  /** Every rate at its default. */
  public static Rates assumed() {
    return new Rates(Map.of());
  }

  public Rates with(Rate rate, double value) {
    var changed = new HashMap<>(given);
    changed.put(rate, value);
    return new Rates(changed);
  }

  /** One labour rate at all three levels, as in the original model. */
  public Rates withLaborRate(double dollarsPerHour) {
    return with(Rate.LINE_LABOR_RATE, dollarsPerHour)
        .with(Rate.SHOP_LABOR_RATE, dollarsPerHour)
        .with(Rate.DEPOT_LABOR_RATE, dollarsPerHour);
  }

  public double value(Rate rate) {
    return given.getOrDefault(rate, rate.assumed());
  }

  public boolean isAssumed(Rate rate) {
    return !given.containsKey(rate);
  }

  /** Present value of an annual cost in today's dollars, paid at the end of each study year. */
  public double presentValue(double annualCost) {
    double sum = 0;
    for (int year = 1; year <= value(Rate.STUDY_YEARS); year++) {
      sum += annualCost * worthOfYear(year);
    }
    return sum;
  }

  double worthOfYear(int year) {
    return Math.pow((1 + value(Rate.INFLATION_RATE)) / (1 + value(Rate.DISCOUNT_RATE)), year);
  }

  double burdened(Rate laborRate) {
    return value(laborRate) * (1 + value(Rate.BURDEN));
  }
}
