package dev.rotable.models.spares.internal;

/** A cap on cost or on weighted backorders, under which the other is to be least. */
public record Limit(Kind kind, double amount) {
  public enum Kind {
    COST,
    BACKORDERS
  }

  /** The margins let a kit's own cost or availability, given back as the goal, admit that kit. */
  public static Limit onCost(double budget) {
    return new Limit(Kind.COST, budget * (1 + 1e-13));
  }

  public static Limit onBackorders(double allowed) {
    return new Limit(Kind.BACKORDERS, allowed + 1e-14 * (1 + Math.abs(allowed)));
  }

  public double capped(double cost, double backorders) {
    return kind == Kind.COST ? cost : backorders;
  }

  public double minimized(double cost, double backorders) {
    return kind == Kind.COST ? backorders : cost;
  }

  public double capped(Choice choice) {
    return capped(choice.cost(), choice.backorders());
  }

  public double minimized(Choice choice) {
    return minimized(choice.cost(), choice.backorders());
  }

  public double minimized(Plan plan) {
    return minimized(plan.cost(), plan.backorders());
  }

  public boolean admits(Plan plan) {
    return capped(plan.cost(), plan.backorders()) <= amount;
  }

  /** Whether the answer holds at least as much stock as this plan. */
  public boolean callsForMoreThan(Plan plan) {
    return admits(plan) == (kind == Kind.COST);
  }
}
