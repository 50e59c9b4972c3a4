package dev.rotable.ingest.read;

import dev.rotable.ingest.read.form.RawRow;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;

/** The rows with which reports and spreadsheets add up the rows above. */
final class TotalRow {
  private static final Pattern LABEL =
      Pattern.compile(
          "\\W*((grand|sub|overall|report)[- ]?)?(totals?|sum)\\W*", Pattern.CASE_INSENSITIVE);
  private static final Pattern QUALIFIED =
      Pattern.compile(
          "((grand|sub)[- ]?)?totals?(:| (for|of|all|rows|records|parts|items|hours)\\b| \\W|"
              + " \\S*\\d).*|.* (sub-?)?totals?:?",
          Pattern.CASE_INSENSITIVE);

  private static final int LABEL_COLUMNS = 3;

  private TotalRow() {}

  /** The label starts the row, or follows an index or a group's name where a code belongs. */
  static boolean isTotal(RawRow row, IntPredicate holdsNoProse) {
    int first = labelIndex(row);
    for (int index = first; index < first + LABEL_COLUMNS; index++) {
      String text = row.cell(index).text();
      if (isAnyLabel(text) && ((index == first && isLabel(text)) || holdsNoProse.test(index))) {
        return true;
      }
    }
    return false;
  }

  /** The index of the first cell that holds something, where a total has its label. */
  static int labelIndex(RawRow row) {
    int index = 0;
    while (index < row.cells().size() && row.cell(index).isEmpty()) {
      index++;
    }
    return index;
  }

  static boolean startsWithLabel(RawRow row) {
    return isLabel(row.cell(labelIndex(row)).text());
  }

  /** Whether the text is "Total", "Grand total" or the like, and no more. */
  static boolean isLabel(String text) {
    return mentionsTotal(text) && LABEL.matcher(text).matches();
  }

  /**
   * Whether the text is a label, or like "VF-1 Total" or "Total for June" but not "Total Force".
   */
  static boolean isAnyLabel(String text) {
    return mentionsTotal(text)
        && (LABEL.matcher(text).matches() || QUALIFIED.matcher(text).matches());
  }

  private static boolean mentionsTotal(String text) {
    return text.length() <= 80
        && (text.contains("otal")
            || text.contains("OTAL")
            || text.regionMatches(true, 0, "sum", 0, 3));
  }
}
