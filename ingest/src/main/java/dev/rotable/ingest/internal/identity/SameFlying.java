package dev.rotable.ingest.internal.identity;

import static dev.rotable.ingest.internal.identity.Pairing.Clue.all;
import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toCollection;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.Comparators;
import com.google.common.collect.Iterables;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Lists;
import com.google.common.collect.Sets;
import dev.rotable.ingest.internal.identity.Pairing.Clue;
import dev.rotable.ingest.internal.identity.Ruling.Doubt;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Which flights, totals and meter readings of different files are the same flying. */
record SameFlying(Context context, Consumer<Ruling> out) {

  List<Event> events(List<Line> all) {
    if (all.size() == 1) {
      return Event.eachOf(all);
    }
    List<Line> lines =
        Pairing.of(
            all,
            List.of(
                Clue.CONTENT,
                Clue.ID,
                new Clue(
                    l -> all(l.day(), l.get("aircraft"), l.get("flight_hours")),
                    (a, b) -> !isReading(a) && isSameOccasion(a, b)),
                new Clue(
                    l -> isReading(l) ? all(l.day(), l.get("aircraft")) : null,
                    SameFlying::isSameOccasion),
                new Clue(
                    l -> months(l) > 0 ? all(YearMonth.from(l.day()), l.get("aircraft")) : null,
                    this::isSameTotal)),
            this::doubtTotalOfAFleet);
    Totals totals = new Totals(lines, line -> months(line) > 0);
    List<Line> flights = corrected(totals.others());
    List<Event> events = totals.events(flights, out);
    List<Line> apart =
        events.stream().map(Event::first).filter(line -> !totals.isCounted(line)).toList();
    doubt(apart);
    doubtWiderRows(apart);
    return events;
  }

  static boolean isReading(Line line) {
    return line.has("flight_hours_meter") || line.has("cycles_meter");
  }

  /** One aircraft number at two sites may be two machines, or one that moved. */
  private static boolean isSameSubject(Line a, Line b) {
    return Objects.equals(a.get("aircraft"), b.get("aircraft"))
        && a.agrees(b, "site")
        && (a.has("aircraft") || a.agrees(b, "aircraft_type"))
        && a.has("flight_hours_meter") == b.has("flight_hours_meter");
  }

  private static boolean isSameOccasion(Line a, Line b) {
    return isSameSubject(a, b)
        && a.day().equals(b.day())
        && (a.time().equals(b.time()) || !a.hasTimeOfDay() || !b.hasTimeOfDay());
  }

  /** One file may date a month by its first day, and another by its last. */
  private boolean isSameTotal(Line a, Line b) {
    boolean isNamed = Stream.of("aircraft", "site", "aircraft_type").anyMatch(c -> a.hasSame(b, c));
    boolean isEqual = a.hasSame(b, "flight_hours");
    return isSameSubject(a, b)
        && (isNamed || isEqual)
        && (isEqual || a.day().equals(b.day()) || (months(a) > 1 && months(b) > 1));
  }

  private void doubtTotalOfAFleet(Line a, Line b) {
    if (!a.has("aircraft")
        && !a.hasSame(b, "flight_hours")
        && !a.hasSame(b, "site")
        && b.id() == null) {
      out.accept(
          Doubt.countedOnce(
              a.latest(),
              b.latest(),
              "two files give a type different hours for one month, and name no aircraft"));
    }
  }

  /** For how many months the line's file gives totals; 0 if the line is no month's total. */
  private int months(Line line) {
    return isReading(line)
        ? 0
        : context.extent(line.latest()).map(Known.Extent::monthlyTotals).orElse(0);
  }

  /**
   * Other hours on the same date are a correction, unless the files are logs of different flying.
   */
  private List<Line> corrected(List<Line> lines) {
    return lines.stream()
        .collect(groupingBy(line -> Optional.ofNullable(line.get("aircraft"))))
        .values()
        .stream()
        .flatMap(own -> correctedOfOne(own).stream())
        .toList();
  }

  private List<Line> correctedOfOne(List<Line> lines) {
    Map<List<Long>, Likeness> known = new HashMap<>();
    BiFunction<Line, Line, Likeness> likeness =
        (a, b) ->
            a.has("aircraft") && (a.hasTimeOfDay() || hours(a) + hours(b) > 24)
                ? Likeness.SAME_HOURS
                : known.computeIfAbsent(
                    List.of(a.latest().extract(), b.latest().extract()),
                    files -> Likeness.of(lines, files.get(0), files.get(1)));
    Clue clue =
        new Clue(
            line -> isReading(line) ? null : line.time(),
            (a, b) ->
                isSameSubject(a, b)
                    && (months(a) > 0) == (months(b) > 0)
                    && (likeness.apply(a, b) == Likeness.SAME_HOURS
                        || (likeness.apply(a, b) == Likeness.SAME_DAYS && a.has("aircraft"))));
    return Pairing.of(
        lines,
        List.of(clue),
        (a, b) -> {
          if (likeness.apply(a, b) == Likeness.SAME_DAYS) {
            String why =
                "two files give an aircraft different hours on one day, which may be two flights";
            out.accept(Doubt.countedOnce(a.latest(), b.latest(), why));
          }
        });
  }

  /** How far two files agree on one aircraft's month, over the days that both span. */
  private enum Likeness {
    /** Most days have the same hours in both. */
    SAME_HOURS,
    /** Most days with hours in one have some in the other. */
    SAME_DAYS,
    NONE;

    static Likeness of(List<Line> lines, long file, long other) {
      NavigableSet<LocalDate> days = days(lines, line -> line.isIn(file));
      NavigableSet<LocalDate> others = days(lines, line -> line.isIn(other));
      int common = Sets.intersection(days, others).size();
      if (2 * days(lines, line -> line.isIn(file) && line.isIn(other)).size() >= common) {
        return SAME_HOURS;
      }
      LocalDate from = Comparators.max(days.first(), others.first());
      LocalDate to = Comparators.min(days.last(), others.last());
      int spanned = new TreeSet<>(Sets.union(days, others)).subSet(from, true, to, true).size();
      return 2 * common >= spanned ? SAME_DAYS : NONE;
    }

    private static NavigableSet<LocalDate> days(List<Line> lines, Predicate<Line> test) {
      return lines.stream().filter(test).map(Line::day).collect(toCollection(TreeSet::new));
    }
  }

  /** What is left on one day from two files, or twice for one moment, may still be the same. */
  private void doubt(List<Line> lines) {
    ListMultimap<Object, Line> open = ArrayListMultimap.create();
    for (Line line : lines.stream().sorted(comparing(Line::lead, Row.BY_LOAD)).toList()) {
      LocalDate period = months(line) > 0 ? line.day().withDayOfMonth(1) : line.day();
      List<Line> before = open.get(Arrays.asList(line.get("aircraft"), period, months(line) > 0));
      for (Line other : Iterables.limit(Lists.reverse(before), 50)) {
        String reason = isReading(line) || isReading(other) ? null : whyAlike(other, line);
        if (reason != null && !other.isNamedApart(line)) {
          boolean hasKey = line.has("aircraft") && other.time().equals(line.time());
          boolean isSafe = hasKey && (line.hasTimeOfDay() || months(line) > 0);
          out.accept(
              Doubt.countedTwice(line, other, reason, isSafe ? "departed_at, aircraft" : null));
          before.remove(other);
          break;
        }
      }
      before.add(line);
    }
  }

  /** A meter, a week's total or a fleet's may hold hours that another file gives in detail. */
  private void doubtWiderRows(List<Line> lines) {
    ListMultimap<Optional<Object>, Line> wide = ArrayListMultimap.create();
    for (Line line : lines) {
      boolean isOfAircraft = line.has("flight_hours_meter") || hours(line) > 24;
      if (line.has("aircraft") ? isOfAircraft : months(line) > 0) {
        wide.put(Optional.ofNullable(line.get("aircraft")), line);
      }
    }
    for (Line line : wide.isEmpty() ? List.<Line>of() : lines) {
      Stream.of(Optional.ofNullable(line.get("aircraft")), Optional.empty())
          .flatMap(aircraft -> wide.get(aircraft).stream().limit(50))
          .filter(wider -> line.has("aircraft") && !isReading(line) && mayHold(wider, line))
          .min(comparing(Line::lead, Row.BY_LOAD))
          .ifPresent(
              wider ->
                  out.accept(
                      Doubt.countedTwice(
                          wider, line, "a meter or a total may hold the other row's hours", null)));
    }
  }

  private boolean mayHold(Line wider, Line line) {
    if (wider.sharesAFile(line) || wider.isNamedApart(line)) {
      return false;
    }
    if (!wider.has("aircraft")) {
      return wider.agrees(line, "site", "aircraft_type") && context.overlap(wider, line);
    }
    return context.overlap(wider, line)
        && (isReading(wider)
            || (hours(line) <= 24 && (months(wider) > 0 || wider.daysFrom(line) < 7)));
  }

  private @Nullable String whyAlike(Line a, Line b) {
    if (a.sharesAFile(b)) {
      return a.has("aircraft")
              && (a.hasTimeOfDay() || months(a) > 0)
              && a.content().equals(b.content())
          ? "the rows are alike in every column that is read"
          : null;
    }
    if (!isSameSubject(a, b)) {
      return a.has("aircraft") && a.hasSame(b, "flight_hours")
          ? "two files give an aircraft the same hours at different sites"
          : null;
    }
    return a.hasTimeOfDay()
            && b.hasTimeOfDay()
            && !(a.has("aircraft")
                && a.hasSame(b, "flight_hours")
                && !context.areInSuccessiveFiles(a, b))
        ? null
        : "two files give hours for the same " + (months(a) > 0 ? "month" : "day");
  }

  private static double hours(Line line) {
    return line.amount("flight_hours");
  }
}
