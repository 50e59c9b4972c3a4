package dev.rotable.cli.pool;

import dev.rotable.cli.settings.Range;

/** The limits on a pool's inputs. */
final class Ranges {
  static final Range DAYS = Range.from(0, 3_650);
  static final Range UNITS = Range.from(0, 1_000_000);

  private Ranges() {}
}
