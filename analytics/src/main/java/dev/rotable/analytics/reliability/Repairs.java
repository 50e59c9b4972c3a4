package dev.rotable.analytics.reliability;

import dev.rotable.analytics.Operations;
import dev.rotable.analytics.Results;
import dev.rotable.analytics.job.Action;
import dev.rotable.analytics.job.Induction;
import dev.rotable.analytics.rules.Disposition;
import java.time.LocalDate;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What each site's shop did with each part in each month. The views sum the rows over windows. */
public final class Repairs {
  private Repairs() {}

  public static void write(Operations operations, Results results) {
    results.stage(
        "repair",
        operations.actions().flatMap(Month.class, Month::of).presum(Month::slot, Month::plus));
  }

  private record Slot(@Nullable String site, String partKey, LocalDate month) {}

  /**
   * Inductions in units. Times are of the {@code timed} ones: those closed with a completion time.
   * A share of the time is null if no induction tells it.
   */
  private record Month(
      @Nullable String site,
      String partKey,
      LocalDate month,
      long inductions,
      long repairs,
      long bcms,
      long timed,
      long turnaroundSeconds,
      @Nullable Long processingSeconds,
      @Nullable Long awaitingPartsSeconds) {

    static void of(Action action, Consumer<Month> out) {
      String partKey = action.placement().partKey();
      Induction induction = action.induction();
      if (induction == null || partKey == null) {
        return;
      }
      long units = action.maf().quantity();
      Induction.Turnaround time = induction.turnaround();
      out.accept(
          new Month(
              action.placement().site(),
              partKey,
              action.maf().month(),
              units,
              induction.disposition() == Disposition.REPAIRED ? units : 0,
              induction.disposition() == Disposition.BCM ? units : 0,
              time == null ? 0 : units,
              time == null ? 0 : time.seconds() * units,
              time == null ? null : times(time.processingSeconds(), units),
              time == null ? null : times(time.awaitingPartsSeconds(), units)));
    }

    Slot slot() {
      return new Slot(site, partKey, month);
    }

    Month plus(Month other) {
      return new Month(
          site,
          partKey,
          month,
          inductions + other.inductions,
          repairs + other.repairs,
          bcms + other.bcms,
          timed + other.timed,
          turnaroundSeconds + other.turnaroundSeconds,
          sum(processingSeconds, other.processingSeconds),
          sum(awaitingPartsSeconds, other.awaitingPartsSeconds));
    }

    private static @Nullable Long times(@Nullable Long seconds, long units) {
      return seconds == null ? null : seconds * units;
    }

    private static @Nullable Long sum(@Nullable Long a, @Nullable Long b) {
      if (a == null || b == null) {
        return a == null ? b : a;
      }
      return a + b;
    }
  }
}
