package dev.rotable.models.spares.allowance;

import static java.util.Comparator.comparingDouble;

import dev.rotable.models.spares.allowance.RateFit.Memory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Each part's coming rate of orders, by the method that best forecast the site's latest months from
 * those before them. The score is the logarithm of the chance that a method gave to what happened.
 */
final class OrderRates {
  private static final double RARE_SHIFTS = 0.003;
  private static final double ALL_ALIKE = Double.POSITIVE_INFINITY;
  private static final List<Memory> MEMORIES =
      List.of(
          new Memory(RARE_SHIFTS, ALL_ALIKE),
          new Memory(0.02, ALL_ALIKE),
          new Memory(RARE_SHIFTS, 24),
          new Memory(RARE_SHIFTS, 12),
          new Memory(RARE_SHIFTS, 6),
          new Memory(RARE_SHIFTS, 3));

  /** Added to the spread of every rate, where orders come in bursts. */
  private static final double[] BURSTS = {0, 0.1, 0.3, 1};

  /** By how many standard errors a method must outscore the plainest, for that not to be chance. */
  private static final double CLEAR_LEAD = 2;

  private static final int MOST_ORIGINS = 4;
  private static final int MOST_PARTS_SCORED = 2000;
  private static final int PACE_MONTHS = 3;

  private final List<PartLog> logs;
  private final Months months;
  private final @Nullable Double plannedHoursADay;
  private final Candidate chosen;
  private final RateFit fit;

  OrderRates(
      List<PartLog> logs,
      Map<PartLog, Double> unitDays,
      Months months,
      @Nullable Double plannedHoursADay) {
    this.logs = logs;
    this.months = months;
    this.plannedHoursADay = plannedHoursADay;
    SortedMap<Integer, Peers> origins = new TreeMap<>();
    for (int i = 1; i <= origins(); i++) {
      int origin = months.count() - i * block();
      origins.put(origin, new Peers(logs, unitDays, origin));
    }
    List<Candidate> candidates = new ArrayList<>();
    if (plannedHoursADay == null) {
      candidates.addAll(scored(false, origins));
    }
    if (months.hasHours()) {
      candidates.addAll(scored(true, origins));
    }
    Candidate plainest = candidates.get(0);
    chosen =
        candidates.stream()
            .filter(candidate -> candidate.clearlyBeats(plainest))
            .max(comparingDouble(candidate -> Arrays.stream(candidate.scores).sum()))
            .orElse(plainest);
    fit =
        new RateFit(
            logs,
            new Peers(logs, unitDays, months.count()),
            exposure(chosen.isByHours),
            months.count());
  }

  /** Orders a day, of a part that is known. */
  Rate of(PartLog log) {
    Rate rate = fit.of(log, List.of(chosen.memory)).get(0);
    double mean = rate.mean() * (chosen.isByHours ? hoursADay() : 1);
    return new Rate(mean, (rate.spread() + chosen.burst) * mean * mean);
  }

  /** The orders a day that one order in the whole record stands for. */
  double ofOneOrder() {
    return (chosen.isByHours ? hoursADay() : 1)
        / Months.sum(exposure(chosen.isByHours), 0, months.count());
  }

  /** The flying that the rates are for; null if they do not depend on it. */
  @Nullable Double flightHoursAYear() {
    return chosen.isByHours ? hoursADay() * Outlook.DAYS_A_YEAR : null;
  }

  /** The method in words. */
  String method() {
    double halfLife = chosen.memory.halfLifeMonths();
    String memory =
        halfLife != ALL_ALIKE
            ? "with an order's weight halved every " + (int) halfLife + " months"
            : chosen.memory.shiftsAMonth() == RARE_SHIFTS
                ? "steady unless a part's clearly shifted"
                : "quick to follow a part's shifts";
    return (chosen.isByHours ? "orders a flight hour, " : "orders a day, ")
        + memory
        + (chosen.burst > 0 ? ", allowing for bursts" : "");
  }

  /** The latest months on which the methods were scored; 0 if there are too few. */
  int heldOutMonths() {
    return origins() * block();
  }

  private List<Candidate> scored(boolean isByHours, SortedMap<Integer, Peers> origins) {
    List<DoubleStream.Builder> scores =
        Stream.generate(DoubleStream::builder)
            .limit(MEMORIES.size() * (long) BURSTS.length)
            .toList();
    origins.forEach((origin, peers) -> score(isByHours, origin, peers, scores));
    List<Candidate> candidates = new ArrayList<>();
    for (Memory memory : MEMORIES) {
      for (double burst : BURSTS) {
        candidates.add(
            new Candidate(
                isByHours, memory, burst, scores.get(candidates.size()).build().toArray()));
      }
    }
    return candidates;
  }

  /** Adds each part's score to those of each memory and burst in turn. */
  private void score(
      boolean isByHours, int origin, Peers peers, List<DoubleStream.Builder> scores) {
    List<PartLog> seen = logs.stream().filter(log -> log.ordersBefore(origin) > 0).toList();
    RateFit earlier = new RateFit(logs, peers, exposure(isByHours), origin);
    // Only a plan tells the coming hours. Without one they are part of what must be forecast.
    double ahead =
        isByHours && plannedHoursADay == null
            ? pace(origin) * Months.sum(months.days, origin, origin + block())
            : Months.sum(exposure(isByHours), origin, origin + block());
    for (int i = 0; i < seen.size(); i += 1 + seen.size() / MOST_PARTS_SCORED) {
      PartLog log = seen.get(i);
      int happened = log.ordersBefore(origin + block()) - log.ordersBefore(origin);
      int candidate = 0;
      for (Rate rate : earlier.of(log, MEMORIES)) {
        for (double burst : BURSTS) {
          RatePrior forecast = new RatePrior(1 / (rate.spread() + burst), rate.mean() * ahead);
          scores.get(candidate++).add(forecast.logChance(happened));
        }
      }
    }
  }

  /** The last third of the months is held out, in blocks that are each forecast afresh. */
  private int origins() {
    return Math.min(MOST_ORIGINS, months.count() / 3);
  }

  private int block() {
    return Math.max(1, months.count() / 3 / MOST_ORIGINS);
  }

  private double[] exposure(boolean isByHours) {
    return isByHours ? months.hours : months.days;
  }

  private double hoursADay() {
    return plannedHoursADay == null ? pace(months.count()) : plannedHoursADay;
  }

  private double pace(int origin) {
    return Months.sum(months.hours, origin - PACE_MONTHS, origin)
        / Months.sum(months.days, origin - PACE_MONTHS, origin);
  }

  /** A method, with its score for each part and block of months. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Candidate(boolean isByHours, Memory memory, double burst, double[] scores) {
    boolean clearlyBeats(Candidate other) {
      double lead = 0;
      double squares = 0;
      for (int i = 0; i < scores.length; i++) {
        double apart = scores[i] - other.scores[i];
        lead += apart;
        squares += apart * apart;
      }
      return lead > Math.max(1, CLEAR_LEAD * Math.sqrt(squares - lead * lead / scores.length));
    }
  }
}
