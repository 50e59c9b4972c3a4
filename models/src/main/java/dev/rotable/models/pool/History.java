package dev.rotable.models.pool;

import static java.time.temporal.ChronoUnit.DAYS;

import dev.rotable.models.Require;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Predicate;

/**
 * A pool's demands and returns over a period, ready to be replayed at any stock level. A day's
 * returns reach the shelf before its demands.
 */
public final class History {
  private final LocalDate first;
  private final LocalDate last;
  private final long unitsOutAtStart;
  private final NavigableMap<LocalDate, Day> days = new TreeMap<>();
  private final List<Run> runs = new ArrayList<>();

  /** The units asked for and the units that came back on one date. */
  public record Day(LocalDate date, long demands, long returns) {
    public Day {
      Require.nonNegative("demands", demands);
      Require.nonNegative("returns", returns);
    }

    private Day plus(Day other) {
      return new Day(date, demands + other.demands, returns + other.returns);
    }
  }

  /** One calendar month of a replay. */
  public record Month(YearMonth month, long demands, long returns, Shortage shortage) {}

  /** Days in a row with the same number of units out. */
  private record Run(long unitsBefore, long unitsOut, long days) {}

  /**
   * Days before the period add to the units out at its start, and days after it are left out.
   *
   * @param unitsOut units of the stock that were in repair before any of the days
   */
  public History(LocalDate first, LocalDate last, long unitsOut, List<Day> movements) {
    Require.that(!last.isBefore(first), "last day", last, "on or after " + first);
    this.first = first;
    this.last = last;
    long out = Require.nonNegative("units out", unitsOut);
    for (Day day : movements) {
      if (day.date.isBefore(first)) {
        out += day.demands - day.returns;
      } else if (!day.date.isAfter(last)) {
        days.merge(day.date, day, Day::plus);
      }
    }
    unitsOutAtStart = out;
    addRuns(runs, first, last, out);
  }

  public LocalDate first() {
    return first;
  }

  public LocalDate last() {
    return last;
  }

  public int length() {
    return (int) DAYS.between(first, last) + 1;
  }

  public long demands() {
    return days.values().stream().mapToLong(Day::demands).sum();
  }

  /** The most units out at once, which is the least stock that is never short. */
  public long peak() {
    return Math.max(0, runs.stream().mapToLong(Run::unitsOut).max().orElseThrow());
  }

  /** How far returns ever ran ahead of demands: units in repair at the start that went unstated. */
  public long unexplainedReturns() {
    return Math.max(0, -runs.stream().mapToLong(Run::unitsOut).min().orElseThrow());
  }

  /** Over every day of the period, quiet ones included. */
  public Frequencies dailyDemand() {
    return dailyDemand(day -> true);
  }

  /** Over the days whose demands are all on record. There must be one. */
  public Frequencies dailyDemand(Predicate<LocalDate> isOnRecord) {
    Map<Integer, Long> counts = new TreeMap<>(Map.of(0, 0L));
    first
        .datesUntil(last.plusDays(1))
        .filter(isOnRecord)
        .map(days::get)
        .forEach(
            day -> counts.merge(day == null ? 0 : Math.toIntExact(day.demands), 1L, Long::sum));
    return new Frequencies(counts);
  }

  /** What this stock would have left unmet over the whole period. */
  public Shortage replay(int stock) {
    return shortage(runs, stock);
  }

  public List<Month> replayByMonth(int stock) {
    List<Month> months = new ArrayList<>();
    long out = unitsOutAtStart;
    for (LocalDate from = first; !from.isAfter(last); from = from.withDayOfMonth(1).plusMonths(1)) {
      YearMonth month = YearMonth.from(from);
      LocalDate to = month.atEndOfMonth().isAfter(last) ? last : month.atEndOfMonth();
      List<Run> ofMonth = new ArrayList<>();
      out = addRuns(ofMonth, from, to, out);
      Day sum =
          days.subMap(from, true, to, true).values().stream()
              .reduce(new Day(from, 0, 0), Day::plus);
      months.add(new Month(month, sum.demands, sum.returns, shortage(ofMonth, stock)));
    }
    return months;
  }

  /** Returns the units out at the end. */
  private long addRuns(List<Run> into, LocalDate from, LocalDate to, long opening) {
    long before = opening;
    long out = opening;
    LocalDate since = from;
    for (Day day : days.subMap(from, true, to, true).values()) {
      if (day.date.isAfter(since)) {
        into.add(new Run(before, out, DAYS.between(since, day.date)));
      }
      before = out;
      out += day.demands - day.returns;
      since = day.date;
    }
    into.add(new Run(before, out, DAYS.between(since, to) + 1));
    return out;
  }

  private static Shortage shortage(List<Run> runs, int stock) {
    Require.nonNegative("stock", stock);
    Shortage sum = Shortage.NONE;
    for (Run run : runs) {
      sum = sum.plus(Shortage.of(stock, run.unitsBefore, run.unitsOut, run.days));
    }
    return sum;
  }
}
