package dev.rotable.schemas.id;

import java.util.Optional;

/** Job control numbers: organization (3), day of year (3), serial (3) and a suffix of up to 2. */
public final class Jcn {
  private static final int JOB_LENGTH = 9;
  private static final int LONGEST_SUFFIX = 2;

  private Jcn() {}

  /**
   * The number in upper-case text, without separators. Seven or eight digits have lost the leading
   * zeros of their organization code. Identifiers of other lengths stay whole.
   */
  public static Optional<String> parse(String text) {
    String jcn = Characters.without("- ./_", text);
    if (!Characters.areAlphanumeric(jcn)) {
      return Optional.empty();
    }
    boolean lostZeros = jcn.length() >= JOB_LENGTH - 2 && Characters.areDigits(jcn);
    return Optional.of(lostZeros ? Characters.zeroPadded(jcn, JOB_LENGTH) : jcn);
  }

  /**
   * What marks a sub-assembly in a parsed number. An identifier of another length has none, nor has
   * the number of a work order.
   */
  public static String suffix(String jcn) {
    return jcn.length() > JOB_LENGTH
            && jcn.length() <= JOB_LENGTH + LONGEST_SUFFIX
            && !Characters.areDigits(jcn.startsWith("WO") ? jcn.substring(2) : jcn)
        ? jcn.substring(JOB_LENGTH)
        : "";
  }
}
