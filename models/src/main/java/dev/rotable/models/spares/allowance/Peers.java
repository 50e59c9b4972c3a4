package dev.rotable.models.spares.allowance;

import static java.util.Objects.requireNonNull;

import dev.rotable.models.spares.allowance.RatePrior.Count;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * What to expect of a part before looking at its own orders: the orders of the parts with a like
 * allowance, since whoever set that knew something.
 *
 * <p>An allowance covers the units that are away. So among equal allowances, a part whose orders
 * are small and quickly made good is ordered more often. That is assumed where it fits better.
 */
final class Peers {
  private static final int FEWEST = 30;

  /** Parts that look alike may outweigh one order of a part's own for every so many of them. */
  private static final double PARTS_AN_ORDER = 20;

  private static final double MOST_SHAPE = 50;
  private static final int UNLISTED = -2;
  private static final int NO_ALLOWANCE = -1;

  /** Allowances and shares are told apart by half octaves. */
  private static final double STEPS_AN_E = 2 / Math.log(2);

  private final Map<PartLog, Double> unitDays;
  private final Map<Integer, Fit> fits = new HashMap<>();

  /**
   * From the orders before a month.
   *
   * @param unitDays for each part, the units of an order times the days that they are away
   */
  Peers(List<PartLog> logs, Map<PartLog, Double> unitDays, int origin) {
    this.unitDays = unitDays;
    Map<Integer, Map<Count, Integer>> groups = new TreeMap<>();
    for (PartLog log : logs) {
      int orders = log.ordersBefore(origin);
      if (orders > 0 || log.isListed()) {
        groups
            .computeIfAbsent(group(log), unused -> new LinkedHashMap<>())
            .merge(new Count(orders, exposure(log)), 1, Integer::sum);
      }
    }
    Fit ofAll = fit(alike(groups.values()), false, false);
    groups.forEach(
        (group, parts) -> {
          Fit fit = ofAll;
          if (size(parts) >= FEWEST) {
            Map<Count, Integer> alike = alike(List.of(parts));
            fit = fit(alike, group == UNLISTED, false);
            Fit scaled = group < 0 ? fit : fit(parts, false, true);
            fit = scaled.logLikelihood > fit.logLikelihood ? scaled : fit;
          }
          fits.put(group, fit);
        });
  }

  /** Of a part that was known at the origin. */
  RatePrior prior(PartLog log) {
    Fit fit = requireNonNull(fits.get(group(log)));
    return fit.isScaled ? fit.prior.times(exposure(log)) : fit.prior;
  }

  private double exposure(PartLog log) {
    double days = Math.max(1, requireNonNull(unitDays.get(log)));
    return Math.exp(-Math.rint(Math.log(days) * STEPS_AN_E) / STEPS_AN_E);
  }

  private static Fit fit(Map<Count, Integer> parts, boolean lacksZeros, boolean isScaled) {
    double mostShape = Math.max(1, Math.min(MOST_SHAPE, size(parts) / PARTS_AN_ORDER));
    RatePrior prior = RatePrior.fit(parts, mostShape, lacksZeros);
    return new Fit(prior, isScaled, prior.logLikelihood(parts, lacksZeros));
  }

  /** The parts of these groups together, as if all were exposed alike. */
  private static Map<Count, Integer> alike(Collection<Map<Count, Integer>> groups) {
    Map<Count, Integer> all = new LinkedHashMap<>();
    for (Map<Count, Integer> group : groups) {
      group.forEach(
          (count, parts) -> all.merge(new Count(count.demands(), 1), parts, Integer::sum));
    }
    return all;
  }

  private static int size(Map<Count, Integer> parts) {
    return parts.values().stream().mapToInt(Integer::intValue).sum();
  }

  private static int group(PartLog log) {
    int allowance = log.part.allowance();
    if (allowance <= 0) {
      return log.isListed() ? NO_ALLOWANCE : UNLISTED;
    }
    return (int) Math.rint(Math.log(allowance) * STEPS_AN_E);
  }

  private record Fit(RatePrior prior, boolean isScaled, double logLikelihood) {}
}
