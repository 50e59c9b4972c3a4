package dev.rotable.ingest.cleanse.internal;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Groups and explains the reasons for which rows are rejected. */
public final class Wording {
  private static final Pattern PARTICULARS =
      Pattern.compile("\".*\"|could be .*|'.*|\\d+", Pattern.DOTALL);
  private static final Pattern MISSING = Pattern.compile("(\\w+)( or \\w+)? is missing");
  private static final Pattern BAD_VALUE = Pattern.compile("(\\w+) \"");

  /** A reason that goes on to a second sentence gives its own remedy there. */
  private static final Pattern OWN_REMEDY = Pattern.compile("\\. [A-Z][^\"]*$|; give ");

  private Wording() {}

  /** The same for all reasons that differ only in their values. */
  public static String withoutParticulars(String reason) {
    return PARTICULARS.matcher(reason).replaceAll("");
  }

  /** The reason, followed by what to do about it. */
  public static String withRemedy(String reason) {
    if (OWN_REMEDY.matcher(reason).find()) {
      return reason + ".";
    }
    Matcher missing = MISSING.matcher(reason);
    if (missing.matches()) {
      return ("%s. If another column holds it, give the file columns: {%s: YOUR HEADER} under"
              + " files in rotable.yaml. If such rows are no records, keep them out with only.")
          .formatted(reason, missing.group(1));
    }
    Matcher value = BAD_VALUE.matcher(reason);
    return value.lookingAt()
        ? ("%s. Correct those values. If the wrong column is read, give the file columns: {%s: YOUR"
                + " HEADER} under files in rotable.yaml.")
            .formatted(reason, value.group(1))
        : reason + ". If these rows are records, correct them and load the file again.";
  }
}
