package dev.rotable.models.spares.allowance;

import dev.rotable.models.internal.ObservedDays;
import java.time.LocalDate;
import java.util.Collection;

/** How long a site was observed. */
public final class DaysOnRecord {
  private DaysOnRecord() {}

  /**
   * From the first of these days to the last, without pauses that are improbably long beside the
   * others: a stray date or a refit would otherwise thin out every rate.
   */
  public static int of(Collection<LocalDate> active) {
    return ObservedDays.count(active, day -> false);
  }
}
