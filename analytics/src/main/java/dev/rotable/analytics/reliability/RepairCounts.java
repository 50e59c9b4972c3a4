package dev.rotable.analytics.reliability;

import dev.rotable.analytics.job.Induction;
import dev.rotable.analytics.rules.Disposition;
import org.jspecify.annotations.Nullable;

/**
 * What some inductions add up to, in units. Times are of the {@code timed} ones: those closed with
 * a completion time. A share of the time is null if no induction tells it.
 */
record RepairCounts(
    long inductions,
    long repairs,
    long bcms,
    long timed,
    long turnaroundSeconds,
    @Nullable Long processingSeconds,
    @Nullable Long awaitingPartsSeconds) {

  static RepairCounts of(Induction induction, long units) {
    Induction.Turnaround time = induction.turnaround();
    return new RepairCounts(
        units,
        induction.disposition() == Disposition.REPAIRED ? units : 0,
        induction.disposition() == Disposition.BCM ? units : 0,
        time == null ? 0 : units,
        time == null ? 0 : time.seconds() * units,
        time == null || time.processingSeconds() == null ? null : time.processingSeconds() * units,
        time == null || time.awaitingPartsSeconds() == null
            ? null
            : time.awaitingPartsSeconds() * units);
  }

  RepairCounts plus(RepairCounts other) {
    return new RepairCounts(
        inductions + other.inductions,
        repairs + other.repairs,
        bcms + other.bcms,
        timed + other.timed,
        turnaroundSeconds + other.turnaroundSeconds,
        plus(processingSeconds, other.processingSeconds),
        plus(awaitingPartsSeconds, other.awaitingPartsSeconds));
  }

  private static @Nullable Long plus(@Nullable Long a, @Nullable Long b) {
    if (a == null || b == null) {
      return a == null ? b : a;
    }
    return a + b;
  }

  @Nullable Double meanDays(@Nullable Long seconds) {
    return seconds == null || timed == 0
        ? null
        : seconds / Induction.Turnaround.SECONDS_A_DAY / timed;
  }
}
