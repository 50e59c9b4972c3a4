package dev.rotable.models.spares.allowance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Replays a site's later orders against kits.
 *
 * <p>Lead times are the best that all the records give, so that a wrong assumption shows: those
 * that the part's waits show, then the catalog's, then the median of the site's other parts. The
 * setting is the last resort.
 */
final class Judge {
  private static final int RESAMPLES = 200;
  private static final double TAIL = 0.05;

  private final Outlook whole;
  private final double from;
  private final double until;
  private final int days;

  /** The parts with an order, and their places among all. */
  private final List<Replay> replays = new ArrayList<>();

  private final List<Integer> places = new ArrayList<>();

  /** Kits that are tried in turn differ in few parts, so each part's last replay is kept. */
  private final Replayed[] latest;

  private double assumedUnits;
  private long units;

  /** With the outlook of the whole history, and the number of days on record in the period. */
  Judge(Outlook whole, double from, double until, int days) {
    this.whole = whole;
    this.from = from;
    this.until = until;
    this.days = days;
    Double usual = whole.recordedLeadTimeDays();
    for (int i = 0; i < whole.prospects.size(); i++) {
      Prospect part = whole.prospects.get(i);
      if (part.log().orders() > 0) {
        Resupplies own = part.resupplies();
        boolean isUnknown = part.forecast().leadTimeSource() == PartForecast.Source.SETTING;
        double leadTime = isUnknown && usual != null ? usual : part.forecast().leadTimeDays();
        Replay replay =
            whole.evidence.replay(part.log(), own == null ? leadTime : own.daysSince(from));
        replays.add(replay);
        places.add(i);
        long later = replay.score(0, from, until).units();
        units += later;
        assumedUnits += isUnknown && usual == null ? later * part.cycle().reorderedShare() : 0;
      }
    }
    latest = new Replayed[replays.size()];
  }

  long units() {
    return units;
  }

  /** Of the units replayed, those that come back after the assumed time. */
  double assumedShare() {
    return assumedUnits / units;
  }

  /** What a kit of an earlier outlook did. */
  Outcome replay(Outlook earlier, Stock stock) {
    Outcome outcome = new Outcome();
    for (int r = 0; r < replays.size(); r++) {
      int i = places.get(r);
      int level =
          stock.isOnHand()
              ? earlier.prospects.get(i).serving(stock.levels()[i], true)
              : stock.levels()[i];
      if (latest[r] == null || latest[r].level != level) {
        latest[r] = replay(r, level);
      }
      outcome.parts.add(latest[r].tally);
      outcome.total.add(latest[r].tally, 1);
      outcome.shortageDays += latest[r].shortageDays;
    }
    return outcome;
  }

  private Replayed replay(int r, int level) {
    Replay.Score score = replays.get(r).score(level, from, until);
    double weight = whole.prospects.get(places.get(r)).weight();
    Tally part = new Tally();
    part.orders = (double) score.orders() / days;
    part.units = (double) score.units() / days;
    part.ordersUnfilled = (double) (score.orders() - score.ordersFilled()) / days;
    part.unitsUnfilled = (double) (score.units() - score.unitsFilled()) / days;
    part.backorders = score.backorderDays() / days;
    part.essentialOrders = weight * part.orders;
    part.missing = weight * score.orderDays() / days;
    return new Replayed(level, part, score.shortageDays());
  }

  /**
   * The 90% interval of one kit's gain over another, from resampling the parts. The parts fare
   * independently, which the months do not: one shortage spans several.
   */
  Interval gain(Outcome before, Outcome after, Objective measure) {
    int count = replays.size();
    SplittableRandom random = new SplittableRandom(count);
    double[] gains = new double[RESAMPLES];
    int[] times = new int[count];
    for (int g = 0; g < gains.length; g++) {
      Arrays.fill(times, 0);
      for (int drawn = 0; drawn < count; drawn++) {
        times[random.nextInt(count)]++;
      }
      gains[g] = after.figure(times, measure) - before.figure(times, measure);
    }
    Arrays.sort(gains);
    int tail = (int) (TAIL * RESAMPLES);
    return new Interval(gains[tail], gains[RESAMPLES - 1 - tail]);
  }

  private record Replayed(int level, Tally tally, double shortageDays) {}

  record Interval(double lower, double upper) {}

  /** A replay's results, in all and by part. */
  final class Outcome {
    final Tally total = new Tally();
    double shortageDays;

    private final List<Tally> parts = new ArrayList<>();

    private double figure(int[] times, Objective measure) {
      Tally sum = new Tally();
      for (int r = 0; r < times.length; r++) {
        sum.add(parts.get(r), times[r]);
      }
      return whole.performance(sum, 0).of(measure);
    }
  }
}
