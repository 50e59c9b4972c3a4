package dev.rotable.ingest.read;

import java.time.Year;
import java.time.ZoneOffset;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The years of a sheet's full dates, which can lend a decade to its Julian dates. */
final class Years {
  private static final int FIRST = 1950;
  private static final int WIDEST_SPAN = 6;

  private final long[] counts = new long[lastPlausible() - FIRST + 1];

  /** Later years are typos, which should not sway the reading of other dates. */
  static int lastPlausible() {
    return Year.now(ZoneOffset.UTC).getValue() + 1;
  }

  static boolean isPlausible(int year) {
    return year >= FIRST && year <= lastPlausible();
  }

  void add(int year) {
    if (year >= FIRST && year < FIRST + counts.length) {
      counts[year - FIRST]++;
    }
  }

  /** The first of ten years centred on the dates; null if there are none or they spread too far. */
  @Nullable Integer surroundingDecade() {
    long total = Arrays.stream(counts).sum();
    if (total == 0) {
      return null;
    }
    long strays = total / 50;
    int early = yearOf(strays);
    int late = yearOf(total - 1 - strays);
    return late - early >= WIDEST_SPAN ? null : (early + late + 1) / 2 - 5;
  }

  private int yearOf(long rank) {
    int index = 0;
    for (long seen = counts[0]; seen <= rank; seen += counts[index]) {
      index++;
    }
    return FIRST + index;
  }
}
