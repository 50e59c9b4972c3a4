package dev.rotable.models.cost;

import static dev.rotable.models.cost.Element.CANNIBALIZATION;
import static dev.rotable.models.cost.Element.DEPOT_MAINTENANCE;
import static dev.rotable.models.cost.Element.LINE_MAINTENANCE;
import static dev.rotable.models.cost.Element.SCHEDULED_MAINTENANCE;
import static dev.rotable.models.cost.Element.SCHEDULE_INTERRUPTIONS;
import static dev.rotable.models.cost.Element.SHOP_MAINTENANCE;
import static dev.rotable.models.cost.Element.SPARES;

import java.util.Locale;

/** The addends of a component's cost: one for each cost equation and each extension. */
public enum Term {
  LINE_REMOVAL_LABOR(LINE_MAINTENANCE, Kind.LABOR),
  LINE_ACTION_LABOR(LINE_MAINTENANCE, Kind.LABOR),
  LINE_MATERIAL(LINE_MAINTENANCE, Kind.MATERIAL),
  SHOP_LABOR(SHOP_MAINTENANCE, Kind.LABOR),
  OVERHAUL_LABOR(SHOP_MAINTENANCE, Kind.LABOR),
  SHOP_MATERIAL(SHOP_MAINTENANCE, Kind.MATERIAL),
  OVERHAUL_MATERIAL(SHOP_MAINTENANCE, Kind.MATERIAL),
  OUTSIDE_WORK(SHOP_MAINTENANCE, Kind.OTHER),
  SHOP_ACTION_LABOR(SHOP_MAINTENANCE, Kind.LABOR),
  SHOP_ACTION_MATERIAL(SHOP_MAINTENANCE, Kind.MATERIAL),
  DEPOT_LABOR(DEPOT_MAINTENANCE, Kind.LABOR),
  DEPOT_MATERIAL(DEPOT_MAINTENANCE, Kind.MATERIAL),
  INSPECTION_LABOR(SCHEDULED_MAINTENANCE, Kind.LABOR),
  CORRECTIVE_LABOR(SCHEDULED_MAINTENANCE, Kind.LABOR),
  CORRECTIVE_MATERIAL(SCHEDULED_MAINTENANCE, Kind.MATERIAL),
  DIRECTIVE_LABOR(SCHEDULED_MAINTENANCE, Kind.LABOR),
  CANNIBALIZATION_LABOR(CANNIBALIZATION, Kind.LABOR),
  CANNIBALIZATION_MATERIAL(CANNIBALIZATION, Kind.MATERIAL),
  SPARES_HOLDING(SPARES, Kind.OTHER),
  EXPENDABLES(SPARES, Kind.MATERIAL),
  DELAYS(SCHEDULE_INTERRUPTIONS, Kind.OTHER),
  CANCELLATIONS(SCHEDULE_INTERRUPTIONS, Kind.OTHER),
  AIR_TURNBACKS(SCHEDULE_INTERRUPTIONS, Kind.OTHER),
  DIVERSIONS(SCHEDULE_INTERRUPTIONS, Kind.OTHER);

  enum Kind {
    LABOR,
    MATERIAL,
    OTHER
  }

  private final Element element;
  private final Kind kind;

  Term(Element element, Kind kind) {
    this.element = element;
    this.kind = kind;
  }

  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  public Element element() {
    return element;
  }

  Kind kind() {
    return kind;
  }
}
