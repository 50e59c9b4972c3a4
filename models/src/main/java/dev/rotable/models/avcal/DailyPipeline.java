package dev.rotable.models.avcal;

import java.time.LocalDate;
import java.util.NavigableMap;
import java.util.TreeMap;

/** Units in repair or on order, day by day: p(i) of Parsons (1989). Quiet days are not stored. */
final class DailyPipeline {
  private final NavigableMap<LocalDate, Long> changes = new TreeMap<>();
  private long demands;

  void enter(LocalDate day, int units) {
    changes.merge(day, (long) units, Long::sum);
    demands += units;
  }

  void leave(LocalDate day, int units) {
    changes.merge(day, (long) -units, Long::sum);
  }

  /** Demands that an opening stock would not have filled. A day's returns precede its demands. */
  long stockouts(long stock) {
    long stockouts = 0;
    long yesterday = 0;
    for (long change : changes.values()) {
      long today = yesterday + change;
      stockouts += Math.max(0, today - Math.max(stock, yesterday));
      yesterday = today;
    }
    return stockouts;
  }

  /** Bisects, because more stock never gives more stockouts. */
  long smallestStockFilling(FillRate target) {
    long allowed = target.stockoutsAllowedIn(demands);
    long low = 0;
    long high = demands;
    while (low < high) {
      long middle = (low + high) >>> 1;
      if (stockouts(middle) <= allowed) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }
}
