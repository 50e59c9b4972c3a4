package dev.rotable.models.internal.trend;

import dev.rotable.models.Require;

/**
 * The events and the exposure of one month that had flying.
 *
 * @param number counts calendar months from any fixed one
 */
public record Month(int number, int events, double hours) {
  public Month {
    Require.nonNegative("events", events);
    Require.positive("hours", hours);
  }
}
