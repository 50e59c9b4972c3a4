package dev.rotable.models.spares;

/** A cap on cost or on weighted backorders, under which the other is to be least. */
record Limit(Kind kind, double amount) {
  enum Kind {
    COST,
    BACKORDERS
  }

  /** The margins let a kit's own cost or availability, given back as the goal, admit that kit. */
  static Limit onCost(double budget) {
    return new Limit(Kind.COST, budget * (1 + 1e-13));
  }

  static Limit onBackorders(double allowed) {
    return new Limit(Kind.BACKORDERS, allowed + 1e-14 * (1 + Math.abs(allowed)));
  }

  double capped(double cost, double backorders) {
    return kind == Kind.COST ? cost : backorders;
  }

  double minimized(double cost, double backorders) {
    return kind == Kind.COST ? backorders : cost;
  }

  double capped(Choice choice) {
    return capped(choice.cost(), choice.backorders());
  }

  double minimized(Choice choice) {
    return minimized(choice.cost(), choice.backorders());
  }

  double minimized(Plan plan) {
    return minimized(plan.cost(), plan.backorders());
  }

  boolean admits(Plan plan) {
    return capped(plan.cost(), plan.backorders()) <= amount;
  }

  /** Whether the answer holds at least as much stock as this plan. */
  boolean callsForMoreThan(Plan plan) {
    return admits(plan) == (kind == Kind.COST);
  }
}
