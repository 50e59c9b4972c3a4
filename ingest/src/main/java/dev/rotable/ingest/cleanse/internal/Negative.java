package dev.rotable.ingest.cleanse.internal;

import com.google.common.primitives.Doubles;
import dev.rotable.ingest.cleanse.value.Cell;
import dev.rotable.ingest.cleanse.value.Notation;
import dev.rotable.ingest.cleanse.value.WrittenNumber;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** The note on a negative number, from which the number can be read back. */
public final class Negative {
  public static final String PROBLEM = "is negative";

  private static final String READ_AS = PROBLEM + ", being read as ";

  private Negative() {}

  /** Where the text alone leaves the number in doubt, as -1,234 does, the note gives it. */
  public static String problem(WrittenNumber written, double value) {
    return written.isAmbiguous() ? READ_AS + BigDecimal.valueOf(value).toPlainString() : PROBLEM;
  }

  /** Null if the note is of something else, or leaves the number in doubt. */
  public static @Nullable Double amount(String written, String problem) {
    if (problem.startsWith(READ_AS)) {
      return Doubles.tryParse(problem.substring(READ_AS.length()));
    }
    return problem.equals(PROBLEM)
        ? WrittenNumber.ofHours(Cell.of(written)).resolve(() -> Notation.UNKNOWN).value()
        : null;
  }
}
