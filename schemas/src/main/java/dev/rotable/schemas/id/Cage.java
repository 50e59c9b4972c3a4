package dev.rotable.schemas.id;

import java.util.Optional;

/** Commercial and government entity codes: five characters that name a manufacturer. */
public final class Cage {
  private static final int LENGTH = 5;

  private Cage() {}

  /** The code in upper-case text, with the leading zeros that a spreadsheet drops put back. */
  public static Optional<String> parse(String text) {
    String cage = Characters.areDigits(text) ? Characters.zeroPadded(text, LENGTH) : text;
    return cage.length() == LENGTH && Characters.areAlphanumeric(cage)
        ? Optional.of(cage)
        : Optional.empty();
  }
}
