package dev.rotable.models.spares;

import dev.rotable.models.Require;
import java.util.Map;

/** A rule that sets each item's level at a site without regard to its cost or to other items. */
public sealed interface Policy {
  /**
   * The .25 FLSIP rule: 90% protection on a quarter's demand if that is 1 or more, else one
   * replacement unit of an essential item with at least .25 demands a year.
   */
  record Flsip() implements Policy {}

  /** The least stock that covers the pipeline with this probability. */
  record Protection(double level) implements Policy {
    public Protection {
      Require.that(level > 0 && level < 1, "protection level", level, "> 0 and < 1");
    }
  }

  /**
   * The rule in Hase (1988): consumables fill 85% of the units asked for in 90 days, and
   * repairables have 90% protection on the number away for repair.
   */
  record Avcal() implements Policy {}

  /** Units by reference. An item that is not named has none. */
  record Given(Map<String, Integer> units) implements Policy {
    public Given {
      units = Map.copyOf(units);
      units.forEach((reference, level) -> Require.nonNegative("level of " + reference, level));
    }
  }
}
