package dev.rotable.models.lateral;

import dev.rotable.models.experiment.Draws;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Draws which of an aircraft's installed units fail on a sortie. Each fails at most once, with
 * chance 1 - exp(-rate x hours), and independently of the others.
 */
final class Failures {
  private static final int GUIDES_PER_UNIT = 4;
  private static final int FEWEST_GUIDES = 4096;

  /**
   * A greater Poisson mean is drawn in pieces, so that the chance of no event stays a fair size.
   */
  private static final double MAX_MEAN = 16;

  private static final double NEGLIGIBLE = 1e-18;

  private final FailureDraw method;
  private final int[] partOfUnit;
  private final double[] rates;
  private final double[] cumulative;
  private final double total;

  /** For each equal slice of the total rate, the first unit that reaches into it. */
  private final int[] guides;

  Failures(List<Part> parts, FailureDraw method) {
    this.method = method;
    partOfUnit =
        IntStream.range(0, parts.size())
            .filter(part -> parts.get(part).demandsPerFlightHour() > 0)
            .flatMap(
                part -> IntStream.range(0, parts.get(part).quantityPerAircraft()).map(i -> part))
            .toArray();
    rates =
        Arrays.stream(partOfUnit)
            .mapToObj(parts::get)
            .mapToDouble(part -> part.demandsPerFlightHour() / part.quantityPerAircraft())
            .toArray();
    cumulative = new double[rates.length];
    double sum = 0;
    for (int unit = 0; unit < rates.length; unit++) {
      sum += rates[unit];
      cumulative[unit] = sum;
    }
    total = sum;
    guides = new int[Math.max(FEWEST_GUIDES, GUIDES_PER_UNIT * rates.length)];
    for (int slice = 1; slice < guides.length; slice++) {
      guides[slice] = firstBeyond(total * slice / guides.length, guides[slice - 1]);
    }
  }

  int units() {
    return rates.length;
  }

  int part(int unit) {
    return partOfUnit[unit];
  }

  /** About how many units fail on a sortie. */
  double expected(double flightHours) {
    return total * flightHours;
  }

  /** Of no failure on a sortie, or in its first piece if it is drawn in pieces. */
  double chanceOfNone(double flightHours) {
    return Math.exp(-Math.min(expected(flightHours), MAX_MEAN));
  }

  /** The work of one sortie, in draws. */
  double expectedDraws(double flightHours) {
    return 1 + expected(flightHours) + (method == FailureDraw.PER_PART ? rates.length / 10.0 : 0);
  }

  /** Writes the units that fail into an array with room for all, and returns how many. */
  int draw(Leg sortie, Draws draws, int[] failed) {
    return method == FailureDraw.SUPERPOSITION
        ? superposed(sortie, draws, failed)
        : oneByOne(sortie.flightHours(), draws, failed);
  }

  /**
   * The units' Poisson processes add up to one, whose events split back into independent ones when
   * each is given to a unit in proportion to its rate. Drawing every event of the sortie, not only
   * the first, keeps multiple failures. A unit hit twice has failed once.
   */
  private int superposed(Leg sortie, Draws draws, int[] failed) {
    int count = 0;
    long index = 0;
    for (double left = total * sortie.flightHours();
        left > 0 && count < rates.length;
        left -= MAX_MEAN) {
      double mean = left < MAX_MEAN ? left : MAX_MEAN;
      double chance = index == 0 ? sortie.chanceOfNone() : Math.exp(-mean);
      // Poisson by inversion. The chances run out, by rounding, far into the tail.
      double rest = draws.uniform(index++) - chance;
      for (int event = 1; rest >= 0 && chance > NEGLIGIBLE; event++) {
        chance *= mean / event;
        rest -= chance;
        double share = draws.uniform(index++);
        int unit = firstBeyond(share * total, guides[(int) (share * guides.length)]);
        int seen = 0;
        while (seen < count && failed[seen] != unit) {
          seen++;
        }
        if (seen == count) {
          failed[count++] = unit;
        }
      }
    }
    return count;
  }

  private int oneByOne(double flightHours, Draws draws, int[] failed) {
    int count = 0;
    for (int unit = 0; unit < rates.length; unit++) {
      if (draws.uniform(unit) < 1 - Math.exp(-rates[unit] * flightHours)) {
        failed[count++] = unit;
      }
    }
    return count;
  }

  private int firstBeyond(double rate, int from) {
    int unit = from;
    while (unit < cumulative.length - 1 && cumulative[unit] <= rate) {
      unit++;
    }
    return unit;
  }
}
