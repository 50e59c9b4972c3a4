package dev.rotable.ingest.internal.identity;

import static dev.rotable.ingest.internal.identity.Pairing.Clue.all;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import dev.rotable.ingest.internal.identity.Pairing.Clue;
import dev.rotable.ingest.internal.identity.Ruling.Doubt;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Which MAFs of different files are accounts of the same work. */
final class SameWork {
  /** A JCN recurs each year, so rows that are further apart are taken for different jobs. */
  private static final int MOST_DAYS_CORRECTED = 180;

  private final List<Line> lines;
  private final Context context;
  private final Consumer<Ruling> out;

  /** The days of each file's rows for one order and part. */
  private final ListMultimap<Object, LocalDate> daysOfOrder = ArrayListMultimap.create();

  SameWork(List<Line> lines, Context context, Consumer<Ruling> out) {
    this.out = out;
    this.lines = lines;
    this.context = context;
    for (Line line : lines.size() == 1 ? List.<Line>of() : lines) {
      daysOfOrder.put(orderInFile(line), line.day());
    }
  }

  List<Line> revised() {
    return lines.size() == 1
        ? lines
        : Pairing.of(
            lines,
            List.of(
                Clue.CONTENT,
                Clue.ID,
                new Clue(l -> all(l.key(), l.day()), SameWork::mayBeOneLine),
                new Clue(Line::key, (a, b) -> mayBeOneLine(a, b) && mayHaveNewDate(a, b)),
                new Clue(l -> all(l.plain("jcn"), l.part(), l.day()), this::isSameOrder),
                new Clue(l -> all(l.plain("jcn"), l.get("aircraft"), l.day()), this::isSameOrder),
                new Clue(
                    l -> all(l.plain("jcn"), l.get("aircraft")),
                    (a, b) -> isSameOrder(a, b) && mayHaveNewDate(a, b)),
                new Clue(l -> all(l.plain("serial_number"), l.day()), this::isSameDayOfWork),
                new Clue(l -> all(l.day(), l.get("aircraft"), l.part()), this::isSameDayOfWork),
                new Clue(l -> all(l.get("aircraft"), l.day()), this::isSameDayOfWork),
                new Clue(l -> all(l.get("discrepancy"), l.day()), this::isSameDayOfWork)),
            this::doubt);
  }

  /** A form of the Navy's is a record of its own, however many its job has. */
  static boolean isNavyForm(Line line) {
    return (line.has("level") || line.has("transaction")) && !line.has("craft");
  }

  /** Whether nothing that tells two units or two forms apart differs. */
  static boolean mayBeOneUnit(Line a, Line b) {
    return !a.hasOtherPart(b)
        && a.agrees(b, "aircraft", "serial_number", "level", "transaction", "directive")
        && (a.hasSame(b, "serial_number") || a.agrees(b, "position"));
  }

  /** Labour of another craft, or of the same on another day, is another line. */
  private static boolean mayBeOneLine(Line a, Line b) {
    return WorkLines.isCredit(a) == WorkLines.isCredit(b)
        && a.agrees(b, "craft")
        && (!a.hasSame(b, "craft") || a.agrees(b, "in_work_at"));
  }

  private void doubt(Line a, Line b) {
    if (a.hasSameKey(b) || b.id() != null) {
      return;
    }
    boolean isNumbered = a.get("aircraft") instanceof String name && name.matches("\\d+");
    if (a.hasSame(b, "craft")
        && !a.agrees(b, "man_hours")
        && !a.has("in_work_at")
        && !context.surrounds(b, b.time())) {
      out.accept(
          Doubt.countedOnce(
              a.latest(),
              b.latest(),
              "the later row revises a craft's hours, but may be more labour"));
    } else if (isNumbered
        && !a.agrees(b, "site")
        && !a.hasSame(b, "serial_number")
        && !a.hasSame(b, "jcn")) {
      out.accept(
          Doubt.countedOnce(
              a.latest(),
              b.latest(),
              "the sites differ, and each may have its own machine of that number"));
    } else if (a.latest().isMessage()
        && b.latest().isMessage()
        && !a.hasSame(b, "serial_number")
        && !a.agrees(b, "man_hours", "hours_since_install", "discrepancy")) {
      out.accept(
          Doubt.countedOnce(
              a.latest(),
              b.latest(),
              "the later message revises the earlier, but may be more work"));
    }
  }

  /** The same number and part. An order's only row may correct anything else, even its aircraft. */
  private boolean isSameOrder(Line a, Line b) {
    boolean isCorrected =
        isOnlyRow(a)
            && isOnlyRow(b)
            && !isNavyForm(a)
            && !a.hasOtherPart(b)
            && a.day().equals(b.day())
            && (a.agrees(b, "aircraft") || a.agrees(b, "site"));
    return a.hasSame(b, "jcn")
        && mayBeOneLine(a, b)
        && (isCorrected || mayBeOneUnit(a, b))
        && (isSameFamily(a, b) || mayBeReclassed(a, b) || isRecoded(a, b));
  }

  /** A job's only form in each file, alike in all but its codes for what was done and why. */
  private boolean isRecoded(Line a, Line b) {
    return isOnlyRow(a)
        && isOnlyRow(b)
        && (a.hasSame(b, "transaction") || a.hasSame(b, "level"))
        && a.time().equals(b.time())
        && a.count(b, false) == (a.agrees(b, "malfunction") ? 1 : 2)
        && !WorkDone.family(b).equals("Q");
  }

  /** Where an order's lines have dates of their own, another date is another line. */
  private boolean mayHaveNewDate(Line a, Line b) {
    boolean isKeyed = a.hasSameKey(b);
    return hasOneDay(a)
        && hasOneDay(b)
        && (isKeyed || (a.daysFrom(b) <= MOST_DAYS_CORRECTED && isSameFamily(a, b)))
        && ((isKeyed && !a.hasSame(b, "jcn")) || !context.areInSuccessiveFiles(a, b));
  }

  /** The same aircraft, part and date. Where one of them is not given, more must agree. */
  private boolean isSameDayOfWork(Line a, Line b) {
    if (!a.day().equals(b.day())
        || !mayBeOneLine(a, b)
        || !mayBeOneUnit(a, b)
        || !(a.agrees(b, "jcn") || isOneUnitInTwoLogs(a, b))
        || areTwoFaultsOfADay(a, b)
        || endsBefore(a, b)
        || endsBefore(b, a)
        || (a.hasTimeOfDay() && b.hasTimeOfDay() && context.areInSuccessiveFiles(a, b))) {
      return false;
    }
    boolean hasSameText = a.hasSame(b, "discrepancy");
    boolean isSameUnit = a.hasSame(b, "serial_number");
    boolean isSamePlace =
        a.hasSame(b, "aircraft")
            || (a.agrees(b, "site", "aircraft_type")
                && (a.has("aircraft") == b.has("aircraft")
                    || (isSameUnit && a.hasSamePart(b))
                    || (hasSameText && a.count(b, false) == 0)));
    boolean isSameThing =
        a.hasSamePart(b)
            || isSameUnit
            || (a.agrees(b, "nomenclature") && hasSameText)
            || (a.agrees(b, "wuc", "ata") && a.hasSame(b, "nomenclature"))
            || (a.part() == null
                && b.part() == null
                && a.agrees(b, "wuc", "ata", "nomenclature", "discrepancy"));
    return isSamePlace
        && isSameThing
        && (isSameFamily(a, b)
            || (mayBeReclassed(a, b) && (hasSameText || (givesReasons(a) && givesReasons(b)))));
  }

  /** A technical log and a shop's may each have a number of its own for one removal. */
  private boolean isOneUnitInTwoLogs(Line a, Line b) {
    return a.hasSame(b, "serial_number")
        && a.hasSamePart(b)
        && !isNavyForm(a)
        && isOnlyRow(a)
        && isOnlyRow(b);
  }

  private static boolean areTwoFaultsOfADay(Line a, Line b) {
    return a.hasTimeOfDay()
        && b.hasTimeOfDay()
        && !a.hasSame(b, "serial_number")
        && !a.hasSame(b, "jcn")
        && !a.agrees(b, "discrepancy")
        && Duration.between(a.time(), b.time()).abs().toHours() >= 1;
  }

  /** Work that ended before other work began is not that work. */
  private static boolean endsBefore(Line a, Line b) {
    return a.get("completed_at") instanceof LocalDateTime end
        && end.isAfter(a.time())
        && !end.isAfter(b.time())
        && b.has("completed_at");
  }

  private static boolean isSameFamily(Line a, Line b) {
    return WorkDone.family(a).equals(WorkDone.family(b));
  }

  /**
   * An inspection may turn out a repair. Fitting a part and repairing it in a shop are more work.
   */
  private static boolean mayBeReclassed(Line a, Line b) {
    return Stream.of(a, b).noneMatch(l -> isNavyForm(l) || WorkDone.family(l).matches("[1-9Q]"));
  }

  /** A file with one reason throughout is a log of that sort of work alone. */
  private boolean givesReasons(Line line) {
    return context.extent(line.latest()).filter(file -> !file.hasOneReason()).isPresent();
  }

  private boolean isOnlyRow(Line line) {
    return !line.latest().isMessage() && daysOfOrder.get(orderInFile(line)).size() <= 1;
  }

  private boolean hasOneDay(Line line) {
    return (line.key() != null || !line.latest().isMessage())
        && daysOfOrder.get(orderInFile(line)).stream().allMatch(line.day()::equals);
  }

  private static Object orderInFile(Line line) {
    return line.key() != null
        ? List.of(line.latest().extract(), line.key())
        : Arrays.asList(line.latest().extract(), line.plain("jcn"), line.part());
  }
}
