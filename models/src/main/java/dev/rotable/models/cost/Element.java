package dev.rotable.models.cost;

import java.util.Locale;

/** The five elements of dependability cost, with the depot and cannibalization as two more. */
public enum Element {
  LINE_MAINTENANCE,
  SHOP_MAINTENANCE,
  DEPOT_MAINTENANCE,
  SCHEDULED_MAINTENANCE,
  CANNIBALIZATION,
  SPARES,
  SCHEDULE_INTERRUPTIONS;

  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }
}
