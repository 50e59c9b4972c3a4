package dev.rotable.models.internal.life;

import dev.rotable.models.Require;

/**
 * What was seen of some units that shared one fate.
 *
 * @param entryHours their age when the records began to cover them; 0 if they were seen throughout
 * @param hours their age at the end
 */
public record Life(double entryHours, double hours, End end, long units) {

  /** How a life ended. */
  public enum End {
    FAILED,
    /** Failed at some age up to this one, which is too small for the records to resolve. */
    FAILED_BY,
    SUSPENDED
  }

  public Life {
    Require.nonNegative("entry age", entryHours);
    Require.that(hours > entryHours, "age", hours, "above the entry age of " + entryHours);
    Require.that(units > 0, "units", units, "> 0");
  }

  public long events() {
    return end == End.SUSPENDED ? 0 : units;
  }
}
