package dev.rotable.models.spares.allowance;

/** What a site's kit is chosen for. */
public enum Objective {
  /** The fewest aircraft down: an order counts for as long as it waits, by its essentiality. */
  AVAILABILITY,
  /** The share of orders that the shelf fills whole, at once. */
  ORDERS_FILLED,
  /** The share of units that the shelf issues at once, partial fills included. */
  UNITS_FILLED
}
