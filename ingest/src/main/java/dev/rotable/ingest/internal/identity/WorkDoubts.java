package dev.rotable.ingest.internal.identity;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toCollection;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.Iterables;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Lists;
import dev.rotable.ingest.internal.identity.Ruling.Doubt;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Points out MAFs that count as two events, and may be one. */
record WorkDoubts(Context context, Consumer<Ruling> out) {
  /** Two logs may date one removal by the fault, the work or the paperwork. */
  private static final int NEAR_DAYS = 3;

  /** One unit seldom comes off one aircraft twice within this many days. */
  private static final int NEAR_DAYS_OF_A_UNIT = 31;

  /** An event is compared with this many of those before it. */
  private static final int MOST_COMPARED = 50;

  /** Each event is doubted at most once, so that the pairs say how far the counts could fall. */
  void among(List<Event> events) {
    events.forEach(event -> doubtLongOrder(event.lines()));
    if (events.size() < 2) {
      return;
    }
    ListMultimap<Object, Line> before = ArrayListMultimap.create();
    Set<Line> taken = new HashSet<>();
    for (Line line :
        events.stream()
            .map(Event::first)
            .filter(line -> !WorkLines.isCredit(line))
            .sorted(comparing(Line::time).thenComparing(Line::lead, Row.BY_LOAD))
            .toList()) {
      List<Object> places =
          List.of(List.of("on", String.valueOf(line.get("aircraft"))), String.valueOf(line.part()));
      Ruling doubt = null;
      for (Object place : places) {
        for (Line other : Iterables.limit(Lists.reverse(before.get(place)), MOST_COMPARED)) {
          if (doubt == null && !taken.contains(other)) {
            doubt = between(other, line);
            if (doubt != null) {
              taken.add(other);
              out.accept(doubt);
            }
          }
        }
      }
      places.forEach(place -> before.put(place, line));
    }
  }

  private @Nullable Ruling between(Line a, Line b) {
    boolean isNear = a.daysFrom(b) <= NEAR_DAYS_OF_A_UNIT || a.hasSame(b, "jcn");
    if (!(isNear || isSameAge(a, b))
        || a.isNamedApart(b)
        || !a.agrees(b, "aircraft", "position", "level", "transaction", "directive")
        || !(a.agrees(b, "jcn") || mayBeInTwoLogs(a, b))
        || !WorkDone.family(a).equals(WorkDone.family(b))) {
      return null;
    }
    String reason = a.sharesAFile(b) || a.isTwinMessageOf(b) ? inOneFile(a, b) : inTwoFiles(a, b);
    reason = reason == null ? underOneOrder(a, b) : reason;
    return reason == null ? null : Doubt.countedTwice(a, b, reason, key(a, b));
  }

  private static boolean mayBeInTwoLogs(Line a, Line b) {
    return !a.sharesAFile(b)
        && !SameWork.isNavyForm(a)
        && a.day().equals(b.day())
        && a.hasSame(b, "aircraft")
        && a.hasSamePart(b)
        && a.agrees(b, "serial_number");
  }

  /** A standing order may cover many failures that look like the lines of one. */
  private void doubtLongOrder(List<Line> lines) {
    Line since = lines.get(0);
    for (Line line : lines) {
      boolean isRemoval = line.part() != null && WorkDone.isRemoval(line) && !line.has("craft");
      if (line.has("jcn")
          && line.key() == null
          && !WorkLines.isCredit(line)
          && line.daysFrom(since) > (isRemoval ? NEAR_DAYS : WorkLines.MOST_DAYS_BETWEEN_LINES)) {
        out.accept(
            Doubt.countedOnce(
                since.lead(),
                line.lead(),
                "one work order has both on days far apart, and may be a standing order"));
        since = line;
      }
    }
  }

  private static @Nullable String inOneFile(Line a, Line b) {
    if (a.content().equals(b.content())) {
      return "the rows are alike in every column that is read";
    }
    return a.day().equals(b.day())
            && a.hasSame(b, "serial_number")
            && a.hasSamePart(b)
            && a.hasSame(b, "action_taken")
        ? "one serial number has two such rows on one day"
        : null;
  }

  private @Nullable String underOneOrder(Line a, Line b) {
    if (!a.hasSame(b, "jcn") || SameWork.isNavyForm(a) || !SameWork.mayBeOneUnit(a, b)) {
      return null;
    }
    boolean isSameWork =
        WorkDone.sort(a).equals(WorkDone.sort(b))
            && a.agrees(b, "site", "wuc", "ata", "nomenclature", "hours_since_install");
    if (!isSameWork || a.daysFrom(b) >= 360) {
      return null;
    }
    return a.daysFrom(b) > WorkLines.MOST_DAYS_BETWEEN_LINES
        ? "one work order has both, over %s days apart".formatted(WorkLines.MOST_DAYS_BETWEEN_LINES)
        : "one work order removes the part on two rows";
  }

  private @Nullable String inTwoFiles(Line a, Line b) {
    if (context.areInSuccessiveFiles(a, b)) {
      return null;
    }
    boolean isSameDay = a.day().equals(b.day());
    Line later = Row.BY_LOAD.compare(a.latest(), b.latest()) > 0 ? a : b;
    if (a.hasOtherPart(b)) {
      return isSameDay
              && !SameWork.isNavyForm(a)
              && (a.hasSame(b, "jcn") || a.hasSame(b, "serial_number"))
          ? "two files give the same work different part numbers"
          : null;
    }
    if (!a.agrees(b, "serial_number")) {
      // An export that covers the day would still list the other unit, if that had come off too.
      return isSameDay && a.hasSame(b, "aircraft") && context.surrounds(later, later.time())
          ? "two files give the same aircraft, part and day different serial numbers"
          : null;
    }
    if (isSameDay) {
      boolean hasAClue = a.hasSame(b, "aircraft") || a.hasSamePart(b);
      boolean mayBeOnePlace = a.hasSame(b, "aircraft") || a.agrees(b, "site", "aircraft_type");
      return hasAClue && mayBeOnePlace && isSameSystem(a, b)
          ? "two files have work on the same day, and do not show whether it is the same work"
          : null;
    }
    boolean isSameThing = a.hasSamePart(b) || a.hasSame(b, "discrepancy");
    boolean isSameUnit = a.hasSame(b, "serial_number");
    return isSameThing && (isSameUnit || (a.hasSame(b, "aircraft") && a.daysFrom(b) <= NEAR_DAYS))
        ? "two files have the same %s on different days".formatted(isSameUnit ? "unit" : "work")
        : null;
  }

  private static boolean isSameSystem(Line a, Line b) {
    return Stream.of("wuc", "ata")
        .allMatch(
            column ->
                !(a.get(column) instanceof String one && b.get(column) instanceof String other)
                    || one.regionMatches(0, other, 0, 2));
  }

  private static boolean isSameAge(Line a, Line b) {
    return a.hasSame(b, "serial_number")
        && Stream.of("hours_since_install", "hours_since_new")
            .anyMatch(age -> a.amount(age) > 0 && a.hasSame(b, age));
  }

  /** A key that leaves out the date is safe only if something else marks the one occasion. */
  private static @Nullable String key(Line a, Line b) {
    String occasion =
        Stream.of("jcn", "received_at", "hours_since_new", "hours_since_install")
            .filter(column -> a.hasSame(b, column))
            .filter(column -> !column.startsWith("hours") || isSameAge(a, b))
            .findFirst()
            .orElse(null);
    List<String> what =
        Stream.of("aircraft", "part_number", "niin", "serial_number", "position")
            .filter(column -> a.hasSame(b, column))
            .collect(toCollection(ArrayList::new));
    if (a.part() == null && !"jcn".equals(occasion) && a.hasSame(b, "discrepancy")) {
      what.add("discrepancy");
    }
    boolean isSafe =
        !a.hasOtherPart(b)
            && (a.part() == null) == (b.part() == null)
            && ("jcn".equals(occasion) || (what.size() > 1 && a.agrees(b, "serial_number")));
    return occasion != null && isSafe
        ? Stream.concat(Stream.of(occasion), what.stream()).collect(joining(", "))
        : null;
  }
}
