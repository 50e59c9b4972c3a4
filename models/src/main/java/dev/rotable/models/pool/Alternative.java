package dev.rotable.models.pool;

import dev.rotable.models.Require;

/** A stock level and a mean turnaround at which to run a pool. */
public record Alternative(int stock, double turnaroundDays) {
  public Alternative {
    Require.nonNegative("stock", stock);
    Require.nonNegative("turnaround days", turnaroundDays);
  }
}
