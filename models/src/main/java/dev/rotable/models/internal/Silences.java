package dev.rotable.models.internal;

import static java.util.Comparator.comparingDouble;
import static java.util.Comparator.comparingInt;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;

/**
 * Tells the gaps in a log from its quiet spells. The log is a series of days, each with a number of
 * records and a weight: how much it could be expected to produce, with 1 for a usual day.
 *
 * <p>A silence is a gap if the days on either side make it improbable. The test counts days with a
 * record, not records, so that forms which come in bunches do not overstate the evidence.
 */
public final class Silences {
  /**
   * The chance that a complete log is given a gap at its start; the same at its end, and within.
   */
  private static final double FALSE_GAP_CHANCE = 0.001;

  /** Extracts leak a few records from outside their dates. A gap may hold this share of its due. */
  private static final double STRAY_SHARE = 0.05;

  /** At that share, a stray record undoes the evidence of 1 + ln(20) missing ones. */
  private static final double MISSING_PER_STRAY = 4;

  /** Rates drift, so a silence is judged by this many days with records on each side. */
  private static final int NEIGHBOURS = 20;

  /** A rate taken from few records is discounted where it is used as if it were known. */
  private static final double DISCOUNT = 0.75;

  /** A stretch beside a gap that has fewer days with records is taken for strays. */
  private static final int FEWEST_DAYS_HEARD = 3;

  /**
   * A pause shorter than a month that comes three times is a rhythm, as of weekends or port calls.
   */
  private static final int LONGEST_RHYTHM = 28;

  private static final int RECURRENCES = 3;
  private static final double BEYOND_RHYTHM = 1.5;
  private static final int SHORTEST_AT_AN_END = 3;

  private final double[] weights;
  private final double[] records;
  private final int daysHeard;
  private final double busyRate;

  /** The days from one index up to, but without, another. */
  public record Run(int from, int to) {
    public int length() {
      return to - from;
    }
  }

  public Silences(double[] weights, long[] counts) {
    long[] heard = Arrays.stream(counts).filter(count -> count > 0).sorted().toArray();
    // One day's flood of forms must not make the others look empty.
    long most = heard.length == 0 ? 0 : heard[3 * heard.length / 4];
    this.weights = weights;
    records = Arrays.stream(counts).mapToDouble(count -> (double) Math.min(count, most)).toArray();
    daysHeard = heard.length;
    busyRate = busyRate();
  }

  /**
   * The gaps, in order.
   *
   * @param shortestHole days; a shorter silence can be a gap only at either end
   * @param sisterRate records for each unit of weight in logs like this one; 0 if there are none
   */
  public List<Run> gaps(int shortestHole, double sisterRate) {
    double rhythm = BEYOND_RHYTHM * rhythm();
    BitSet missing = new BitSet();
    List<Run> candidates = candidates();
    // Twice, since a gap that is found raises the rate that the others are judged by.
    for (Run run : Stream.concat(candidates.stream(), candidates.stream()).toList()) {
      boolean isAtAnEnd = run.from == 0 || run.to == records.length;
      // Any of the pauses between records might have been the improbable one.
      double level = isAtAnEnd ? FALSE_GAP_CHANCE : FALSE_GAP_CHANCE / daysHeard;
      int shortest = daysHeard == 0 ? 1 : isAtAnEnd ? SHORTEST_AT_AN_END : shortestHole;
      if (!missing.get(run.from)
          && run.length() >= shortest
          && run.length() > rhythm
          && surprise(run, missing, sisterRate) > -Math.log(level)) {
        missing.set(run.from, run.to);
      }
    }
    absorbStrays(missing);
    return runs(missing);
  }

  /** Whether these days, which border on a gap, could be a quiet spell. */
  public boolean couldBeQuiet(Run run, List<Run> gaps, double leastChance) {
    BitSet missing = new BitSet();
    gaps.forEach(gap -> missing.set(gap.from, gap.to));
    return run.length() <= rhythm()
        || neighbours(run, missing).surprise(sum(weights, run)) < -Math.log(leastChance);
  }

  /** Minus the logarithm of the chance of the silence. */
  private double surprise(Run run, BitSet missing, double sisterRate) {
    double strays = sum(records, run);
    double silent = sum(weights, run) - (strays == 0 ? 0 : MISSING_PER_STRAY * strays / busyRate);
    Neighbours own = neighbours(run, missing);
    // The neighbours may be one bunch in a thin log, so the log as a whole must agree.
    return Math.max(
        Math.min(own.surprise(silent), allOthers(run, missing).rate() * silent),
        DISCOUNT * Math.min(own.rate(), sisterRate) * silent);
  }

  private Neighbours allOthers(Run run, BitSet missing) {
    int heard = 0;
    double silent = 0;
    for (int day = 0; day < records.length; day++) {
      if ((day < run.from || day >= run.to) && !missing.get(day)) {
        heard += records[day] > 0 ? 1 : 0;
        silent += records[day] > 0 ? 0 : weights[day];
      }
    }
    return new Neighbours(heard, silent);
  }

  private Neighbours neighbours(Run run, BitSet missing) {
    Neighbours before = neighbours(run.from - 1, -1, missing);
    Neighbours after = neighbours(run.to, 1, missing);
    return new Neighbours(before.heard + after.heard, before.silent + after.silent);
  }

  /** From the nearest day with a record, which is not counted, since it was bound to have one. */
  private Neighbours neighbours(int start, int step, BitSet missing) {
    int heard = -1;
    double silent = 0;
    double pause = 0;
    for (int day = start; day >= 0 && day < records.length && heard < NEIGHBOURS; day += step) {
      if (missing.get(day)) {
        continue;
      }
      if (records[day] == 0) {
        pause += weights[day];
      } else {
        silent += heard++ < 0 ? 0 : pause;
        pause = 0;
      }
    }
    return new Neighbours(Math.max(0, heard), silent);
  }

  /** The stretches that hold no more than strays, the emptiest first. */
  private List<Run> candidates() {
    List<Run> found = new ArrayList<>();
    Deque<Run> unsearched = new ArrayDeque<>(List.of(new Run(0, records.length)));
    while (!unsearched.isEmpty()) {
      Run range = unsearched.pop();
      Run best = emptiest(range);
      if (best.length() > 0) {
        found.add(best);
        unsearched.push(new Run(range.from, best.from));
        unsearched.push(new Run(best.to, range.to));
      }
    }
    found.sort(
        comparingDouble((Run run) -> -sum(weights, run)).thenComparing(comparingInt(Run::from)));
    return found;
  }

  /** The run whose records fall furthest short of the strays that it may hold (Kadane's scan). */
  private Run emptiest(Run range) {
    Run best = new Run(range.from, range.from);
    double most = 0;
    double shortfall = 0;
    for (int day = range.from, from = day; day < range.to; day++) {
      shortfall += STRAY_SHARE * busyRate * weights[day] - records[day];
      if (shortfall < 0) {
        shortfall = 0;
        from = day + 1;
      } else if (shortfall >= most) {
        most = shortfall;
        best = new Run(from, day + 1);
      }
    }
    return best;
  }

  /** Records for each unit of weight in the densest run that holds a third of them. */
  private double busyRate() {
    double all = Arrays.stream(records).sum();
    double wanted = Math.min(all, Math.max(all / 3, NEIGHBOURS));
    double least = Math.max(1, Arrays.stream(weights).sum());
    double held = 0;
    double weight = 0;
    for (int day = 0, from = 0; day < records.length && daysHeard > NEIGHBOURS / 2; day++) {
      held += records[day];
      weight += weights[day];
      for (; held - records[from] >= wanted; from++) {
        held -= records[from];
        weight -= weights[from];
      }
      least = held >= wanted ? Math.min(least, Math.max(1, weight)) : least;
    }
    return Math.max(1, wanted) / least;
  }

  private int rhythm() {
    BitSet silent = new BitSet();
    for (int day = 0; day < records.length; day++) {
      silent.set(day, records[day] == 0);
    }
    int[] pauses =
        runs(silent).stream()
            .filter(run -> run.from > 0 && run.to < records.length)
            .mapToInt(Run::length)
            .filter(length -> length <= LONGEST_RHYTHM)
            .sorted()
            .toArray();
    return pauses.length < RECURRENCES ? 0 : pauses[pauses.length - RECURRENCES];
  }

  private void absorbStrays(BitSet missing) {
    if (missing.isEmpty()) {
      return;
    }
    BitSet kept = (BitSet) missing.clone();
    kept.flip(0, records.length);
    for (Run run : runs(kept)) {
      if (Arrays.stream(records, run.from, run.to).filter(count -> count > 0).count()
          < FEWEST_DAYS_HEARD) {
        missing.set(run.from, run.to);
      }
    }
  }

  /** The runs of set bits. */
  public static List<Run> runs(BitSet bits) {
    List<Run> runs = new ArrayList<>();
    for (int from = bits.nextSetBit(0); from >= 0; ) {
      int to = bits.nextClearBit(from);
      runs.add(new Run(from, to));
      from = bits.nextSetBit(to);
    }
    return runs;
  }

  private static double sum(double[] values, Run run) {
    return Arrays.stream(values, run.from, run.to).sum();
  }

  /** So many days had a record, and the days between them, of this weight, had none. */
  private record Neighbours(int heard, double silent) {
    /** By the beta-geometric law, which allows for how little is known of the rate. */
    double surprise(double weight) {
      double surprise = 0;
      for (int i = 1; i <= heard; i++) {
        surprise += Math.log1p(weight / (silent + i));
      }
      return surprise;
    }

    double rate() {
      return heard == 0 ? Double.POSITIVE_INFINITY : Math.log1p(heard / (silent + 1));
    }
  }
}
