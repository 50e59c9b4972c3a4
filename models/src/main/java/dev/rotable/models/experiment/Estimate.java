package dev.rotable.models.experiment;

/** A mean over replications with its confidence interval, whose ends are NaN after only one. */
public record Estimate(double mean, double lower, double upper) {

  /** The estimate of {@code offset + factor * x}. */
  public Estimate linear(double offset, double factor) {
    double a = offset + factor * lower;
    double b = offset + factor * upper;
    return new Estimate(offset + factor * mean, Math.min(a, b), Math.max(a, b));
  }

  /** The same, with the interval cut to the values that the quantity can take. */
  public Estimate within(double least, double most) {
    return new Estimate(mean, Math.max(least, lower), Math.min(most, upper));
  }

  public Estimate nonNegative() {
    return within(0, Double.POSITIVE_INFINITY);
  }
}
