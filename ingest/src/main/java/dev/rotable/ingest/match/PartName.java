package dev.rotable.ingest.match;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The words of a part's name that say what it is. */
record PartName(Set<String> words) {
  private static final Pattern WORD = Pattern.compile("\\p{L}{3,}");

  /** Words that any part may have, or that say where one unit of it was. */
  private static final Set<String> EMPTY_WORDS =
      Set.of(
          "ASSY",
          "ASSEMBLY",
          "UNIT",
          "PART",
          "AND",
          "FOR",
          "THE",
          "LEFT",
          "RIGHT",
          "UNK",
          "UNKNOWN",
          "NONE",
          "NULL",
          "TBD");

  private static final int SHORTEST_WITH_SLIP = 6;

  enum Agreement {
    /** One says all that the other does: "Filter, hyd" and "Hydraulic filter element". */
    SAME,
    /** "Hydraulic filter" and "Hydraulic pump", but also "Fuel pump" and "Pump, rotary". */
    PARTLY,
    NONE
  }

  static PartName of(String name) {
    return new PartName(
        WORD.matcher(name.toUpperCase(Locale.ROOT))
            .results()
            .map(word -> word.group())
            .filter(word -> !EMPTY_WORDS.contains(word))
            .collect(Collectors.toUnmodifiableSet()));
  }

  Agreement agreement(PartName other) {
    long mine = words.stream().filter(other::has).count();
    long theirs = other.words.stream().filter(this::has).count();
    if (mine == words.size() || theirs == other.words.size()) {
      return Agreement.SAME;
    }
    return mine > 0 ? Agreement.PARTLY : Agreement.NONE;
  }

  private boolean has(String word) {
    return words.stream()
        .anyMatch(
            own ->
                shortens(own, word)
                    || shortens(word, own)
                    || (word.length() >= SHORTEST_WITH_SLIP && Slips.within(1, own, word)));
  }

  /** As HYD and VLV do: the same first letter, and the others in order. */
  private static boolean shortens(String brief, String whole) {
    int found = 0;
    for (int i = 0; i < whole.length() && found < brief.length(); i++) {
      found += whole.charAt(i) == brief.charAt(found) ? 1 : 0;
    }
    return brief.charAt(0) == whole.charAt(0) && found == brief.length();
  }
}
