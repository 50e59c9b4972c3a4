package dev.rotable.schemas.internal;

import dev.rotable.schemas.vocabulary.Code;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The words with which fleets that have no Navy codes say what was done, and why. */
public final class WorkWords {
  /** Stands between the values of several columns that together give one reason. */
  public static final String SEPARATOR = "; ";

  /** One word for each thing that a value can mean, for messages that ask for a meaning. */
  public static final String MEANINGS =
      "repair, replace, inspect, unscheduled, scheduled, no fault found, robbery or other";

  private static final Pattern GAP = Pattern.compile("[^\\p{L}\\p{N}]+");
  private static final List<Line> DEEDS = load("deed");
  private static final List<Line> CAUSES = load("cause");

  private WorkWords() {}

  /**
   * The codes that some words stand for.
   *
   * @param actionOnPart the action if the record names a part
   */
  public record Meaning(
      String actionOnPart, String actionOtherwise, @Nullable String malfunction) {}

  private record Line(Meaning meaning, boolean mustBeWhole, List<String> words) {
    boolean fits(String value) {
      return mustBeWhole ? words.contains(value) : words.stream().anyMatch(value::contains);
    }
  }

  public static Optional<Meaning> ofAction(String text) {
    return find(DEEDS, text).or(() -> find(CAUSES, text));
  }

  /** Whether the text is an action code, or words that say what was done or why. */
  public static boolean isUnderstood(String text) {
    return Code.of("action_taken", text.strip().toUpperCase(Locale.ROOT)).isPresent()
        || ofAction(text).isPresent();
  }

  /** A deed counts only as the whole value: "check valve stuck" is no inspection. */
  public static Optional<Meaning> ofReason(String text) {
    return isTerm(text) ? find(CAUSES, text).or(() -> find(DEEDS, text)) : find(CAUSES, text);
  }

  /** Whether the text is one of the words and no more, as the values of a column of types are. */
  public static boolean isTerm(String text) {
    String value = spaced(text);
    return Stream.concat(CAUSES.stream(), DEEDS.stream()).anyMatch(l -> l.words.contains(value));
  }

  /** Whether the text says why, rather than what was done. */
  public static boolean isCause(String text) {
    return find(CAUSES, text).isPresent();
  }

  private static Optional<Meaning> find(List<Line> lines, String text) {
    List<String> values = Arrays.stream(text.split(SEPARATOR, -1)).map(WorkWords::spaced).toList();
    return lines.stream()
        .filter(line -> values.stream().anyMatch(line::fits))
        .map(Line::meaning)
        .findFirst();
  }

  /** Lower-case words with one space on either side of each, so that only whole words match. */
  private static String spaced(String text) {
    return GAP.matcher(
            " " + Normalizer.normalize(text, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT) + " ")
        .replaceAll(" ");
  }

  private static List<Line> load(String sense) {
    List<Line> lines = new ArrayList<>();
    for (List<String> row : DataFile.rows("work-words.txt")) {
      if (row.get(0).equals(sense)) {
        List<String> actions = DataFile.split(row.get(2), "/");
        lines.add(
            new Line(
                new Meaning(
                    actions.get(0),
                    actions.get(actions.size() - 1),
                    row.get(3).equals("-") ? null : row.get(3)),
                row.get(1).equals("whole"),
                DataFile.expanded(row.get(4)).stream().map(WorkWords::spaced).toList()));
      }
    }
    return lines;
  }
}
