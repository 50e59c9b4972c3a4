package dev.rotable.ingest.read;

import dev.rotable.ingest.cleanse.value.Cell;
import dev.rotable.ingest.cleanse.value.Spelling;
import dev.rotable.schemas.internal.WorkWords;
import dev.rotable.schemas.vocabulary.HeaderAliases;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What the headers of a log say by themselves. */
final class LogHeaders {
  private static final Pattern REMOVAL_DATE =
      Pattern.compile(".*(remov|rmvd|replacement).*|rem(date|dt).*|dateoff|offdate");
  private static final Pattern UNIT_OFF = Pattern.compile("off.*|.*(off|out)");
  private static final Pattern FAULT_DATE = Pattern.compile(".*(failure|defect|fault).*");
  private static final Pattern ENTRY_DATE = Pattern.compile("(created|creation|entered|erdat).*");
  private static final Set<String> FLAGS =
      Set.of("scheduled", "unscheduled", "planned", "unplanned", "nff");

  private LogHeaders() {}

  /** What every row of a log records, with the action that stands for it. */
  enum Deed {
    REMOVAL("R"),
    /** A fault, with no word on whether the part came off. */
    FAULT("C");

    final String action;

    Deed(String action) {
      this.action = action;
    }
  }

  static @Nullable Deed deed(ColumnMapping log) {
    if (says(log, "received_at", REMOVAL_DATE)
        || says(log, "part_number", UNIT_OFF)
        || says(log, "serial_number", UNIT_OFF)
        || says(log, "reason", REMOVAL_DATE)) {
      return Deed.REMOVAL;
    }
    boolean isDifficultyReport =
        log.headerOf("received_at")
            .filter(header -> HeaderAliases.key(header).contains("difficulty"))
            .isPresent();
    return isDifficultyReport || (says(log, "received_at", FAULT_DATE) && !log.has("reason"))
        ? Deed.FAULT
        : null;
  }

  static boolean isDatedByDeed(ColumnMapping log) {
    return says(log, "received_at", REMOVAL_DATE) || says(log, "received_at", FAULT_DATE);
  }

  /** Whether a header gives the date when its row was typed in, and is none of the user's own. */
  static boolean isEntryDate(String header, ReadSettings settings) {
    return ENTRY_DATE.matcher(HeaderAliases.key(header)).matches()
        && settings
            .logAliases()
            .match(header)
            .filter(match -> match.isOfOtherFleets() && match.column().equals("received_at"))
            .isPresent();
  }

  /** The reason that a header such as "Scheduled?" gives with a yes or no below it, or null. */
  static @Nullable String flagWord(String header) {
    String word = HeaderAliases.key(header.replaceAll("\\(.*", ""));
    return FLAGS.contains(word) ? word : null;
  }

  static Cell flagged(String word, Cell cell) {
    return switch (Spelling.withoutZeroFraction(cell.text()).toUpperCase(Locale.ROOT)) {
      case "Y", "YES", "TRUE", "T", "1", "X" -> Cell.of(word);
      case "N", "NO", "FALSE", "F", "0" -> word.equals("nff") ? Cell.EMPTY : Cell.of("not " + word);
      default -> WorkWords.isTerm(cell.text()) ? cell : Cell.EMPTY;
    };
  }

  private static boolean says(ColumnMapping log, String column, Pattern words) {
    return log.headersOf(column).stream()
        .anyMatch(header -> words.matcher(HeaderAliases.key(header)).matches());
  }
}
