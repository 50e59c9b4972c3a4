package dev.rotable.models;

/** Argument checks whose messages give the value and the rule. */
public final class Require {
  private Require() {}

  public static double nonNegative(String name, double value) {
    that(value >= 0 && Double.isFinite(value), name, value, ">= 0");
    return value;
  }

  public static int nonNegative(String name, int value) {
    that(value >= 0, name, value, ">= 0");
    return value;
  }

  public static long nonNegative(String name, long value) {
    that(value >= 0, name, value, ">= 0");
    return value;
  }

  public static double positive(String name, double value) {
    that(value > 0 && Double.isFinite(value), name, value, "> 0");
    return value;
  }

  public static int positive(String name, int value) {
    that(value > 0, name, value, "> 0");
    return value;
  }

  public static double probability(String name, double value) {
    that(value >= 0 && value <= 1, name, value, "from 0 to 1");
    return value;
  }

  public static double confidence(double value) {
    that(value > 0 && value < 1, "confidence", value, "between 0 and 1");
    return value;
  }

  /** Throws "Invalid name: value (must be rule)" unless the condition holds. */
  public static void that(boolean condition, String name, Object value, String rule) {
    if (!condition) {
      throw new IllegalArgumentException(
          "Invalid " + name + ": " + value + " (must be " + rule + ")");
    }
  }
}
