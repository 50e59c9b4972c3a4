package dev.rotable.ingest.internal.identity;

import static java.util.Comparator.naturalOrder;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.Lists;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Puts together the MAFs that are one event: the lines of a work order, the shifts of a stop, and a
 * charge with its credit. The failure counts once, and the hours and costs add up.
 */
final class WorkLines {
  /** After a longer pause, a work order may be a standing one that covers many failures. */
  static final int MOST_DAYS_BETWEEN_LINES = 30;

  private static final int MOST_DAYS_TO_A_CREDIT = 360;

  /** One shift may end at 05:59 and the next begin at 06:00. */
  private static final Duration HANDOVER = Duration.ofMinutes(1);

  /** A line is compared with this many of the latest events of its order. */
  private static final int MOST_COMPARED = 200;

  private static final List<String> AMOUNTS = List.of("man_hours", "awp_hours", "material_cost");

  /** By their values, so that the order in which they were loaded cannot matter. */
  private static final Comparator<Line> IN_TURN =
      Comparator.comparing(WorkLines::isCredit)
          .thenComparing(Line::time)
          .thenComparing(line -> line.part() == null)
          .thenComparingInt(line -> -line.count(line, true))
          .thenComparing(line -> line.content().toString());

  private WorkLines() {}

  static List<Event> events(List<Line> lines) {
    if (lines.size() == 1) {
      return List.of(event(lines));
    }
    Map<Object, List<Line>> related = new LinkedHashMap<>();
    lines.forEach(line -> related.computeIfAbsent(bond(line), b -> new ArrayList<>()).add(line));
    List<Event> events = new ArrayList<>();
    for (List<Line> own : related.values()) {
      own.sort(IN_TURN);
      Line any = own.get(0);
      List<List<Line>> grouped =
          any.key() != null || own.size() == 1
              ? List.of(own)
              : any.has("jcn") ? ofOrder(own) : ofStops(own);
      grouped.forEach(one -> events.add(event(one)));
    }
    return events;
  }

  /** Equal for lines that may be of one event. */
  private static Object bond(Line line) {
    if (line.key() != null) {
      return line.key();
    }
    if (line.id() != null || SameWork.isNavyForm(line)) {
      return line;
    }
    return line.has("jcn")
        ? List.of(requireNonNull(line.plain("jcn")))
        : Arrays.asList(line.get("aircraft"), line.part());
  }

  static boolean isCredit(Line line) {
    return line.amount("quantity") < 0
        || line.amount("material_cost") < 0
        || line.amount("man_hours") < 0;
  }

  /** Whether the second began as the first ended. */
  private static boolean follows(Line first, Line second) {
    return first.get("completed_at") instanceof LocalDateTime end
        && end.isAfter(first.time())
        && !second.time().isBefore(end)
        && !second.time().isAfter(end.plus(HANDOVER));
  }

  /** Lines that name no part, as labour lines often do, go with one that does. */
  private static List<List<Line>> ofOrder(List<Line> lines) {
    List<List<Line>> events = new ArrayList<>();
    for (Line line : lines) {
      join(
          events,
          line,
          event ->
              event.stream().limit(MOST_COMPARED).allMatch(other -> mayBeOneEvent(other, line))
                  && (isCredit(line)
                      ? line.daysFrom(event.get(0)) <= MOST_DAYS_TO_A_CREDIT
                      : line.daysFrom(last(event)) <= MOST_DAYS_BETWEEN_LINES));
    }
    return events.stream()
        .flatMap(
            event ->
                event.stream().noneMatch(WorkLines::isCredit) && areUnits(event)
                    ? event.stream().map(List::of)
                    : Stream.of(event))
        .toList();
  }

  private static boolean mayBeOneEvent(Line a, Line b) {
    return SameWork.mayBeOneUnit(a, b)
        && a.agrees(b, "site", "installed_serial_number", "hours_since_install", "hours_since_new")
        && (a.hasSamePart(b) || a.agrees(b, "wuc", "ata", "nomenclature"))
        && (isCredit(b) || WorkDone.sort(a).equals(WorkDone.sort(b)));
  }

  /**
   * Whether each line is a removal of its own, as of twin wheels: nothing shows them to be labour,
   * and they are all alike or each gives a quantity.
   */
  private static boolean areUnits(List<Line> lines) {
    Line first = lines.get(0);
    return lines.stream().allMatch(line -> line.part() != null && WorkDone.isRemoval(line))
        && (lines.stream()
                .allMatch(line -> line.content().equals(first.content()) && !line.has("craft"))
            || lines.stream()
                .allMatch(
                    line ->
                        line.stated().has("quantity")
                            && !line.has("man_hours")
                            && !line.has("craft")));
  }

  /** Rows without a number are one event only if they are one stop, or a charge and its credit. */
  private static List<List<Line>> ofStops(List<Line> lines) {
    List<List<Line>> runs = new ArrayList<>();
    for (Line line : lines) {
      if (!isCredit(line)) {
        join(runs, line, run -> follows(last(run), line) && isSameStop(last(run), line));
      }
    }
    List<List<Line>> events = new ArrayList<>();
    for (List<Line> run : runs) {
      // With dates alone, work that begins on the day that other work ended may be a new fault.
      if (run.stream().anyMatch(Line::hasTimeOfDay) || endsWithinADay(last(run))) {
        events.add(run);
      } else {
        run.forEach(line -> events.add(new ArrayList<>(List.of(line))));
      }
    }
    for (Line credit : lines) {
      if (isCredit(credit)) {
        Lists.reverse(events).stream()
            .filter(event -> event.size() == 1 && reverses(credit, event.get(0)))
            .findFirst()
            .ifPresentOrElse(event -> event.add(credit), () -> events.add(List.of(credit)));
      }
    }
    return events;
  }

  private static Line last(List<Line> lines) {
    return lines.get(lines.size() - 1);
  }

  private static boolean endsWithinADay(Line line) {
    return line.get("completed_at") instanceof LocalDateTime end
        && !end.toLocalTime().equals(LocalTime.MIDNIGHT);
  }

  private static boolean isSameStop(Line a, Line b) {
    return a.hasSame(b, "aircraft")
        && mayBeOneEvent(a, b)
        && a.agrees(b, "malfunction")
        && (a.hasSamePart(b) || a.agrees(b, "discrepancy", "reason"));
  }

  private static boolean reverses(Line credit, Line charge) {
    boolean isOpposite =
        credit.has("material_cost")
            ? credit.amount("material_cost") == -charge.amount("material_cost")
            : credit.amount("quantity") == -charge.amount("quantity");
    return isOpposite
        && !isCredit(charge)
        && !charge.day().isAfter(credit.day())
        && charge.daysFrom(credit) <= MOST_DAYS_TO_A_CREDIT
        && (charge.hasSamePart(credit) || charge.hasSame(credit, "discrepancy"))
        && mayBeOneEvent(charge, credit);
  }

  /**
   * Adds a line to the latest event that takes it, by choice one of its own part, or starts one.
   */
  private static void join(List<List<Line>> events, Line line, Predicate<List<Line>> takes) {
    Lists.reverse(events).stream()
        .limit(MOST_COMPARED)
        .filter(takes)
        .min(Comparator.comparing(event -> !event.get(0).hasSamePart(line)))
        .ifPresentOrElse(
            event -> event.add(line), () -> events.add(new ArrayList<>(List.of(line))));
  }

  private static Event event(List<Line> lines) {
    Event event = new Event(lines);
    if (lines.size() == 1 && !isCredit(lines.get(0))) {
      return event;
    }
    List<Line> charges = lines.stream().filter(line -> !isCredit(line)).toList();
    for (String column : AMOUNTS) {
      Double sum = sum(lines, column);
      // A credit that is more than its charge reverses something that the log does not have.
      event.set(column, sum == null || sum >= 0 ? sum : charges.isEmpty() ? null : (Object) 0.0);
    }
    event.set("quantity", units(lines, charges));
    charges.stream()
        .filter(WorkDone::isRemoval)
        .findFirst()
        .ifPresent(line -> event.set("action_taken", line.get("action_taken")));
    List<Line> worked = charges.isEmpty() ? lines : charges;
    event.set("in_work_at", times(worked, "in_work_at").min(naturalOrder()).orElse(null));
    event.set("completed_at", times(worked, "completed_at").max(naturalOrder()).orElse(null));
    event.set("updated_at", times(lines, "updated_at").max(naturalOrder()).orElse(null));
    return event;
  }

  /** Labour lines repeat the quantity. The failure stays when its part is credited. */
  private static int units(List<Line> lines, List<Line> charges) {
    int returned = lines.stream().mapToInt(l -> (int) Math.min(0, l.amount("quantity"))).sum();
    if (charges.isEmpty()) {
      return returned < 0 ? 0 : (int) lines.get(0).amount("quantity");
    }
    IntSummaryStatistics taken =
        charges.stream().mapToInt(line -> (int) line.amount("quantity")).summaryStatistics();
    int units = returned < 0 && areUnits(charges) ? (int) taken.getSum() : taken.getMax();
    return Math.max(Math.min(1, units), units + returned);
  }

  /**
   * A file that changes an amount of some day, and does not say for which craft, restates that day:
   * it may give one row for the whole order where an earlier file gave its lines.
   */
  private static @Nullable Double sum(List<Line> lines, String column) {
    Map<LocalDate, Row> restated = new HashMap<>();
    for (Line line : lines) {
      Row corrector = line.account().corrector(column);
      if (corrector != null && corrector.get("craft") == null) {
        restated.merge(line.day(), corrector, BinaryOperator.maxBy(Row.BY_LOAD));
      }
    }
    return lines.stream()
        .filter(line -> line.has(column))
        .filter(
            line -> {
              Row since = restated.get(line.day());
              return since == null
                  || isCredit(line)
                  || line.isIn(since.extract())
                  || Row.BY_LOAD.compare(line.latest(), since) > 0;
            })
        .map(line -> BigDecimal.valueOf(line.amount(column)))
        .reduce(BigDecimal::add)
        .map(BigDecimal::doubleValue)
        .orElse(null);
  }

  private static Stream<LocalDateTime> times(List<Line> lines, String column) {
    return lines.stream()
        .filter(line -> line.has(column))
        .map(line -> (LocalDateTime) requireNonNull(line.get(column)));
  }
}
