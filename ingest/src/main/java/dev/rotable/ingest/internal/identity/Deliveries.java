package dev.rotable.ingest.internal.identity;

import static java.util.Comparator.comparingInt;
import static java.util.stream.Collectors.groupingBy;

import com.google.common.collect.LinkedListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Lists;
import dev.rotable.ingest.internal.identity.Ruling.Doubt;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Divides the rows of one document number into its records. Most are revisions of one requisition,
 * but an order has a line for each part, and a line may arrive in several lots.
 */
public record Deliveries(Context context, Consumer<Ruling> out) {
  /** A military document number is of one item: service, unit, Julian date and serial. */
  private static final Pattern MILITARY = Pattern.compile("[A-Z]\\w{5}\\d[0-3]\\d\\d\\w{4}[A-Z]?");

  /** Whether another part under this number is a correction, and no other line. */
  public static boolean isOfOneItem(@Nullable String document) {
    return document != null && MILITARY.matcher(document).matches();
  }

  /** The rows come oldest first. */
  List<Line> of(List<Row> rows) {
    List<Line> lines = new ArrayList<>();
    // A large order has many lines, so a row is compared with those of its own part first.
    ListMultimap<Object, Line> byPart = LinkedListMultimap.create();
    for (Row row : rows) {
      Line next = new Line(List.of(row), context);
      List<Line> ofPart = byPart.get(String.valueOf(next.part()));
      List<Line> ofItem =
          Stream.concat(
                  Lists.reverse(ofPart).stream().limit(200),
                  Lists.reverse(lines).stream().limit(50))
              .distinct()
              .filter(line -> isSameItem(line, next))
              .toList();
      Line revised =
          ofItem.stream()
              .filter(line -> !areTwoLots(line, next, ofItem.size() > 1))
              .max(comparingInt(line -> line.count(next, true) - line.count(next, false)))
              .orElse(null);
      if (isSumOf(ofItem, next)) {
        Line first = ofItem.get(0);
        ofItem.subList(1, ofItem.size()).forEach(lot -> first.add(lot.rows()));
        lines.removeAll(ofItem.subList(1, ofItem.size()));
        ofPart.removeAll(ofItem.subList(1, ofItem.size()));
        first.add(next.rows());
      } else if (revised == null) {
        lines.add(next);
        ofPart.add(next);
      } else {
        doubt(revised, next, row.origin().equals(rows.get(rows.size() - 1).origin()));
        revised.add(next.rows());
      }
    }
    return lines.size() == 1 ? lines : withoutFilledOrders(lines);
  }

  /** A later export may give one row for all the lots. */
  private static boolean isSumOf(List<Line> lots, Line next) {
    return lots.size() > 1
        && (next.latest().isMessage() || lots.stream().noneMatch(next::sharesAFile))
        && lots.stream().mapToDouble(lot -> lot.amount("quantity")).sum() == next.amount("quantity")
        && lots.stream().allMatch(lot -> lot.has("received_at"))
        && lots.stream().anyMatch(lot -> lot.hasSame(next, "received_at"));
  }

  private static boolean isSameItem(Line a, Line b) {
    if (isSameMessage(a, b) || a.hasSameKey(b)) {
      return true;
    }
    // Each site may number its own orders.
    if (!a.agrees(b, "site") && !a.day().equals(b.day()) && !isOfOneItem(a.id())) {
      return false;
    }
    if (a.has("line") && b.has("line")) {
      return a.hasSame(b, "line");
    }
    return areSideBySide(a, b) ? a.hasSamePart(b) : !a.hasOtherPart(b) || isOfOneItem(a.id());
  }

  /** A producer's key names one row of its table. */
  private static boolean isSameMessage(Line a, Line b) {
    String key = a.latest().messageKey();
    return key != null && !key.isEmpty() && key.equals(b.latest().messageKey());
  }

  /** Whether one file lists both as they stood at one time. */
  private static boolean areSideBySide(Line a, Line b) {
    return a.latest().extract() == b.latest().extract()
        && !b.latest().isMessage()
        && Objects.equals(a.latest().updatedAt(), b.latest().updatedAt());
  }

  private static boolean areTwoLots(Line a, Line b, boolean isSplit) {
    if (isSameMessage(a, b) || a.hasSameKey(b)) {
      return false;
    }
    boolean differInSize = !a.hasSame(b, "quantity");
    if (a.has("received_at") && b.has("received_at")) {
      boolean isDatedRevision =
          b.has("updated_at") && (b.latest().isMessage() || !a.sharesAFile(b));
      return !a.hasSame(b, "received_at")
          && (areSideBySide(a, b) || isSplit || (differInSize && !isDatedRevision));
    }
    return a.has("received_at") != b.has("received_at") && areSideBySide(a, b) && differInSize;
  }

  /**
   * A receipt of part of an order is in doubt only if it is the last row, as none holds the rest.
   */
  private void doubt(Line a, Line b, boolean isLast) {
    if (a.has("updated_at") || b.has("updated_at") || isSameMessage(a, b) || a.hasSameKey(b)) {
      return;
    }
    boolean mayBeAnother =
        areSideBySide(a, b)
            ? !a.hasSame(b, "quantity") || (a.has("received_at") && !b.has("received_at"))
            : !a.agrees(b, "received_at")
                || (!a.has("received_at")
                    && b.has("received_at")
                    && b.amount("quantity") < a.amount("quantity")
                    && isLast);
    if (mayBeAnother) {
      String why = "the later row revises the earlier, but may be another line or lot";
      out.accept(Doubt.countedOnce(a.latest(), b.latest(), why));
    }
  }

  /** A history may list the open order above the lots that filled it. */
  private static List<Line> withoutFilledOrders(List<Line> lines) {
    Map<String, List<Line>> lots =
        lines.stream()
            .filter(line -> line.has("received_at"))
            .collect(groupingBy(line -> line.part() + " " + line.plain("line")));
    List<Line> kept = new ArrayList<>();
    for (Line line : lines) {
      List<Line> own = lots.getOrDefault(line.part() + " " + line.plain("line"), List.of());
      if (!line.has("received_at")
          && own.size() > 1
          && own.stream().mapToDouble(lot -> lot.amount("quantity")).sum()
              == line.amount("quantity")
          && own.stream().allMatch(lot -> Row.BY_LOAD.compare(lot.latest(), line.latest()) > 0)) {
        own.get(0).add(line.rows());
      } else {
        kept.add(line);
      }
    }
    return kept;
  }
}
