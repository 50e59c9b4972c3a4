package dev.rotable.analytics.fleet;

import org.jspecify.annotations.Nullable;

/**
 * Hours as whole billionths. Unlike floating point, they add up to the same total in any order, so
 * results do not depend on how records were batched.
 */
public final class Hours {
  private static final double NANOS = 1e9;

  private Hours() {}

  /** Zero for null. */
  public static long toNanos(@Nullable Double hours) {
    return hours == null ? 0 : Math.round(hours * NANOS);
  }

  public static double ofNanos(long nanoHours) {
    return nanoHours / NANOS;
  }
}
