package dev.rotable.models.spares;

/** The levels that comparison policies and overrides give. */
final class Policies {
  private static final double QUARTERS = 4;
  private static final double FLSIP_DEMANDS_A_YEAR = 0.25;
  private static final double RISK = 0.1;
  private static final double AVCAL_DAYS = 90;
  private static final double AVCAL_UNFILLED = 0.15;

  private Policies() {}

  /** The units that the site's comparison policy holds, overrides applied. */
  static int units(Item item, Site site, Flow flow, Pipeline pipeline) {
    Policy policy = site.comparison();
    int units = 0;
    if (policy instanceof Policy.Given given) {
      units = given.units().getOrDefault(item.reference(), 0);
    } else if (policy != null && mayReplace(item, site)) {
      long sets = sets(policy, item, flow, pipeline);
      units = (int) Math.min(Integer.MAX_VALUE, sets * item.minimumReplacementUnit());
    }
    return overridden(item, site, units);
  }

  /** The fewest units that the optimizer may hold. */
  static int leastUnits(Item item, Site site, int comparisonUnits) {
    return site.mode() == Site.Mode.PURE ? overridden(item, site, 0) : comparisonUnits;
  }

  /** Whether the optimizer may hold more than the least. */
  static boolean isOpen(Item item, Site site) {
    return site.mode() != Site.Mode.FIXED && !isDictated(item, site) && mayReplace(item, site);
  }

  static boolean mayReplace(Item item, Site site) {
    return site.echelon().reaches(item.maintenance().replace());
  }

  private static boolean isDictated(Item item, Site site) {
    return site.mode() == Site.Mode.EMPTY
        || item.override().code() == StockOverride.Code.Y
        || (item.override().code() == StockOverride.Code.Z && site.isUser());
  }

  private static int overridden(Item item, Site site, int units) {
    if (site.mode() == Site.Mode.EMPTY) {
      return 0;
    }
    int amount = item.override().amount();
    return switch (item.override().code()) {
      case NONE -> units;
      case W -> site.isUser() ? Math.max(units, amount) : units;
      case X, Y -> 0;
      case Z -> site.isUser() ? amount : units;
    };
  }

  private static int sets(Policy policy, Item item, Flow flow, Pipeline pipeline) {
    if (policy instanceof Policy.Protection protection) {
      return pipeline.stockForRisk(1 - protection.level());
    }
    if (policy instanceof Policy.Flsip) {
      double perYear = flow.demands() * Flow.DAYS_A_YEAR;
      // The margin keeps a rate that is exactly on a threshold from rounding below it.
      double counted = perYear * (1 + 1e-12);
      if (counted >= QUARTERS) {
        return Pipeline.poisson(perYear / QUARTERS).stockForRisk(RISK);
      }
      return counted >= FLSIP_DEMANDS_A_YEAR && item.essentiality() > 0 ? 1 : 0;
    }
    return item.maintenance().repair() == null
        ? fillingMostOf(Pipeline.poisson(flow.demands() * AVCAL_DAYS))
        : Pipeline.poisson(flow.ownPipeline()).stockForRisk(RISK);
  }

  private static int fillingMostOf(Pipeline demand) {
    int sets = (int) (demand.mean() * (1 - AVCAL_UNFILLED));
    while (demand.backorders(sets).mean() > demand.mean() * AVCAL_UNFILLED) {
      sets++;
    }
    return sets;
  }
}
