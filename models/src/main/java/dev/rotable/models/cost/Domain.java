package dev.rotable.models.cost;

import dev.rotable.models.Require;
import java.util.function.DoublePredicate;

/** The values that an input may take. The upper limits keep every product of inputs finite. */
public enum Domain {
  AMOUNT("from 0 to 1e12", v -> v >= 0 && v <= 1e12),
  POSITIVE("above 0 and at most 1e12", v -> v > 0 && v <= 1e12),
  INTERVAL("from 1e-9 to 1e12 hours, or blank for no such events", v -> v >= 1e-9 && v <= 1e12),
  COUNT("a whole number from 0 to 1e9", v -> v >= 0 && v <= 1e9 && v == Math.rint(v)),
  PROBABILITY("above 0 and below 1", v -> v > 0 && v < 1),
  FRACTION("from 0 to 1", v -> v >= 0 && v <= 1),
  MARKUP("from 0 to 10", v -> v >= 0 && v <= 10),
  GROWTH("from -0.5 to 1", v -> v >= -0.5 && v <= 1),
  YEARS("a whole number from 1 to 100", v -> v >= 1 && v <= 100 && v == Math.rint(v));

  private final String rule;

  @SuppressWarnings("ImmutableEnumChecker") // The predicates capture nothing.
  private final DoublePredicate allowed;

  Domain(String rule, DoublePredicate allowed) {
    this.rule = rule;
    this.allowed = allowed;
  }

  /** The domain in words that complete "must be". */
  public String rule() {
    return rule;
  }

  public boolean contains(double value) {
    return allowed.test(value);
  }

  double check(String name, double value) {
    Require.that(contains(value), name, value, rule);
    return value;
  }
}
