package dev.rotable.models.cost;

/** The kinds into which recorded maintenance actions are sorted. Each action is of exactly one. */
public enum Work {
  UNSCHEDULED_REMOVAL(Element.LINE_MAINTENANCE, Rate.LINE_LABOR_RATE),
  LINE_ACTION(Element.LINE_MAINTENANCE, Rate.LINE_LABOR_RATE),
  SCHEDULED_REMOVAL(Element.SCHEDULED_MAINTENANCE, Rate.LINE_LABOR_RATE),
  INSPECTION(Element.SCHEDULED_MAINTENANCE, Rate.LINE_LABOR_RATE),
  DIRECTIVE(Element.SCHEDULED_MAINTENANCE, Rate.LINE_LABOR_RATE),
  LINE_CANNIBALIZATION(Element.CANNIBALIZATION, Rate.LINE_LABOR_RATE),
  SHOP_CANNIBALIZATION(Element.CANNIBALIZATION, Rate.SHOP_LABOR_RATE),
  DEPOT_CANNIBALIZATION(Element.CANNIBALIZATION, Rate.DEPOT_LABOR_RATE),
  /** Shop work on a part after its unscheduled removal. */
  SHOP_REPAIR(Element.SHOP_MAINTENANCE, Rate.SHOP_LABOR_RATE),
  /** Shop work on a part after its scheduled removal. */
  OVERHAUL(Element.SHOP_MAINTENANCE, Rate.SHOP_LABOR_RATE),
  SHOP_ACTION(Element.SHOP_MAINTENANCE, Rate.SHOP_LABOR_RATE),
  DEPOT_ACTION(Element.DEPOT_MAINTENANCE, Rate.DEPOT_LABOR_RATE);

  private final Element element;
  private final Rate laborRate;

  Work(Element element, Rate laborRate) {
    this.element = element;
    this.laborRate = laborRate;
  }

  public Element element() {
    return element;
  }

  /** The burdened cost of so many man-hours of this work. */
  public double laborCost(double manHours, Rates rates) {
    return manHours * rates.burdened(laborRate);
  }
}
