package dev.rotable.ingest.internal.identity;

import static dev.rotable.ingest.internal.identity.Pairing.Clue.all;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import dev.rotable.ingest.internal.identity.Pairing.Clue;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Which MAFs of different files are accounts of the same work. */
final class SameWork {
  /** A JCN recurs each year, so rows that are further apart are taken for different jobs. */
  private static final int MOST_DAYS_CORRECTED = 180;

  private final List<Line> lines;
  private final Context context;

  /** The days of each file's rows for one order and part. */
  private final ListMultimap<Object, LocalDate> daysOfOrder = ArrayListMultimap.create();

  SameWork(List<Line> lines, Context context) {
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
                new Clue(l -> all(l.get("jcn"), l.part(), l.day()), this::isSameOrder),
                new Clue(l -> all(l.get("jcn"), l.get("aircraft"), l.day()), this::isSameOrder),
                new Clue(
                    l -> all(l.get("jcn"), l.get("aircraft")),
                    (a, b) -> isSameOrder(a, b) && mayHaveNewDate(a, b)),
                new Clue(l -> all(l.get("serial_number"), l.day()), this::isSameDayOfWork),
                new Clue(l -> all(l.day(), l.get("aircraft"), l.part()), this::isSameDayOfWork),
                new Clue(l -> all(l.get("aircraft"), l.day()), this::isSameDayOfWork),
                new Clue(l -> all(l.get("discrepancy"), l.day()), this::isSameDayOfWork)));
  }

  /** A form of the Navy's is a record of its own, however many its job has. */
  static boolean isNavyForm(Line line) {
    return (line.has("level") || line.has("transaction")) && !line.has("craft");
  }

  /** Whether nothing that tells two units or two forms apart differs. */
  static boolean mayBeOneUnit(Line a, Line b) {
    return !a.hasOtherPart(b)
        && a.agrees(
            b, "aircraft", "serial_number", "position", "level", "transaction", "directive");
  }

  private static boolean mayBeOneLine(Line a, Line b) {
    return WorkLines.isCredit(a) == WorkLines.isCredit(b) && a.agrees(b, "craft");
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
        && (isSameFamily(a, b) || mayBeReclassed(a, b));
  }

  /** Where an order's lines have dates of their own, another date is another line. */
  private boolean mayHaveNewDate(Line a, Line b) {
    boolean isKeyed = a.hasSameKey(b);
    return hasOneDay(a)
        && hasOneDay(b)
        && (isKeyed || (a.daysFrom(b) <= MOST_DAYS_CORRECTED && isSameFamily(a, b)))
        && (isKeyed || !context.areInSuccessiveFiles(a, b));
  }

  /** The same aircraft, part and date. Where one of them is not given, more must agree. */
  private boolean isSameDayOfWork(Line a, Line b) {
    if (!a.day().equals(b.day())
        || !mayBeOneLine(a, b)
        || !mayBeOneUnit(a, b)
        || !a.agrees(b, "jcn")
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
    return daysOfOrder.get(orderInFile(line)).size() <= 1;
  }

  private boolean hasOneDay(Line line) {
    return daysOfOrder.get(orderInFile(line)).stream().allMatch(line.day()::equals);
  }

  private static Object orderInFile(Line line) {
    return line.key() != null
        ? List.of(line.latest().extract(), line.key())
        : Arrays.asList(line.latest().extract(), line.get("jcn"), line.part());
  }
}
