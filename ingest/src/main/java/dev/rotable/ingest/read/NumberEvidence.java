package dev.rotable.ingest.read;

import dev.rotable.ingest.cleanse.value.Cell;
import dev.rotable.ingest.cleanse.value.DecimalMark;
import dev.rotable.ingest.cleanse.value.WrittenNumber;
import org.jspecify.annotations.Nullable;

/** What the values of one column show about its decimal mark. */
final class NumberEvidence {
  final Tally ambiguous = new Tally();

  private final Tally point = new Tally();
  private final Tally comma = new Tally();
  private boolean hasAmbiguousComma;
  private long values;

  void add(long row, Cell cell) {
    values++;
    WrittenNumber number = WrittenNumber.of(cell);
    if (number.isAmbiguous()) {
      ambiguous.add(row, cell);
      hasAmbiguousComma |= cell.text().indexOf(',') >= 0 && !cell.text().startsWith("$");
    } else if (number.isReadable() && Double.isNaN(number.withComma())) {
      point.add(row, cell);
    } else if (number.isReadable() && Double.isNaN(number.withPoint())) {
      comma.add(row, cell);
    }
  }

  long values() {
    return values;
  }

  /** The mark that the column itself shows, allowing for one stray in eleven. */
  @Nullable DecimalMark shown() {
    if (point.outweighs(comma)) {
      return DecimalMark.POINT;
    }
    return comma.outweighs(point) ? DecimalMark.COMMA : null;
  }

  boolean isMixed() {
    return point.count() > 0 && comma.count() > 0 && shown() == null;
  }

  /** Whether one of the ambiguous values is like 1,234, rather than 1.234 or $1,234. */
  boolean hasAmbiguousComma() {
    return hasAmbiguousComma;
  }

  boolean raisesQuestion() {
    return ambiguous.count() > 0 && shown() == null;
  }
}
