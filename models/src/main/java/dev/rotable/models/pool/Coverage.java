package dev.rotable.models.pool;

import java.time.LocalDate;
import java.time.YearMonth;

/** The days that some records of work can be taken to cover. */
public record Coverage(LocalDate first, LocalDate lastBegun, LocalDate lastOnRecord) {

  public static Coverage of(LocalDate begun, LocalDate ended) {
    return new Coverage(begun, begun, later(begun, ended));
  }

  public Coverage plus(Coverage other) {
    return new Coverage(
        first.isBefore(other.first) ? first : other.first,
        later(lastBegun, other.lastBegun),
        later(lastOnRecord, other.lastOnRecord));
  }

  /**
   * The end of the last month in which work began, unless the records stop sooner. Completions
   * beyond that month are there without the demands that came with them.
   */
  public LocalDate last() {
    LocalDate monthEnd = YearMonth.from(lastBegun).atEndOfMonth();
    return lastOnRecord.isBefore(monthEnd) ? lastOnRecord : monthEnd;
  }

  private static LocalDate later(LocalDate a, LocalDate b) {
    return a.isAfter(b) ? a : b;
  }
}
