package dev.rotable.ingest.read;

import dev.rotable.ingest.cleanse.value.Cell;
import dev.rotable.ingest.cleanse.value.Spelling;
import dev.rotable.schemas.id.Wuc;
import dev.rotable.schemas.internal.Ata;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Notices ATA codes under the header of a work unit code, where they would gain a zero. */
final class CodeCheck {
  private static final Pattern EVEN_DIGITS = Pattern.compile("(\\d\\d){1,4}");
  private static final Pattern DASHED = Pattern.compile("\\d\\d(-\\d\\d){1,3}");

  private final List<String> codes;

  CodeCheck(List<Cell> values) {
    codes = values.stream().map(c -> Spelling.withoutZeroFraction(c.text())).distinct().toList();
  }

  /** A work unit code has an odd number of characters, unless it lost a zero or was cut short. */
  private boolean couldAllBeAta() {
    return !codes.isEmpty()
        && codes.stream()
            .allMatch(
                code ->
                    (EVEN_DIGITS.matcher(code).matches() || DASHED.matcher(code).matches())
                        && Ata.chapters().containsKey(code.substring(0, 2)));
  }

  /** Whether the codes are ATA's: by their dashes, or in a file that has no other Navy codes. */
  boolean areAta(ColumnMapping mapping) {
    boolean isNavy =
        mapping.has("malfunction") || mapping.has("transaction") || mapping.has("niin");
    return couldAllBeAta()
        && (codes.stream().anyMatch(code -> DASHED.matcher(code).matches())
            || (!isNavy && codes.stream().filter(code -> !gainsZero(code)).count() >= 2));
  }

  /** A code that is read with a zero in front, although it could be an ATA code. */
  Optional<String> doubtful() {
    return couldAllBeAta()
        ? codes.stream().filter(CodeCheck::gainsZero).findFirst()
        : Optional.empty();
  }

  private static boolean gainsZero(String code) {
    return Wuc.parse(code).filter(wuc -> wuc.length() > code.length()).isPresent();
  }
}
