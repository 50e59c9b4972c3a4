package dev.rotable.analytics.reliability;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import org.jspecify.annotations.Nullable;

/** Sums by month, and from them sums over rolling windows. */
final class Windows<T> {
  /** Stands for the length of the window that holds every month. */
  static final int WHOLE_HISTORY = 0;

  static final int LONGEST = 12;

  private final NavigableMap<Integer, T> months = new TreeMap<>();
  private final BinaryOperator<T> sum;

  Windows(BinaryOperator<T> sum) {
    this.sum = sum;
  }

  /** Months are numbered from the start of year 0. */
  static int month(LocalDate day) {
    return day.getYear() * 12 + day.getMonthValue() - 1;
  }

  static LocalDate firstDay(int month) {
    return LocalDate.of(month / 12, month % 12 + 1, 1);
  }

  void add(int month, T value) {
    months.merge(month, value, sum);
  }

  int firstMonth() {
    return months.firstKey();
  }

  int lastMonth() {
    return months.lastKey();
  }

  /** The months that hold something, of so many that end with this one. */
  Map<Integer, T> within(int lastMonth, int length) {
    return length == WHOLE_HISTORY ? months : months.subMap(lastMonth - length + 1, lastMonth + 1);
  }

  /** The months, up to the last on record, that have something within so many months of them. */
  List<Integer> monthsReached(int length, int lastMonth) {
    List<Integer> reached = new ArrayList<>();
    int next = Integer.MIN_VALUE;
    for (int month : months.keySet()) {
      for (next = Math.max(next, month); next < month + length && next <= lastMonth; next++) {
        reached.add(next);
      }
    }
    return reached;
  }

  /** Visits each window of 1, 3, 6 or 12 months that holds something. */
  void forEach(int lastMonth, Visitor<T> visitor) {
    List<Map.Entry<Integer, T>> held = new ArrayList<>(months.entrySet());
    int latest = 0;
    for (int month : monthsReached(LONGEST, lastMonth)) {
      while (latest + 1 < held.size() && held.get(latest + 1).getKey() <= month) {
        latest++;
      }
      T total = null;
      for (int length = 1, next = latest; length <= LONGEST; length++) {
        if (next >= 0 && held.get(next).getKey() == month - length + 1) {
          total = plus(total, held.get(next--).getValue());
        }
        if (total != null && (length == 1 || length == 3 || length == 6 || length == LONGEST)) {
          visitor.visit(month, length, total);
        }
      }
    }
  }

  private @Nullable T plus(@Nullable T total, @Nullable T value) {
    if (total == null || value == null) {
      return total == null ? value : total;
    }
    return sum.apply(total, value);
  }

  interface Visitor<T> {
    void visit(int month, int length, T total);
  }
}
