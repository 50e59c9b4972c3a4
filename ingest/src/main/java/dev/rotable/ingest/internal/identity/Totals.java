package dev.rotable.ingest.internal.identity;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Counts hours once where one file gives the total of a month or a day, and another its flights.
 * The flights count, and the total adds only the hours that they lack.
 */
final class Totals {
  /** A total may be rounded by this many hours, or by this share if that is more. */
  private static final double ROUNDING_HOURS = 0.5;

  private static final double ROUNDING_SHARE = 0.002;

  private final List<Line> lines;
  private final Predicate<Line> isMonthly;

  /** The totals, each with the lines that it covers. A fleet's come after those of its aircraft. */
  private final Map<Line, List<Line>> covered = new LinkedHashMap<>();

  Totals(List<Line> lines, Predicate<Line> isMonthly) {
    this.lines = lines;
    this.isMonthly = isMonthly;
    if (lines.stream().allMatch(line -> line.isIn(lines.get(0).latest().extract()))) {
      return;
    }
    Map<Object, List<Line>> byMonth = lines.stream().collect(groupingBy(line -> in(null, line)));
    Map<Object, List<Line>> byDay =
        lines.stream().collect(groupingBy(line -> in(line.day(), line)));
    List<Line> candidates =
        lines.stream()
            .filter(
                line -> line.id() == null && !SameFlying.isReading(line) && !line.hasTimeOfDay())
            .sorted(
                comparing((Line line) -> !line.has("aircraft"))
                    .thenComparing(Line::lead, Row.BY_LOAD))
            .toList();
    for (Line total : candidates) {
      if (total.has("aircraft")) {
        if (isOnAnEnd(total)) {
          coverMonth(total, inOtherFiles(total, byMonth.getOrDefault(in(null, total), List.of())));
        }
        coverIfEqual(
            total, inOtherFiles(total, byDay.getOrDefault(in(total.day(), total), List.of())));
      } else if (isMonthly.test(total)) {
        List<Line> fleet =
            inOtherFiles(total, lines).stream()
                .filter(line -> line.agrees(total, "site", "aircraft_type"))
                .filter(line -> line.has("aircraft") || !isMonthly.test(line))
                .toList();
        coverIfEqual(total, fleet);
      }
    }
  }

  private static Object in(@Nullable LocalDate day, Line line) {
    return Arrays.asList(day, line.get("aircraft"));
  }

  private List<Line> inOtherFiles(Line total, List<Line> near) {
    return near.stream()
        .filter(line -> !line.sharesAFile(total) && !SameFlying.isReading(line) && !isCounted(line))
        .toList();
  }

  /** A file of monthly totals needs no equal sum, as the log of flights may begin in mid-month. */
  private void coverMonth(Line total, List<Line> month) {
    List<Line> flights = month.stream().filter(isMonthly.negate()).toList();
    List<Line> atItsSite = flights.stream().filter(line -> line.agrees(total, "site")).toList();
    coverIfEqual(total, flights);
    if (isMonthly.test(total)
        && !atItsSite.isEmpty()
        && atItsSite.stream().allMatch(line -> line.amount("flight_hours") <= 24)) {
      covered.putIfAbsent(total, atItsSite);
    }
  }

  /** A total that is not known for one must add up exactly. */
  private void coverIfEqual(Line total, List<Line> parts) {
    double slack = isMonthly.test(total) ? rounding(total) : 0.001;
    if (parts.size() > 1 && Math.abs(rest(total, parts, "flight_hours")) <= slack) {
      covered.putIfAbsent(total, parts);
    }
  }

  private boolean isOnAnEnd(Line line) {
    int day = line.day().getDayOfMonth();
    return isMonthly.test(line) || day == 1 || day == line.day().lengthOfMonth();
  }

  boolean isCounted(Line line) {
    return covered.containsKey(line);
  }

  /** The lines that are not totals of others. */
  List<Line> others() {
    return lines.stream().filter(line -> !isCounted(line)).toList();
  }

  /** The events of those lines, once they have revised one another, and what the totals add. */
  List<Event> events(List<Line> flights, Consumer<Ruling> out) {
    Map<Line, Event> events = new LinkedHashMap<>();
    flights.forEach(line -> events.put(line, new Event(List.of(line))));
    covered.forEach(
        (total, all) -> {
          List<Line> parts = all.stream().filter(events::containsKey).toList();
          double rest = rest(total, parts, "flight_hours");
          boolean hasMore = parts.isEmpty() || rest > rounding(total);
          parts.forEach(
              part -> share(total, parts, hasMore, part, requireNonNull(events.get(part))));
          if (hasMore) {
            events.put(total, remainder(total, parts));
          } else {
            requireNonNull(events.get(parts.get(0))).standFor(total);
          }
        });
    return List.copyOf(events.values());
  }

  /** Flights keep what only the total says: their site and type, and their share of its cycles. */
  private static void share(Line total, List<Line> parts, boolean hasMore, Line part, Event event) {
    Stream.of("site", "aircraft_type")
        .filter(column -> !part.has(column) && total.has(column))
        .forEach(column -> event.set(column, total.get(column)));
    double hours = hasMore ? total.amount("flight_hours") : sum(parts, "flight_hours");
    if (total.has("cycles") && hours > 0 && parts.stream().noneMatch(line -> line.has("cycles"))) {
      event.set("cycles", total.amount("cycles") * part.amount("flight_hours") / hours);
    }
  }

  private static Event remainder(Line total, List<Line> parts) {
    Event event = new Event(List.of(total));
    double hours = rest(total, parts, "flight_hours");
    event.set("flight_hours", hours);
    event.set("sorties", (int) Math.max(0, rest(total, parts, "sorties")));
    if (total.has("cycles") && !parts.isEmpty()) {
      event.set(
          "cycles",
          parts.stream().anyMatch(line -> line.has("cycles"))
              ? Math.max(0, rest(total, parts, "cycles"))
              : total.amount("cycles") * hours / total.amount("flight_hours"));
    }
    return event;
  }

  private static double rounding(Line total) {
    return Math.max(ROUNDING_HOURS, ROUNDING_SHARE * total.amount("flight_hours"));
  }

  private static double rest(Line total, List<Line> parts, String column) {
    return BigDecimal.valueOf(total.amount(column))
        .subtract(BigDecimal.valueOf(sum(parts, column)))
        .doubleValue();
  }

  private static double sum(List<Line> lines, String column) {
    return lines.stream()
        .map(line -> BigDecimal.valueOf(line.amount(column)))
        .reduce(BigDecimal.ZERO, BigDecimal::add)
        .doubleValue();
  }
}
