package dev.rotable.studies.internal;

import dev.rotable.cli.settings.Range;
import dev.rotable.models.spares.Sweep;

/** The limits on the inputs of the spares model, in the settings, a scenario or a flag. */
public final class SparesRanges {
  public static final Range DAYS = Range.from(0, 10_000);
  public static final Range FACTOR = Range.from(0.001, 1000);
  public static final Range SYSTEMS = Range.from(0.001, 1_000_000);
  public static final Range FLIGHT_HOURS = Range.from(1, 100_000_000);
  public static final Range CANNIBALIZATION = Range.from(0, 0.9);
  public static final Range PROTECTION = Range.between(0, 1);
  public static final Range TARGET =
      new Range(value -> value > 0 && value <= 1, "more than 0 and at most 1, such as 0.85");

  public static final String SPEND_OR_BUDGET =
      "cannot go with a budget: it is new money, while a budget counts the stock held";

  private SparesRanges() {}

  public static Range of(Sweep.Parameter parameter) {
    return switch (parameter) {
      case COST, FAILURE_RATE, OPERATING_LEVEL -> FACTOR;
      case RESUPPLY_DAYS, MTTR_DAYS -> DAYS;
    };
  }
}
