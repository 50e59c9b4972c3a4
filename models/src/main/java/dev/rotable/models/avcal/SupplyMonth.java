package dev.rotable.models.avcal;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * One month of one part's supply history.
 *
 * @param fillRate of the demands placed in the month
 * @param openBackorders units ordered by the month's end and not received by then
 */
public record SupplyMonth(YearMonth month, FillRate fillRate, long openBackorders) {

  /** The months up to {@code last} that have a demand or an open backorder, earliest first. */
  public static List<SupplyMonth> of(List<Demand> demands, YearMonth last) {
    NavigableMap<YearMonth, Tally> tallies = new TreeMap<>();
    for (Demand demand : demands) {
      YearMonth ordered = YearMonth.from(demand.orderedOn());
      Tally tally = tallies.computeIfAbsent(ordered, month -> new Tally());
      tally.ordered += demand.units();
      tally.stockouts += demand.stockout() ? demand.units() : 0;
      if (demand.filledOn() != null) {
        YearMonth filled = YearMonth.from(demand.filledOn());
        tallies.computeIfAbsent(filled.isBefore(ordered) ? ordered : filled, month -> new Tally())
                .filled +=
            demand.units();
      }
    }
    List<SupplyMonth> months = new ArrayList<>();
    long open = 0;
    YearMonth month = tallies.isEmpty() ? null : tallies.firstKey();
    while (month != null && !month.isAfter(last)) {
      Tally tally = tallies.getOrDefault(month, new Tally());
      open += tally.ordered - tally.filled;
      if (tally.ordered > 0 || open > 0) {
        months.add(new SupplyMonth(month, new FillRate(tally.ordered, tally.stockouts), open));
      }
      month = open > 0 ? month.plusMonths(1) : tallies.higherKey(month);
    }
    return months;
  }

  private static final class Tally {
    long ordered;
    long stockouts;
    long filled;
  }
}
