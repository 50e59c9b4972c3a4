package dev.rotable.models.spares;

import dev.rotable.models.Require;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * The maintenance part of a source, maintenance and recoverability (SM&amp;R) code.
 *
 * @param replace the lowest echelon that may replace the item, and so stock it
 * @param repair the lowest that may repair it; null for a consumable
 */
public record Maintenance(Echelon replace, @Nullable Echelon repair) {
  /** Replaced by the user and repaired at the depot. */
  static final Maintenance DEFAULT = parse("OD");

  /** Reads a whole code (PAOGD), or one that starts at its third position (OG, OGD). */
  public static Maintenance parse(String code) {
    String letters = code.replaceAll("[\\s-]", "").toUpperCase(Locale.ROOT);
    Require.that(
        letters.length() >= 2 && letters.length() <= 6,
        "SM&R code",
        code,
        "a whole code such as PAOGD, or its maintenance letters, such as OG");
    int start = letters.length() > 3 ? 2 : 0;
    char repair = letters.charAt(start + 1);
    return new Maintenance(
        echelon(letters.charAt(start), code),
        repair == 'Z' || repair == 'B' ? null : echelon(repair, code));
  }

  private static Echelon echelon(char letter, String code) {
    return switch (letter) {
      case 'O', '2', '3', '4', '5', '6' -> Echelon.ORGANIZATIONAL;
      case 'F', 'G', 'H' -> Echelon.INTERMEDIATE;
      case 'D', 'K', 'L' -> Echelon.DEPOT;
      default ->
          throw new IllegalArgumentException(
              "Invalid SM&R code: "
                  + code
                  + " (its levels must be O, 2-6, F, G, H, D, K or L; Z or B for no repair)");
    };
  }
}
