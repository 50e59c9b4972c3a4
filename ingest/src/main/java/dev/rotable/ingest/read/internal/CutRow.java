package dev.rotable.ingest.read.internal;

import dev.rotable.ingest.cleanse.Outcome;
import java.util.function.Supplier;

/** The last row of a text file that stops in the middle of it. */
public final class CutRow {
  /** Ends the reason for which such a row is rejected. */
  public static final String REASON =
      "The file ends in the middle of this row; export or copy it again";

  private CutRow() {}

  public static boolean is(Outcome outcome) {
    return outcome instanceof Outcome.Rejected rejected && rejected.reason().endsWith(REASON);
  }

  /** The raw text of a row that has no line break after it, and so may be cut. */
  public record UnendedText(String text) implements Supplier<String> {
    @Override
    public String get() {
      return text;
    }
  }
}
