package dev.rotable.ingest.internal.identity;

import static java.util.stream.Collectors.groupingBy;

import com.google.common.collect.Comparators;
import dev.rotable.schemas.RecordKind;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Gathers all that is {@link Known} from a glance at each row of the log, in any order. */
public final class Overview {
  private final Map<Long, Span> spans = new HashMap<>();
  private final Set<Naming> namings = new HashSet<>();
  private final Tails tails = new Tails();

  private record Naming(
      RecordKind kind, int year, int month, Glance.Shape shape, long extract, boolean isMessage) {}

  public void add(Glance row) {
    tails.add(row);
    LocalDateTime time = row.time();
    if (time != null) {
      namings.add(
          new Naming(
              row.kind(),
              time.getYear(),
              time.getMonthValue(),
              row.shape(),
              row.extract(),
              row.isMessage()));
      if (!row.isMessage()) {
        spans.computeIfAbsent(row.extract(), unused -> new Span(row.kind())).add(row, time);
      }
    }
  }

  /** Adds the rows that another has seen, which is not to be used again. */
  public Overview plus(Overview other) {
    other.spans.forEach((extract, span) -> spans.merge(extract, span, Span::plus));
    namings.addAll(other.namings);
    tails.add(other.tails);
    return this;
  }

  public Set<Known> known() {
    Set<Known> known = new HashSet<>();
    spans.forEach((extract, span) -> known.add(span.extent(extract)));
    namings.stream()
        .collect(groupingBy(n -> new Known.MixedMonth(n.kind, LocalDate.of(n.year, n.month, 1))))
        .forEach(
            (month, own) -> {
              if (isMixed(own)) {
                known.add(month);
              }
            });
    tails.spellings(
        extract -> spans.containsKey(extract) && spans.get(extract).monthlyTotals() > 0,
        known::add);
    return known;
  }

  /** Two logs may also each have their own job numbers for the same work. */
  private static boolean isMixed(List<Naming> month) {
    Naming first = month.get(0);
    boolean hasTwoFiles = month.stream().anyMatch(naming -> naming.extract != first.extract);
    return month.stream().allMatch(naming -> naming.shape.equals(first.shape))
        ? hasTwoFiles && first.shape.equals(Glance.Shape.BY_JOB)
        : hasTwoFiles || month.stream().anyMatch(Naming::isMessage);
  }

  /** The days and reasons of one extract. */
  private static final class Span {
    private final RecordKind kind;
    private final Set<LocalDate> days = new HashSet<>();
    private final Set<@Nullable String> someReasons = new HashSet<>();
    private LocalDateTime first = LocalDateTime.MAX;
    private LocalDateTime last = LocalDateTime.MIN;
    private long rows;
    private boolean exceedsADay;

    Span(RecordKind kind) {
      this.kind = kind;
    }

    void add(Glance row, LocalDateTime time) {
      rows++;
      reach(time, time);
      if (someReasons.size() < 2) {
        someReasons.add(row.reason());
      }
      if (kind == RecordKind.FLIGHT) {
        days.add(time.toLocalDate());
        exceedsADay |= row.exceedsADay();
      }
    }

    Span plus(Span other) {
      rows += other.rows;
      reach(other.first, other.last);
      someReasons.addAll(other.someReasons);
      days.addAll(other.days);
      exceedsADay |= other.exceedsADay;
      return this;
    }

    private void reach(LocalDateTime from, LocalDateTime to) {
      first = Comparators.min(first, from);
      last = Comparators.max(last, to);
    }

    Known.Extent extent(long extract) {
      return new Known.Extent(extract, rows, first, last, someReasons.size() == 1, monthlyTotals());
    }

    /**
     * Totals have one date in each month. A few flights may have that too, so the dates must all be
     * the same day of the month, or else the hours too many for a day. One date alone may be of a
     * week's total, unless it is the month's first or last.
     */
    int monthlyTotals() {
      long months = days.stream().map(YearMonth::from).distinct().count();
      boolean areEnds =
          days.stream().allMatch(day -> day.getDayOfMonth() == 1)
              || days.stream().allMatch(day -> day.getDayOfMonth() == day.lengthOfMonth());
      boolean areTotals = months > 1 ? areEnds || exceedsADay : areEnds && exceedsADay;
      return months == days.size() && areTotals ? (int) months : 0;
    }
  }
}
