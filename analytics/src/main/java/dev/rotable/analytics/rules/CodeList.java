package dev.rotable.analytics.rules;

import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The lists of codes that the counting rules are made of. */
public enum CodeList {
  DIRECTIVE_TRANSACTIONS(2, "Transactions of a technical directive, which counts as labour only"),
  CANNIBALIZATION_ACTIONS(1, "Actions that are a cannibalization"),
  CANNIBALIZATION_MALFUNCTIONS(3, "Malfunctions that make any action a cannibalization"),
  REMOVAL_ACTIONS(1, "O-level actions that are a removal"),
  SCHEDULED_MALFUNCTIONS(3, "Malfunctions that make a removal scheduled"),
  OTHER_WORK_MALFUNCTIONS(
      3, "Malfunctions that make a removal one for other work, if not scheduled"),
  NO_DEFECT_MALFUNCTIONS(3, "Malfunctions with which an unscheduled removal is no failure"),
  NO_FAULT_SHOP_ACTIONS(1, "Shop actions after which an unscheduled removal is no failure"),
  AIRCRAFT_REPAIR_ACTIONS(1, "O-level repairs that are a failure without a removal"),
  NON_FAILURE_MALFUNCTIONS(3, "Malfunctions with which such a repair is no failure"),
  SHOP_LEVEL_ACTIONS(1, "Actions that make a MAF with a blank level I-level"),
  SHOP_LEVEL_TRANSACTIONS(2, "Transactions that make a MAF with a blank level I-level"),
  REPAIR_ACTIONS(1, "Shop actions that close an induction as repaired"),
  BCM_ACTIONS(1, "Shop actions that close an induction as beyond capability of maintenance (BCM)"),
  ABORT_CODES(1, "When-discovered codes of an abort");

  private static final Pattern RANGE = Pattern.compile("(\\d{1,3}) *- *(\\d{1,3})");

  private final int width;
  private final String meaning;

  CodeList(int width, String meaning) {
    this.width = width;
    this.meaning = meaning;
  }

  /** Its key in the settings. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  public String meaning() {
    return meaning;
  }

  /** Reads codes and ranges, such as {@code 70, 812-818, W04}, and restores lost zeros. */
  Set<String> parse(String text) {
    Set<String> codes = new HashSet<>();
    for (String item : text.toUpperCase(Locale.ROOT).split(",", -1)) {
      Matcher range = RANGE.matcher(item.strip());
      if (range.matches() && Integer.parseInt(range.group(1)) <= Integer.parseInt(range.group(2))) {
        IntStream.rangeClosed(Integer.parseInt(range.group(1)), Integer.parseInt(range.group(2)))
            .forEach(number -> codes.add(code(Integer.toString(number))));
      } else if (!item.isBlank()) {
        codes.add(code(item.strip()));
      }
    }
    return codes;
  }

  private String code(String text) {
    String code =
        text.matches("\\d+") ? "0".repeat(Math.max(0, width - text.length())) + text : text;
    if (!code.matches("[0-9A-Z]{" + width + "}")) {
      throw new IllegalArgumentException(
          "holds "
              + text
              + " (must be codes of length "
              + width
              + ", or rising ranges of numbers)");
    }
    return code;
  }
}
