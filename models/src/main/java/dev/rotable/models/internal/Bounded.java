package dev.rotable.models.internal;

/** An estimate with the bounds of its confidence or prediction interval. */
public record Bounded(double value, double lower, double upper) {
  public Bounded times(double factor) {
    return new Bounded(value * factor, lower * factor, upper * factor);
  }
}
