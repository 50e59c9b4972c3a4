package dev.rotable.synthetic;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;

/** Types part numbers. Nothing stops a slip from spelling another real part. */
final class Typist {
  /** The share of slips that copy the part's last one, as from an earlier form. */
  private static final double HABIT = 0.25;

  /** The share of fresh slips that have a second slip on top. */
  private static final double DOUBLE_SLIP = 0.08;

  /** What was typed, and the name of the damage, which is empty if there is none. */
  record Typed(String text, String damage) {
    static final Typed NOTHING = new Typed("", "");
  }

  private final Chance chance;
  private final double errorRate;
  private final Supplier<Misspelling> kinds;
  private final Map<String, Typed> lastSlips = new HashMap<>();

  Typist(Chance chance, double errorRate) {
    this.chance = chance;
    this.errorRate = errorRate;
    kinds = Misspelling.drawnBy(chance);
  }

  Typed type(String number) {
    if (!chance.of(errorRate)) {
      return new Typed(number, "");
    }
    Typed typed = lastSlips.get(number);
    if (typed == null || !chance.of(HABIT)) {
      typed = slip(number, number);
      if (chance.of(DOUBLE_SLIP)) {
        typed = new Typed(slip(typed.text, number).text, "two_slips");
      }
      lastSlips.put(number, typed);
    }
    return typed;
  }

  private Typed slip(String text, String original) {
    while (true) {
      Misspelling kind = kinds.get();
      String slipped = kind.apply(text, chance).strip();
      if (!slipped.isEmpty() && !slipped.equals(text) && !slipped.equals(original)) {
        return new Typed(slipped, kind.name().toLowerCase(Locale.ROOT));
      }
    }
  }
}
