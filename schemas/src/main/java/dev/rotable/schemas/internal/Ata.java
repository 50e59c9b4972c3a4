package dev.rotable.schemas.internal;

import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** ATA 100 and JASC codes: two digits for the chapter, two for the section, and perhaps more. */
public final class Ata {
  private static final Pattern CODE =
      Pattern.compile(
          "(?:ATA|JASC)?[- ]?(\\d{1,8}(?:[-. /]\\d{1,3}){0,3})(?:(?: - |: | \\(?)[A-Z].*)?");
  private static final Map<String, String> CHAPTERS =
      DataFile.rows("ata-chapters.txt").stream()
          .collect(Collectors.toUnmodifiableMap(row -> row.get(0), row -> row.get(1)));

  private Ata() {}

  /** The digits of upper-case text such as 32-41-01, ATA 32 or "32 - LANDING GEAR". */
  public static Optional<String> parse(String text) {
    Matcher code = CODE.matcher(text);
    if (!code.matches()) {
      return Optional.empty();
    }
    String[] groups = code.group(1).split("\\D", -1);
    String digits = (groups[0].length() == 1 ? "0" : "") + String.join("", groups);
    return digits.length() > 8 ? Optional.empty() : Optional.of(digits);
  }

  /** The name of each chapter, by its two digits. */
  public static Map<String, String> chapters() {
    return CHAPTERS;
  }
}
