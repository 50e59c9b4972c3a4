package dev.rotable.models.spares.allowance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * What one part's waits show of its resupply time.
 *
 * <p>A wait is not that time: an order that finds the shelf empty gets the next unit to come back,
 * which an earlier order set on its way. Given the stock that the part really had, each wait that
 * no repair ended tells when which replacement arrived. That stock is not on record, so it is taken
 * to be the one with which a replay comes nearest to the waits.
 */
final class Resupplies {
  private static final int FEWEST = 3;
  private static final int MOST_STOCKS_TRIED = 12;

  /** A unit that is issued within a day of a repair is the repaired one. */
  private static final double SAME_UNIT_DAYS = 1;

  /** The share of the days waited that a replay may miss, and still explain the waits. */
  private static final double MOST_MISFIT = 0.5;

  /** So many waits, of which four in five are within a tenth of each other, are the time itself. */
  private static final int FEWEST_ALIKE = 5;

  /** A time counts as at most this many medians, since it may be a wrong date. */
  private static final double LONGEST = 5;

  private final List<Arrival> arrivals;

  private Resupplies(List<Arrival> arrivals) {
    this.arrivals = arrivals;
  }

  /**
   * For each part, or null where its waits are too few or fit no resupply time. If the replay
   * explains the waits of few parts, the site does not work as it assumes, and those fits are luck.
   */
  static List<@Nullable Resupplies> of(List<PartLog> logs, double stockoutDays) {
    List<@Nullable Resupplies> all = new ArrayList<>();
    List<Integer> explained = new ArrayList<>();
    int unexplained = 0;
    for (PartLog log : logs) {
      Resupplies found = log.waited(stockoutDays) < 2 ? null : direct(log, stockoutDays);
      if (found == null && log.waited(stockoutDays) >= FEWEST) {
        Fit fit = bestFit(log, stockoutDays);
        if (fit != null && fit.misfit <= MOST_MISFIT) {
          found = fit.resupplies;
          explained.add(all.size());
        } else if (fit != null) {
          unexplained++;
        }
      }
      all.add(found);
    }
    if (2 * explained.size() < unexplained) {
      explained.forEach(part -> all.set(part, null));
    }
    return all;
  }

  /** Where each wait is a resupply time: the part is never in stock, or its waits are all alike. */
  private static @Nullable Resupplies direct(PartLog log, double stockoutDays) {
    if (Arrays.stream(log.waitDays).noneMatch(wait -> wait < stockoutDays)) {
      List<Arrival> arrivals = arrivals(log, 0, stockoutDays);
      return arrivals.size() >= (log.isRepairable() ? FEWEST : 2) ? new Resupplies(arrivals) : null;
    }
    List<Arrival> waits = new ArrayList<>();
    for (int k = 0; k < log.orders(); k++) {
      boolean isForItsRepair = Math.abs(log.waitDays[k] - log.shopDays[k]) <= SAME_UNIT_DAYS;
      if (log.waitDays[k] >= stockoutDays && Double.isFinite(log.waitDays[k]) && !isForItsRepair) {
        waits.add(new Arrival(log.at[k], log.waitDays[k], log.weight[k]));
      }
    }
    Resupplies plain = new Resupplies(waits);
    return waits.size() >= FEWEST_ALIKE && plain.areAlike() ? plain : null;
  }

  /** Null if too few waits ended with a replacement. */
  private static @Nullable Fit bestFit(PartLog log, double stockoutDays) {
    Fit best = null;
    for (int stock : stocks(log, stockoutDays)) {
      Resupplies tried = new Resupplies(arrivals(log, stock, stockoutDays));
      if (tried.arrivals.size() >= FEWEST) {
        double misfit = tried.misfit(log, stock);
        best = best == null || misfit < best.misfit ? new Fit(tried, misfit) : best;
      }
    }
    return best;
  }

  double days() {
    double longest = LONGEST * median();
    return arrivals.stream().mapToDouble(it -> it.weight * Math.min(longest, it.days)).sum()
        / arrivals.stream().mapToDouble(Arrival::weight).sum();
  }

  /** Of the replacements ordered from a time on, if those are enough; else of all. */
  double daysSince(double time) {
    List<Arrival> later = arrivals.stream().filter(it -> it.orderedAt >= time).toList();
    return later.size() >= FEWEST ? new Resupplies(later).days() : days();
  }

  private double median() {
    return arrivals.stream().mapToDouble(Arrival::days).sorted().toArray()[arrivals.size() / 2];
  }

  private boolean areAlike() {
    double median = median();
    return arrivals.stream().filter(it -> Math.abs(it.days - median) <= 0.1 * median).count()
        >= 0.8 * arrivals.size();
  }

  /** The days by which the replayed waits miss the recorded ones, as a share of those. */
  private double misfit(PartLog log, int stock) {
    double days = days();
    double[] replayed = new Replay(log, days, days).waitDays(stock);
    double error = 0;
    double waited = 0;
    for (int k = 0; k < replayed.length; k++) {
      if (Double.isFinite(log.waitDays[k])) {
        error += Math.abs(replayed[k] - log.waitDays[k]);
        waited += log.waitDays[k];
      }
    }
    return error / waited;
  }

  /** The stock was no more than what was issued before the first wait. The allowance wins a tie. */
  private static Set<Integer> stocks(PartLog log, double stockoutDays) {
    List<Integer> issued = new ArrayList<>(List.of(0));
    for (int k = 0; k < log.orders() && !(log.waitDays[k] >= stockoutDays); k++) {
      issued.add((int) Math.min(Integer.MAX_VALUE, (long) issued.get(k) + log.units[k]));
    }
    Set<Integer> stocks = new LinkedHashSet<>();
    stocks.add(Math.min(log.part.allowance(), issued.get(issued.size() - 1)));
    stocks.addAll(issued.subList(0, Math.min(MOST_STOCKS_TRIED, issued.size())));
    return stocks;
  }

  private static List<Arrival> arrivals(PartLog log, int stock, double stockoutDays) {
    Steps repairs = new Steps(log, true);
    Steps reorders = new Steps(log, false);
    List<Arrival> arrivals = new ArrayList<>();
    long lacking = -stock;
    for (int k = 0; k < log.orders(); k++) {
      lacking += log.units[k];
      if (log.waitDays[k] >= stockoutDays && Double.isFinite(log.waitDays[k])) {
        double filled = log.at[k] + log.waitDays[k];
        long repaired = repairs.unitsBy(filled + SAME_UNIT_DAYS);
        double ordered = reorders.timeOfUnit(lacking - repaired);
        if (repaired == repairs.unitsBy(filled - SAME_UNIT_DAYS) && ordered < filled) {
          arrivals.add(new Arrival(ordered, filled - ordered, log.weight[k]));
        }
      }
    }
    return arrivals;
  }

  private record Fit(Resupplies resupplies, double misfit) {}

  private record Arrival(double orderedAt, double days, double weight) {}

  /** The units that the shop has repaired by each time, or else those that have been reordered. */
  private static final class Steps {
    private final NavigableMap<Double, Long> unitsByTime = new TreeMap<>();
    private final NavigableMap<Long, Double> timeByUnits = new TreeMap<>();

    Steps(PartLog log, boolean ofRepairs) {
      for (int k = 0; k < log.orders(); k++) {
        boolean wasInShop = !Double.isNaN(log.shopDays[k]);
        if (ofRepairs == (wasInShop && !log.isBcm[k])) {
          unitsByTime.merge(
              log.at[k] + (wasInShop ? log.shopDays[k] : 0), (long) log.units[k], Long::sum);
        }
      }
      long sum = 0;
      for (Map.Entry<Double, Long> step : unitsByTime.entrySet()) {
        sum += step.getValue();
        step.setValue(sum);
        timeByUnits.put(sum, step.getKey());
      }
    }

    long unitsBy(double time) {
      Map.Entry<Double, Long> step = unitsByTime.floorEntry(time);
      return step == null ? 0 : step.getValue();
    }

    /** NaN if there is no such unit. */
    double timeOfUnit(long unit) {
      Map.Entry<Long, Double> step = timeByUnits.ceilingEntry(unit);
      return unit <= 0 || step == null ? Double.NaN : step.getValue();
    }
  }
}
