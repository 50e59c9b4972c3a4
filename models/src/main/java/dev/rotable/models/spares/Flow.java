package dev.rotable.models.spares;

/**
 * The demands for an item at one location of a site, a day, and where they go. A demand is for one
 * minimum replacement unit.
 *
 * @param local those from the site's own systems or, for a sub-assembly, its own shop
 * @param demands those, and the ones passed up by lower sites
 * @param ownPipeline mean number in repair or in transit if nothing had to wait (equation 2.4
 *     without R' and L')
 */
record Flow(double local, double demands, double repairs, double ownPipeline) {
  static final double DAYS_A_YEAR = 365;

  static Flow of(Item item, Site site, double local, double fromBelow) {
    double demands = local + fromBelow;
    boolean isDepot = site.echelon() == Echelon.DEPOT;
    double resupplyDays =
        site.parent() != null
            ? site.resupplyDays()
            : item.own(
                isDepot ? Item.Factor.PROCUREMENT_DAYS : Item.Factor.RESUPPLY_DAYS,
                site.resupplyDays());
    Site.Shop shop = site.shop();
    Echelon needed = item.maintenance().repair();
    if (shop == null || needed == null || !site.echelon().reaches(needed)) {
      return new Flow(local, demands, 0, demands * resupplyDays);
    }
    double unrepaired =
        demands
            * item.own(
                isDepot ? Item.Factor.SCRAP_RATE : Item.Factor.BCM_RATE, shop.unrepairedShare());
    double repairDays =
        item.own(
            isDepot ? Item.Factor.DEPOT_REPAIR_DAYS : Item.Factor.REPAIR_DAYS, shop.repairDays());
    double replacementDays = resupplyDays + (isDepot ? 0 : item.own(Item.Factor.BCM_DAYS, 0));
    double repairs = demands - unrepaired;
    return new Flow(local, demands, repairs, repairs * repairDays + unrepaired * replacementDays);
  }

  double passedUp() {
    return demands - repairs;
  }
}
