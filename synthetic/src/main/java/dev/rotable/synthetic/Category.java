package dev.rotable.synthetic;

/** The part categories of Parsons (1989, table 7), with their shares of all parts. */
enum Category {
  AIRCRAFT_REPAIRABLE(0.3, 28_000, "PAOGD"),
  AIRCRAFT_CONSUMABLE(0.2, 420, "PAOZZ"),
  SHOP_REPAIRABLE(0.1, 3_800, "PAGGD"),
  SHOP_CONSUMABLE(0.4, 45, "PAGZZ");

  final double share;
  final double meanPrice;
  final String smr;

  Category(double share, double meanPrice, String smr) {
    this.share = share;
    this.meanPrice = meanPrice;
    this.smr = smr;
  }

  boolean repairable() {
    return this == AIRCRAFT_REPAIRABLE || this == SHOP_REPAIRABLE;
  }

  boolean aircraftRemoved() {
    return this == AIRCRAFT_REPAIRABLE || this == AIRCRAFT_CONSUMABLE;
  }
}
