package dev.rotable.ingest.read;

import dev.rotable.ingest.cleanse.value.WrittenTime;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.HashSet;
import java.util.Set;

/**
 * Signs that a spreadsheet read a column's dates in the wrong order. It then converts those that it
 * can, with day and month swapped, and leaves the others as text. So the text dates all have days
 * above 12, and the converted ones never do.
 */
final class SwapEvidence {
  /** By chance, so many different dates all have days up to 12 in one column of 70,000. */
  private static final int CONVINCING_DATES = 12;

  /** Dates that are all the first of a month have low days for another reason. */
  private static final int CONVINCING_DAYS = 4;

  private final Set<LocalDate> converted = new HashSet<>();
  private long texts;
  private boolean isRefuted;

  void addConverted(LocalDateTime time) {
    isRefuted |= time.getDayOfMonth() > 12;
    if (!isRefuted && time.getDayOfMonth() != time.getMonthValue()) {
      converted.add(time.toLocalDate());
    }
  }

  void addText(WrittenTime.Numeric date) {
    texts++;
    isRefuted |= date.monthFirst() != null && date.dayFirst() != null;
  }

  boolean isSuspected() {
    return !isRefuted && texts >= 2 && converted.size() >= 2;
  }

  boolean isConvincing() {
    return isSuspected()
        && converted.size() >= CONVINCING_DATES
        && texts >= CONVINCING_DAYS
        && converted.stream().map(LocalDate::getDayOfMonth).distinct().count() >= CONVINCING_DAYS;
  }
}
