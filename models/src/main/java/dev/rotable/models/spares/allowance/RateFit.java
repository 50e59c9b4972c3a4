package dev.rotable.models.spares.allowance;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.jspecify.annotations.Nullable;

/**
 * The rates that the months before some origin give, for each day or for each flight hour.
 *
 * <p>A part's rate is drawn toward those of its {@link Peers}. Two other explanations are weighed
 * against that, each by how well it accounts for the part's orders: that it is far busier than its
 * peers, and that its rate shifted in some month. A recent rise that passes a test is simply
 * believed.
 */
final class RateFit {
  /** A shape that says little beyond the order of magnitude. */
  private static final double VAGUE = 0.5;

  private static final double OUTLIER_LOG_ODDS = Math.log(0.01);
  private static final double OUTLIER_FACTOR = 10;

  /** With fewer orders, no shift could be told from chance. */
  private static final int FEWEST_FOR_A_SHIFT = 5;

  /** A rise is tested for as the alerts test: the last three months against those before. */
  private static final int RISE_MONTHS = 3;

  private static final double FALSE_RISES = 0.05;

  private final int origin;
  private final long partsTested;
  private final double[] exposure;
  private final double total;
  private final double[] ordersByMonth;
  private final Peers peers;
  private final Map<Memory, Weights> weights = new HashMap<>();

  /**
   * How the past is weighed.
   *
   * @param shiftsAMonth the chance that a part's rate shifts in a month
   * @param halfLifeMonths the age at which an order counts half; infinite if all count alike
   */
  record Memory(double shiftsAMonth, double halfLifeMonths) {}

  RateFit(List<PartLog> logs, Peers peers, double[] exposure, int origin) {
    this.peers = peers;
    this.origin = origin;
    partsTested =
        logs.stream().filter(log -> log.ordersBefore(origin) >= FEWEST_FOR_A_SHIFT).count();
    this.exposure = exposure;
    total = Months.sum(exposure, 0, origin);
    ordersByMonth = new double[origin];
    for (PartLog log : logs) {
      for (int k = log.ordersBefore(origin) - 1; k >= 0; k--) {
        ordersByMonth[log.month[k]]++;
      }
    }
  }

  /** The rate of a part that was known at the origin, under each of several memories. */
  List<Rate> of(PartLog log, List<Memory> memories) {
    int orders = log.ordersBefore(origin);
    RatePrior usual = peers.prior(log);
    RatePrior busy = new RatePrior(VAGUE, usual.mean() * OUTLIER_FACTOR);
    double busyOdds = OUTLIER_LOG_ODDS + busy.logChance(orders) - usual.logChance(orders);
    Shift shift = orders < FEWEST_FOR_A_SHIFT ? null : shift(log, orders);
    if (shift != null && hasRisen(log, orders)) {
      return Collections.nCopies(memories.size(), shift.rate);
    }
    List<Rate> rates = new ArrayList<>(memories.size());
    for (Memory memory : memories) {
      Weights by = weights.computeIfAbsent(memory, this::weigh);
      double counted = 0;
      for (int k = 0; k < orders; k++) {
        counted += by.month[log.month[k]];
      }
      double scale = by.trend / total;
      Rate rate =
          Rate.after(counted, by.exposure, usual.shape(), usual.mean() * scale)
              .or(Rate.after(counted, by.exposure, VAGUE, busy.mean() * scale), busyOdds);
      rates.add(
          shift == null
              ? rate
              : rate.or(shift.rate, shift.logOdds + Math.log(memory.shiftsAMonth)));
    }
    return rates;
  }

  /** Whether chance would give one steady site in twenty a part that rose so. */
  private boolean hasRisen(PartLog log, int orders) {
    int lately = orders - log.ordersBefore(origin - RISE_MONTHS);
    double share = Months.sum(exposure, origin - RISE_MONTHS, origin) / total;
    return origin > RISE_MONTHS
        && lately > orders * share + 2
        && BinomialDistribution.of(orders, share).survivalProbability(lately - 1) * partsTested
            < FALSE_RISES;
  }

  /** The rate since a shift, over all months in which it may have come. Null without any. */
  private @Nullable Shift shift(PartLog log, int orders) {
    Shift found = null;
    double before = 0;
    int earlier = 0;
    for (int month = 1; month < origin; month++) {
      before += exposure[month - 1];
      while (earlier < orders && log.month[earlier] < month) {
        earlier++;
      }
      double after = total - before;
      int later = orders - earlier;
      double logOdds =
          new RatePrior(VAGUE, orders * after / total).logChance(later)
              - new RatePrior(earlier + VAGUE, (earlier + VAGUE) * after / before).logChance(later);
      Shift here = new Shift(Rate.after(later, after, VAGUE, orders / total), logOdds);
      found = found == null ? here : found.or(here);
    }
    return found;
  }

  private Weights weigh(Memory memory) {
    double[] month = new double[origin];
    double exposed = 0;
    // Half an order keeps the trend finite where there is none.
    double counted = VAGUE;
    double all = VAGUE;
    for (int m = 0; m < origin; m++) {
      month[m] = Math.pow(0.5, (origin - 1 - m) / memory.halfLifeMonths);
      exposed += month[m] * exposure[m];
      counted += month[m] * ordersByMonth[m];
      all += ordersByMonth[m];
    }
    return new Weights(month, exposed, counted / exposed / (all / total));
  }

  /** The odds are against a steady rate, for a shift whose prior odds are 1 in each month. */
  private record Shift(Rate rate, double logOdds) {
    Shift or(Shift other) {
      double apart = other.logOdds - logOdds;
      return new Shift(
          rate.or(other.rate, apart),
          Math.max(logOdds, other.logOdds) + Math.log1p(Math.exp(-Math.abs(apart))));
    }
  }

  /** The trend is the site's weighted rate over its plain one. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Weights(double[] month, double exposure, double trend) {}
}
