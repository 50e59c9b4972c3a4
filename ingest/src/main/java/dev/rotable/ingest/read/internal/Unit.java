package dev.rotable.ingest.read.internal;

import dev.rotable.ingest.cleanse.Columns;
import java.util.List;
import java.util.Locale;

/** What the numbers of a column stand for, where that is not plain from the column. */
public enum Unit {
  HOURS,
  MINUTES,
  SECONDS,
  /** The cycles of each row. */
  COUNT,
  /** Running totals for each aircraft. */
  METER,
  /** Days since 1970, as Kafka Connect writes dates. */
  EPOCH_DAYS,
  JULIAN,
  /** Dates in which a spreadsheet took the month for the day, or the day for the month. */
  SWAPPED,
  /** Dates that only look swapped. */
  AS_WRITTEN;

  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The column that holds the readings of one whose unit is {@link #METER}. */
  public static String meterOf(String column) {
    return column + "_meter";
  }

  /** The units that a column can be given in. */
  public static List<Unit> of(String column) {
    return switch (Columns.type(column)) {
      case TIME -> List.of(EPOCH_DAYS, JULIAN, SWAPPED, AS_WRITTEN);
      case HOURS ->
          column.equals("flight_hours")
              ? List.of(HOURS, MINUTES, SECONDS, METER)
              : List.of(HOURS, MINUTES, SECONDS);
      case NUMBER -> column.equals("cycles") ? List.of(COUNT, METER) : List.of();
      case IDENTIFIER, FREE_TEXT -> List.of();
    };
  }
}
