package dev.rotable.ingest.internal.identity;

import dev.rotable.ingest.flow.Key;
import dev.rotable.schemas.RecordKind;
import java.io.Serializable;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.YearMonth;
import org.jspecify.annotations.Nullable;

/** Something that only the whole log can tell, and that a ruling on a few rows may ask for. */
public sealed interface Known {
  Key key();

  /**
   * What a file or batch holds. A producer's single messages have none.
   *
   * @param hasOneReason whether all its rows give the same reason, or none does
   * @param monthlyTotals for how many months it gives totals of hours; 0 if it does not
   */
  record Extent(
      long extract,
      long rows,
      LocalDateTime first,
      LocalDateTime last,
      boolean hasOneReason,
      int monthlyTotals)
      implements Known, Serializable {
    @Override
    public Key key() {
      return Key.of(extract);
    }

    boolean spansDays() {
      return first.toLocalDate().isBefore(last.toLocalDate());
    }

    LocalDate firstDay() {
      return monthlyTotals > 0 ? first.toLocalDate().withDayOfMonth(1) : first.toLocalDate();
    }

    LocalDate lastDay() {
      return monthlyTotals > 0 ? YearMonth.from(last).atEndOfMonth() : last.toLocalDate();
    }
  }

  /**
   * A month in which files may name their records in different ways, as by id and by date alone.
   */
  record MixedMonth(RecordKind kind, LocalDate month) implements Known, Serializable {
    @Override
    public Key key() {
      return Key.of(kind, month);
    }
  }

  /**
   * A spelling of an aircraft that has others.
   *
   * @param aircraft the spelling that it counts under
   * @param resembles one that looks the same, but that the records show to be another aircraft
   */
  record AircraftSpelling(String written, String aircraft, @Nullable String resembles)
      implements Known, Serializable {
    @Override
    public Key key() {
      return Key.of(written);
    }
  }
}
