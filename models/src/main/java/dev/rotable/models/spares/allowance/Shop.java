package dev.rotable.models.spares.allowance;

import java.util.List;

/**
 * How long a site takes to get a unit back on its shelf. A part that was repaired once is not
 * always repaired, so each repairable's record is drawn toward that of the whole shop.
 */
final class Shop {
  /** The shop's experience counts as so many units of the part's own. */
  private static final double WEIGHT = 2;

  private final double repairedShare;
  private final double repairDays;
  private final double daysBeforeReorder;

  /**
   * A part's replenishment.
   *
   * @param reorderedShare of its units, those that wait for the lead time
   * @param spread the variance of the days, as an estimate, over their square
   */
  record Cycle(double days, double reorderedShare, double spread) {}

  Shop(List<PartLog> logs) {
    double outcomes = 0;
    Usage all = Usage.NONE;
    for (PartLog log : logs) {
      if (log.isRepairable()) {
        outcomes += outcomes(log.usage);
        all = all.plus(log.usage);
      }
    }
    repairedShare = outcomes == 0 ? 0 : all.repairs() / outcomes;
    repairDays = all.repairDays();
    daysBeforeReorder =
        all.bcmSeconds() / Usage.SECONDS_A_DAY / Math.max(1, outcomes - all.repairs());
  }

  Cycle cycle(PartLog log, double leadTimeDays) {
    if (!log.isRepairable()) {
      return new Cycle(leadTimeDays, 1, 0);
    }
    Usage own = log.usage;
    double outcomes = outcomes(own);
    double repairs = (double) own.repairs();
    double repaired = drawn(repairs, outcomes, repairedShare);
    double inRepair = drawn(own.repairSeconds() / Usage.SECONDS_A_DAY, repairs, repairDays);
    double onOrder =
        leadTimeDays
            + drawn(own.bcmSeconds() / Usage.SECONDS_A_DAY, outcomes - repairs, daysBeforeReorder);
    double days = repaired * inRepair + (1 - repaired) * onOrder;
    double variance =
        repaired * (1 - repaired) / (outcomes + WEIGHT + 1) * Math.pow(onOrder - inRepair, 2);
    return new Cycle(days, 1 - repaired, days == 0 ? 0 : variance / (days * days));
  }

  /** Units whose fate is known: closed inductions, and those that were never inducted. */
  private static double outcomes(Usage usage) {
    return usage.repairs() + usage.bcms() + Math.max(0, usage.units() - usage.inductions());
  }

  private static double drawn(double sum, double count, double toward) {
    return (sum + WEIGHT * toward) / (count + WEIGHT);
  }
}
