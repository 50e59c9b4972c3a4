package dev.rotable.ingest.cleanse;

import dev.rotable.ingest.cleanse.value.Cell;
import dev.rotable.ingest.cleanse.value.Parsed;
import dev.rotable.ingest.cleanse.value.Spelling;
import dev.rotable.schemas.id.Cage;
import dev.rotable.schemas.id.Jcn;
import dev.rotable.schemas.id.Niin;
import dev.rotable.schemas.id.PartNumber;
import dev.rotable.schemas.id.Wuc;
import dev.rotable.schemas.internal.Ata;
import dev.rotable.schemas.vocabulary.Code;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** The rules for identifiers and codes, which are always text. */
final class IdentifierRules {
  private static final String DAMAGED =
      "was turned into a number or date by a spreadsheet. Export the column again as text";
  private static final String NO_VALUE = "is not a usable value";
  private static final int MAX_LENGTH = 200;

  /** Most columns have few values, which are then parsed once and shared by all their records. */
  private static final int REMEMBERED = 512;

  private IdentifierRules() {}

  static FieldRule of(String column) {
    Function<String, Parsed<String>> rule = rule(column);
    Map<String, Parsed<String>> remembered = new HashMap<>();
    return cell -> {
      Parsed<String> parsed = remembered.get(cell.text());
      if (parsed == null) {
        parsed = parse(Spelling.identifier(cell.text()), rule);
        if (remembered.size() < REMEMBERED && cell.text().length() <= MAX_LENGTH) {
          remembered.put(cell.text(), parsed);
        }
      }
      return parsed;
    };
  }

  private static Parsed<String> parse(String text, Function<String, Parsed<String>> rule) {
    if (text.length() > MAX_LENGTH) {
      return Parsed.failed("is longer than " + MAX_LENGTH + " characters");
    }
    if (isNoValue(text)) {
      return Parsed.failed(NO_VALUE);
    }
    Parsed<String> parsed = rule.apply(text);
    String value = parsed.value();
    return value != null && value.length() < text.length() && isNoValue(value)
        ? Parsed.failed(NO_VALUE)
        : parsed;
  }

  private static Function<String, Parsed<String>> rule(String column) {
    return switch (column) {
      case "part_number", "parent_part_number", "installed_part_number" ->
          text -> PartNumber.isDamaged(text) ? Parsed.suspect(text, DAMAGED) : Parsed.of(text);
      case "jcn" -> parsedBy(Jcn::parse, "is not a job control number");
      case "niin", "family_niin" -> parsedBy(Niin::parse, "is not a NIIN or stock number");
      case "cage" -> parsedBy(Cage::parse, "is not a CAGE code of five characters");
      case "wuc" -> parsedBy(Wuc::parse, "is not a work unit code");
      case "ata" -> IdentifierRules::ata;
      case "level" -> parsedBy(IdentifierRules::level, "is not a level (O, I, D or 1, 2, 3)");
      case "action_taken" -> IdentifierRules::action;
      case "malfunction" -> text -> code(text, 3, "is not a code of three characters");
      case "transaction" -> text -> code(text, 2, "is not a code of two characters");
      case "when_discovered" -> text -> code(text, 1, "is not a code of one character");
      // Rounded ids collide, and records that share an id would supersede each other.
      case "mcn", "flight_id", "document_number", "serial_number", "installed_serial_number" ->
          text ->
              isRounded(text)
                  ? Parsed.failed(DAMAGED)
                  : Parsed.of(Spelling.withoutZeroFraction(text));
      case "aircraft" -> text -> Parsed.of(Spelling.withoutNumberFormat(text));
      default -> text -> Parsed.of(Spelling.withoutZeroFraction(text));
    };
  }

  private static Function<String, Parsed<String>> parsedBy(
      Function<String, Optional<String>> parser, String problem) {
    return text -> {
      Optional<String> value = parser.apply(Spelling.withoutNumberFormat(text));
      return value.isPresent()
          ? Parsed.of(value.get())
          : Parsed.failed(PartNumber.isDamaged(text) ? DAMAGED : problem);
    };
  }

  private static boolean isRounded(String text) {
    return text.contains("E+") && PartNumber.isDamaged(text);
  }

  /** A placeholder, an error such as #REF!, or a JSON structure. */
  private static boolean isNoValue(String text) {
    return Cell.of(text).isAbsent()
        || text.equals("NAN")
        || isSpreadsheetError(text)
        || text.startsWith("{\"")
        || (text.startsWith("[") && text.endsWith("]"));
  }

  private static boolean isSpreadsheetError(String text) {
    return text.startsWith("#")
        && (text.endsWith("!") || text.endsWith("?") || text.startsWith("###"));
  }

  private static Optional<String> level(String text) {
    String word = text.replace("LEVEL", "").replace("-", "").strip();
    return switch (word) {
      case "1", "01", "O", "ORG", "ORGANIZATIONAL", "ORGANISATIONAL" -> Optional.of("O");
      case "2", "02", "I", "INT", "INTERMEDIATE" -> Optional.of("I");
      case "3", "03", "D", "DEP", "DEPOT" -> Optional.of("D");
      default -> Optional.empty();
    };
  }

  private static Parsed<String> ata(String text) {
    String written = Spelling.withoutZeroFraction(text);
    String code = Ata.parse(written).orElse(null);
    if (code == null) {
      return Parsed.failed("is not an ATA or JASC code");
    }
    return written.matches("[5-9](\\d\\d){1,3}")
        ? new Parsed<>(code, "may have lost the zero of a chapter from 05 to 09")
        : Parsed.of(code);
  }

  private static Parsed<String> action(String text) {
    String written = text.startsWith("BCM") ? text.substring(3).replace('-', ' ').strip() : text;
    Parsed<String> action = code(written, 1, WorkInWords.UNKNOWN_ACTION);
    String code = action.value();
    return code == null || Code.of("action_taken", code).isPresent()
        ? action
        : Parsed.suspect(code, "is not a known action code");
  }

  /** A code of fixed length, which may have lost its zeros or be followed by its meaning. */
  private static Parsed<String> code(String text, int length, String problem) {
    String written = Spelling.withoutZeroFraction(text);
    int end = 0;
    while (end < written.length() && isAlphanumeric(written.charAt(end))) {
      end++;
    }
    boolean alone =
        end == written.length()
            || written.startsWith(" - ", end)
            || written.startsWith(": ", end)
            || written.startsWith(" (", end);
    if (alone && end == length) {
      return Parsed.of(written.substring(0, end));
    }
    return alone && end < length && Spelling.areDigits(written, 0, end)
        ? Parsed.of("0".repeat(length - end) + written.substring(0, end))
        : Parsed.failed(problem);
  }

  private static boolean isAlphanumeric(char c) {
    return (c >= '0' && c <= '9') || (c >= 'A' && c <= 'Z');
  }
}
