package dev.rotable.synthetic;

import dev.rotable.synthetic.Design.Application;
import dev.rotable.synthetic.Design.SubPart;
import java.util.Arrays;

/** The rates at which a design's work arises, scaled so that the files come out the size asked. */
final class Tempo {
  static final double RESUPPLY_DAYS = 45;

  private static final double FLIGHT_ROW_SHARE = 0.18;
  private static final double DIRECTIVE_SHARE = 0.025;

  /** Removals of essential parts that a site can bear each day with most of its aircraft up. */
  private static final double ESSENTIAL_DAILY_REMOVALS = 4.5;

  private final double scale;
  private final int sortiesPerRow;
  private final double directivesPerSortie;
  private final double essentialShare;
  private final double[] dailyUnits;

  Tempo(Spec spec, Design design, Cruise cruise) {
    double siteDays = (double) spec.siteCount() * cruise.days();
    double listRows = spec.partCount() * (0.9 + 0.7 * spec.siteCount());
    double dailyRows = Math.max(spec.records - listRows, spec.records / 2.0) / siteDays;
    double sorties =
        Arrays.stream(AircraftType.values()).mapToDouble(AircraftType::dailySorties).sum();
    sortiesPerRow = (int) Math.ceil(sorties / (dailyRows * FLIGHT_ROW_SHARE));
    directivesPerSortie = dailyRows * DIRECTIVE_SHARE / sorties;

    dailyUnits = new double[design.parts().size()];
    double removals = 0;
    double rows = 0;
    double degradedShare = 1 - (double) cruise.midCruiseDay() / cruise.days();
    for (Application use : design.applications()) {
      double jobs = use.dailyWeight() * (1 + use.scheduledRatio());
      double extra =
          design.degrading().contains(use.part())
              ? use.dailyWeight() * (spec.degradation - 1) * degradedShare
              : 0;
      removals += jobs;
      rows += (jobs + extra) * (1 + rowsPerDemand(design, use.part()));
      rows += use.dailyWeight() * Design.REPAIRS_IN_PLACE;
      dailyUnits[use.part().index()] += jobs * use.batch();
    }
    for (Part parent : design.parts()) {
      double repairs = dailyUnits[parent.index()] * parent.repair().repairedShare();
      for (SubPart sub : design.inside(parent)) {
        dailyUnits[sub.part().index()] += repairs * sub.probability() * sub.quantity();
      }
    }
    scale = (dailyRows * (1 - DIRECTIVE_SHARE) - sorties / sortiesPerRow) / rows;
    essentialShare = Math.min(0.6, ESSENTIAL_DAILY_REMOVALS / (removals * scale));
  }

  /** Unscheduled removal jobs a flight hour, before any degradation. */
  double removalRate(Application use) {
    return use.weight() * scale;
  }

  /** Units that one site can expect to be asked for each day. */
  double dailyDemand(Part part) {
    return dailyUnits[part.index()] * scale;
  }

  /** Sorties of one aircraft that are totalled in one flight record, within a month. */
  int sortiesPerRow() {
    return sortiesPerRow;
  }

  double directivesPerSortie() {
    return directivesPerSortie;
  }

  /** Whether an aircraft that lacks the part is grounded. */
  boolean essential(Part part) {
    return part.item().category().aircraftRemoved() && part.urgency() < essentialShare;
  }

  /** The requisition, the shop MAF, and the same again for each sub-part. */
  private static double rowsPerDemand(Design design, Part part) {
    double below =
        design.inside(part).stream()
            .mapToDouble(sub -> sub.probability() * rowsPerDemand(design, sub.part()))
            .sum();
    return part.repairable() ? 2 + part.repair().repairedShare() * below : 1;
  }
}
