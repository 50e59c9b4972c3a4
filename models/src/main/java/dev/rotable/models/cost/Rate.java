package dev.rotable.models.cost;

import java.util.Locale;

/**
 * The economic inputs, each with the value that is assumed when none is given. The labour rates,
 * burden, holding, discount and inflation rates assumed are those of Meadows (1994, chapter III).
 */
public enum Rate {
  LINE_LABOR_RATE(Domain.AMOUNT, 17.08, "dollars a man-hour"),
  SHOP_LABOR_RATE(Domain.AMOUNT, 20.51, "dollars a man-hour"),
  DEPOT_LABOR_RATE(Domain.AMOUNT, 20.51, "dollars a man-hour"),
  BURDEN(Domain.MARKUP, 0.30, "share of the labour rate"),
  HOLDING_RATE(Domain.FRACTION, 0.22, "share of the price, a year"),
  FILL_RATE(Domain.PROBABILITY, 0.95, "probability"),
  PROVISIONING_DAYS(Domain.AMOUNT, 30, "days"),
  DELAY_COST_PER_HOUR(Domain.AMOUNT, 0, "dollars an hour"),
  CANCELLATION_COST(Domain.AMOUNT, 0, "dollars an event"),
  AIR_TURNBACK_COST(Domain.AMOUNT, 0, "dollars an event"),
  DIVERSION_COST(Domain.AMOUNT, 0, "dollars an event"),
  DISCOUNT_RATE(Domain.FRACTION, 0.07, "a year"),
  INFLATION_RATE(Domain.GROWTH, 0.024, "a year"),
  STUDY_YEARS(Domain.YEARS, 10, "years");

  private final Domain domain;
  private final double assumed;
  private final String unit;

  Rate(Domain domain, double assumed, String unit) {
    this.domain = domain;
    this.assumed = assumed;
    this.unit = unit;
  }

  /** The name in settings and scenario files. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  public Domain domain() {
    return domain;
  }

  public String unit() {
    return unit;
  }

  double assumed() {
    return assumed;
  }
}
