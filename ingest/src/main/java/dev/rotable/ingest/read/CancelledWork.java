package dev.rotable.ingest.read;

import static java.util.stream.Collectors.joining;

import dev.rotable.ingest.cleanse.value.Cell;
import dev.rotable.ingest.read.form.RawRow;
import dev.rotable.ingest.read.form.Rows;
import dev.rotable.schemas.vocabulary.HeaderAliases;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds orders that were called off, and words the filter that leaves out those and no others. */
final class CancelledWork {
  private static final int ROWS = 250_000;
  private static final int VALUES_COUNTED = 1000;
  private static final int VALUES_LISTED = 30;

  /** With Maximo's CAN, but not "Can not reproduce". */
  private static final Pattern CALLED_OFF =
      Pattern.compile("(?i)^can$|(?<!not )\\b(cancell?ed|void(ed)?|deleted)\\b");

  /** SAP's deletion flag and "not completed", which stand among any other codes of an order. */
  private static final Pattern FLAG = Pattern.compile("(?i)\\b(dlfl|ncmp)\\b");

  private CancelledWork() {}

  static List<String> notices(Layout layout, ColumnMapping mapping) throws IOException {
    Map<String, Set<String>> states = new LinkedHashMap<>();
    mapping.ignored().stream()
        .filter(header -> HeaderAliases.key(header).contains("status"))
        .forEach(header -> states.put(header, new TreeSet<>(String.CASE_INSENSITIVE_ORDER)));
    if (!states.isEmpty()) {
      gather(layout, states);
    }
    return states.entrySet().stream()
        .flatMap(it -> notice(it.getKey(), it.getValue()).stream())
        .toList();
  }

  private static void gather(Layout layout, Map<String, Set<String>> states) throws IOException {
    try (Rows rows = layout.open()) {
      RawRow row = rows.next();
      for (int read = 0; row != null && read < ROWS; read++, row = rows.next()) {
        for (var seen : states.entrySet()) {
          Cell state = layout.cell(row, seen.getKey());
          if (layout.fault(row) == null
              && !state.isAbsent()
              && seen.getValue().size() < VALUES_COUNTED) {
            seen.getValue().add(state.text());
          }
        }
      }
    }
  }

  private static Optional<String> notice(String header, Set<String> states) {
    Predicate<String> isCalledOff = CALLED_OFF.asPredicate().or(FLAG.asPredicate());
    List<String> cancelled = states.stream().filter(isCalledOff).toList();
    String filter =
        Stream.concat(
                states.stream().filter(isCalledOff.negate()).limit(VALUES_LISTED),
                cancelled.stream().map(CancelledWork::allBut).distinct().limit(VALUES_LISTED))
            .map(RuleText::scalar)
            .collect(joining(", "));
    return cancelled.stream()
        .findFirst()
        .map(
            state ->
                ("Rows whose %s is %s count as work that was done. To leave them out, give the file"
                        + " only: {%s: [%s]} under files in rotable.yaml. The %s keeps every other"
                        + " status too, such as a new one in a later export.")
                    .formatted(
                        Cell.of(header).quoted(),
                        Cell.of(state).quoted(),
                        RuleText.scalar(header),
                        filter,
                        ValueFilter.ALL_BUT));
  }

  private static String allBut(String state) {
    Matcher flag = FLAG.matcher(state);
    return ValueFilter.ALL_BUT + (flag.find() ? "*" + flag.group() + "*" : state);
  }
}
