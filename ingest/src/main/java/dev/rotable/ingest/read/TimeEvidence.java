package dev.rotable.ingest.read;

import dev.rotable.ingest.cleanse.value.Cell;
import dev.rotable.ingest.cleanse.value.DateOrder;
import dev.rotable.ingest.cleanse.value.WrittenTime;
import java.util.BitSet;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** What the values of one column show about how it writes dates. */
final class TimeEvidence {
  /** Fewer dates than this could be typos, and do not overrule the user's setting. */
  private static final int CONVINCING = 3;

  final Tally monthFirst = new Tally();
  final Tally dayFirst = new Tally();
  final Tally ambiguous = new Tally();
  final Tally julian = new Tally();

  /** Dates such as 24-01-05, which could start with their year. */
  final Tally yearFirst = new Tally();

  final SwapEvidence swap = new SwapEvidence();

  private final BitSet leadingYears = new BitSet();
  private final BitSet trailingYears = new BitSet();
  private final int lastYear = Years.lastPlausible();
  private long values;
  private long numeric;
  private long dotted;

  /** Weighs a value, and passes on its year if it gives one. */
  void add(long row, Cell cell, IntConsumer years) {
    values++;
    WrittenTime written = WrittenTime.of(cell);
    if (written instanceof WrittenTime.Exact exact) {
      years.accept(exact.time().getYear());
      swap.addConverted(exact.time());
    } else if (written instanceof WrittenTime.Julian) {
      julian.add(row, cell);
    } else if (written instanceof WrittenTime.Numeric date) {
      add(row, cell, date, years);
      swap.addText(date);
    }
  }

  private void add(long row, Cell cell, WrittenTime.Numeric date, IntConsumer years) {
    numeric++;
    dotted += cell.text().indexOf('.') == 1 || cell.text().indexOf('.') == 2 ? 1 : 0;
    if (date.yearFirst() != null && date.yearFirst().getYear() <= lastYear) {
      yearFirst.add(row, cell);
      leadingYears.set(date.yearFirst().getYear());
    }
    var yearLast = date.monthFirst() != null ? date.monthFirst() : date.dayFirst();
    if (yearLast == null) {
      return;
    }
    trailingYears.set(yearLast.getYear());
    years.accept(yearLast.getYear());
    if (date.isAmbiguous()) {
      ambiguous.add(row, cell);
    } else if (date.dayFirst() == null) {
      monthFirst.add(row, cell);
    } else if (date.monthFirst() == null) {
      dayFirst.add(row, cell);
    }
  }

  long values() {
    return values;
  }

  /** Whether some value cannot be read without knowing the column's notation. */
  boolean raisesQuestion() {
    return numeric > 0 || julian.count() > 0;
  }

  /** The order that the column itself shows, allowing for one typo in eleven. */
  @Nullable DateOrder shown() {
    if (seemsYearFirst()) {
      return null;
    }
    if (monthFirst.outweighs(dayFirst)) {
      return DateOrder.MDY;
    }
    return dayFirst.outweighs(monthFirst) ? DateOrder.DMY : null;
  }

  /** Whether the column shows beyond doubt that it is not in this order. */
  boolean refutes(DateOrder order) {
    return shown() != null
        && switch (order) {
          case MDY -> monthFirst.count() == 0 && dayFirst.count() >= CONVINCING;
          case DMY -> dayFirst.count() == 0 && monthFirst.count() >= CONVINCING;
          case YMD -> numeric - yearFirst.count() >= Math.max(CONVINCING, numeric / 2);
        };
  }

  /** Whether the dates that depend on an order are strays, a tenth of the column at most. */
  boolean isMostlyUnaffected() {
    return numeric * 10 <= values;
  }

  boolean isMixed() {
    return monthFirst.count() > 0 && dayFirst.count() > 0 && shown() == null;
  }

  /** In 24-01-05, 24-01-06, 24-02-17 it is the last number that varies as days do. */
  boolean seemsYearFirst() {
    return yearFirst.count() * 10 > numeric * 9
        && (trailingYears.isEmpty() || span(trailingYears) > span(leadingYears) + 1);
  }

  /** Dates with dots are written day first wherever they are used. */
  boolean isDotted() {
    return numeric > 0 && dotted == numeric;
  }

  private static int span(BitSet years) {
    return years.length() - years.nextSetBit(0);
  }
}
