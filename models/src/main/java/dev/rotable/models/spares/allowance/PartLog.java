package dev.rotable.models.spares.allowance;

import static java.util.Comparator.comparing;
import static java.util.Comparator.comparingLong;
import static java.util.Comparator.naturalOrder;
import static java.util.Comparator.nullsFirst;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** One part's orders at a site, in order of time. Times are in days. */
final class PartLog {
  /** Ties are broken by content, so that the order of arrival does not matter. */
  private static final Comparator<Event> IN_ORDER =
      comparing(Event::at)
          .thenComparingInt(Event::units)
          .thenComparing(Event::waitDays, nullsFirst(naturalOrder()))
          .thenComparing(
              Event::stay,
              nullsFirst(comparingLong(Event.Stay::seconds).thenComparing(Event.Stay::isBcm)));

  final PartRecord part;
  final Usage usage;
  final double[] at;
  final int[] month;
  final int[] units;

  /** NaN if it is not on record, and infinite if the order was never filled. */
  final double[] waitDays;

  /** Of the unit that was replaced; NaN without a closed induction. */
  final double[] shopDays;

  final boolean[] isBcm;

  /**
   * What each wait counts for in a mean. An order that came in several receipts has a row for each,
   * so rows of one time weigh by their units. Their weights average 1, the weight of a lone row.
   */
  final double[] weight;

  private PartLog(PartRecord part, List<Event> events, Months months, boolean hasWaits) {
    this.part = part;
    Usage sum = Usage.NONE;
    for (Event event : events) {
      sum = sum.plus(Usage.of(event));
    }
    usage = sum;
    events.removeIf(event -> event.kind() == Event.Kind.INDUCTION || event.units() <= 0);
    events.sort(IN_ORDER);
    int orders = events.size();
    at = new double[orders];
    month = new int[orders];
    units = new int[orders];
    waitDays = new double[orders];
    shopDays = new double[orders];
    isBcm = new boolean[orders];
    for (int k = 0; k < orders; k++) {
      Event order = events.get(k);
      Event.Stay stay = order.stay();
      at[k] = days(order.at());
      month[k] = months.of(order.at().toLocalDate());
      units[k] = order.units();
      waitDays[k] = hasWaits && order.waitDays() != null ? order.waitDays() : Double.NaN;
      shopDays[k] = stay == null ? Double.NaN : stay.seconds() / Usage.SECONDS_A_DAY;
      isBcm[k] = stay != null && stay.isBcm();
    }
    weight = weights(at, units);
  }

  private static double[] weights(double[] at, int[] units) {
    double[] weights = new double[at.length];
    int first = 0;
    while (first < at.length) {
      int end = first;
      double total = 0;
      for (; end < at.length && at[end] == at[first]; end++) {
        total += units[end];
      }
      for (int k = first; k < end; k++) {
        weights[k] = units[k] / (total / (end - first));
      }
      first = end;
    }
    return weights;
  }

  /** Of the parts that have a price, in the order of the site's record. */
  static List<PartLog> of(SiteHistory history, Months months) {
    Map<String, List<Event>> byPart = new HashMap<>();
    // Where no order at all was filled, the extract lacks the column.
    boolean hasWaits = false;
    for (Event event : history.events()) {
      byPart.computeIfAbsent(event.partKey(), unused -> new ArrayList<>()).add(event);
      hasWaits |= event.waitDays() != null && Double.isFinite(event.waitDays());
    }
    List<PartLog> logs = new ArrayList<>();
    for (PartRecord part : history.site().parts()) {
      if (part.unitPrice() != null) {
        logs.add(
            new PartLog(
                part, byPart.getOrDefault(part.partKey(), new ArrayList<>()), months, hasWaits));
      }
    }
    return logs;
  }

  static double days(LocalDateTime time) {
    return time.toEpochSecond(ZoneOffset.UTC) / Usage.SECONDS_A_DAY;
  }

  int orders() {
    return at.length;
  }

  int ordersBefore(int firstMonthLeftOut) {
    int count = month.length;
    while (count > 0 && month[count - 1] >= firstMonthLeftOut) {
      count--;
    }
    return count;
  }

  /** Whether a list names the part, so that it is known even if it is never demanded. */
  boolean isListed() {
    return part.allowance() > 0 || part.listing().isForSite();
  }

  boolean isKnown() {
    return isListed() || orders() > 0;
  }

  boolean isRepairable() {
    return part.isRepairable() || usage.inductions() > 0;
  }

  double price() {
    return Objects.requireNonNull(part.unitPrice());
  }

  /** The orders that are known to have waited so long. */
  int waited(double days) {
    int count = 0;
    for (double wait : waitDays) {
      count += wait >= days ? 1 : 0;
    }
    return count;
  }
}
