package dev.rotable.studies.internal;

import dev.rotable.cli.settings.Range;

/** The limits on a pool's inputs, and the default that the settings and a scenario share. */
public final class PoolRanges {
  public static final Range DAYS = Range.from(0, 3_650);
  public static final Range UNITS = Range.from(0, 1_000_000);
  public static final int BCM_DELAY_DAYS = 30;

  private PoolRanges() {}
}
