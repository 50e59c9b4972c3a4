package dev.rotable.schemas.id;

import java.util.Optional;

/** Work unit codes, whose first two characters name an aircraft's system. */
public final class Wuc {
  private static final int MAX_LENGTH = 32;

  private Wuc() {}

  /**
   * The code in upper-case text, without separators.
   *
   * <p>Only the support codes 01 to 09 can lose a zero, which leaves an even number of digits. A
   * code cut short at its subsystem looks the same, so the zero is put back only where the code
   * would otherwise name a system that is a multiple of ten: 3000 is 03000, and 7236 stays.
   */
  public static Optional<String> parse(String text) {
    String wuc = Characters.without("- ", text);
    if (!Characters.areAlphanumeric(wuc) || wuc.length() > MAX_LENGTH) {
      return Optional.empty();
    }
    boolean lostZero =
        (wuc.length() == 4 || wuc.length() == 6)
            && wuc.charAt(0) != '0'
            && wuc.charAt(1) == '0'
            && Characters.areDigits(wuc);
    return Optional.of(lostZero ? "0" + wuc : wuc);
  }
}
