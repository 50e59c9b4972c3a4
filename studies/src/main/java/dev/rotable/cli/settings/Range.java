package dev.rotable.cli.settings;

import static dev.rotable.cli.output.Words.plain;

import dev.rotable.schemas.InvalidInputException;
import java.util.function.DoublePredicate;

/** The values that a number may take, with the words that tell the user so. */
public record Range(DoublePredicate allows, String description) {

  public static final Range NON_NEGATIVE = atLeast(0);
  public static final Range POSITIVE = new Range(value -> value > 0, "more than 0");
  public static final Range PROBABILITY = from(0, 1);

  public static Range atLeast(double least) {
    return new Range(value -> value >= least, plain(least) + " or more");
  }

  /** Both ends included. */
  public static Range from(double least, double most) {
    return new Range(
        value -> value >= least && value <= most, "from " + plain(least) + " to " + plain(most));
  }

  /** Both ends excluded. */
  public static Range between(double low, double high) {
    return new Range(
        value -> value > low && value < high,
        "more than " + plain(low) + " and less than " + plain(high));
  }

  /** The value of a flag, or a refusal that names the flag and this range. */
  public double check(String flag, double value) {
    if (!Double.isFinite(value) || !allows.test(value)) {
      throw new InvalidInputException(
          flag + " is " + plain(value) + " (must be " + description + ")");
    }
    return value;
  }
}
