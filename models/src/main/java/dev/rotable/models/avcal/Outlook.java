package dev.rotable.models.avcal;

import dev.rotable.models.Require;
import java.util.Arrays;

/** How an aircraft type, or the whole air wing, fared over the replications. Days count from 1. */
public final class Outlook {
  private final int[][] awp;
  private final int[][] down;
  private final int[][] worstSoFar;

  /** Percentiles are by nearest rank, so each is a value that occurred. */
  public record Spread(double mean, int p05, int p50, int p95) {
    private static Spread of(int[] samples) {
      int[] sorted = samples.clone();
      Arrays.sort(sorted);
      double mean = Arrays.stream(sorted).average().orElseThrow();
      return new Spread(mean, rank(sorted, 5), rank(sorted, 50), rank(sorted, 95));
    }

    private static int rank(int[] sorted, int percent) {
      return sorted[(int) (((long) percent * sorted.length + 99) / 100) - 1];
    }
  }

  Outlook(int days, int replications) {
    awp = new int[days][replications];
    down = new int[days][replications];
    worstSoFar = new int[days][replications];
  }

  /** AWP(0) at the end of a day. */
  public Spread awp(int day) {
    return Spread.of(awp[index(day)]);
  }

  /** Aircraft down for parts at the end of a day, with full cannibalization. */
  public Spread aircraftDown(int day) {
    return Spread.of(down[index(day)]);
  }

  /** The chance that AWP(N) is zero at the end of every day up to this one. */
  public double probabilityOfLasting(int day, int tolerated) {
    Require.nonNegative("tolerated aircraft", tolerated);
    int[] worst = worstSoFar[index(day)];
    return (double) Arrays.stream(worst).filter(most -> most <= tolerated).count() / worst.length;
  }

  /** Adds one type's days in one replication to those of any other types. */
  void add(int replication, int[] typeAwp, int[] typeDown, int aircraft) {
    int worst = 0;
    for (int day = 0; day < awp.length; day++) {
      worst = Math.max(worst, typeDown[day]);
      awp[day][replication] += typeAwp[day];
      down[day][replication] += Math.min(aircraft, typeDown[day]);
      worstSoFar[day][replication] = Math.max(worstSoFar[day][replication], worst);
    }
  }

  private int index(int day) {
    Require.that(day >= 1 && day <= awp.length, "day", day, "from 1 to " + awp.length);
    return day - 1;
  }
}
