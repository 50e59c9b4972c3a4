package dev.rotable.models.spares.allowance;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Collection;
import java.util.TreeSet;

/** How long a site was observed. */
public final class DaysOnRecord {
  private static final int LONGEST_PAUSE = 90;

  private DaysOnRecord() {}

  /**
   * From the first of these days to the last, without any pause of over 90 days: a stray date or a
   * refit would otherwise thin out every rate.
   */
  public static int of(Collection<LocalDate> active) {
    int days = 0;
    LocalDate previous = null;
    for (LocalDate day : new TreeSet<>(active)) {
      long step = previous == null ? 1 : ChronoUnit.DAYS.between(previous, day);
      days += step > LONGEST_PAUSE ? 1 : (int) step;
      previous = day;
    }
    return days;
  }
}
