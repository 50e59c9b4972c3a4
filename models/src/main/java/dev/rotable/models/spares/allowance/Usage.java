package dev.rotable.models.spares.allowance;

/**
 * One part's events at a site, added up exactly. All but the demands are in units.
 *
 * @param squaredUnits the sum of each demand's quantity squared
 */
public record Usage(
    long demands,
    long units,
    long squaredUnits,
    long shopUnits,
    long inductions,
    long repairs,
    long bcms,
    long repairSeconds,
    long bcmSeconds) {
  public static final Usage NONE = new Usage(0, 0, 0, 0, 0, 0, 0, 0, 0);

  static final double SECONDS_A_DAY = 86_400;

  public static Usage of(Event event) {
    long units = event.units();
    Event.Stay stay = event.stay();
    if (units <= 0) {
      return NONE;
    }
    if (event.kind() != Event.Kind.INDUCTION) {
      return new Usage(
          1,
          units,
          units * units,
          event.kind() == Event.Kind.SHOP_DEMAND ? units : 0,
          0,
          0,
          0,
          0,
          0);
    }
    if (stay == null) {
      return new Usage(0, 0, 0, 0, units, 0, 0, 0, 0);
    }
    return stay.isBcm()
        ? new Usage(0, 0, 0, 0, units, 0, units, 0, units * stay.seconds())
        : new Usage(0, 0, 0, 0, units, units, 0, units * stay.seconds(), 0);
  }

  public Usage plus(Usage other) {
    return new Usage(
        demands + other.demands,
        units + other.units,
        squaredUnits + other.squaredUnits,
        shopUnits + other.shopUnits,
        inductions + other.inductions,
        repairs + other.repairs,
        bcms + other.bcms,
        repairSeconds + other.repairSeconds,
        bcmSeconds + other.bcmSeconds);
  }

  double unitsPerDemand() {
    return demands == 0 ? 1 : (double) units / demands;
  }

  /** The variance over the mean of the units demanded in any period, less 1. */
  double excessVariance() {
    return units == 0 ? 0 : (double) squaredUnits / units - 1;
  }

  /** The share of the units demanded that the site's own shop makes good. */
  double repairedShare() {
    return repairs == 0 ? 0 : inductedShare() * repairs / (repairs + bcms);
  }

  double repairDays() {
    return repairs == 0 ? 0 : repairSeconds / SECONDS_A_DAY / repairs;
  }

  /** Mean days in the shop of a unit that is not made good, counting those never inducted. */
  double daysBeforeReorder() {
    return bcms == 0
        ? 0
        : inductedShare() * bcmSeconds / SECONDS_A_DAY / (repairs + bcms) / (1 - repairedShare());
  }

  /** Mean days from a demand until the shelf has a unit in return. */
  double replenishmentDays(double resupplyDays) {
    return repairedShare() * repairDays()
        + (1 - repairedShare()) * (daysBeforeReorder() + resupplyDays);
  }

  private double inductedShare() {
    return inductions >= units ? 1 : (double) inductions / units;
  }
}
