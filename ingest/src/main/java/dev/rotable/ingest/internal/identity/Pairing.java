package dev.rotable.ingest.internal.identity;

import static java.util.Comparator.comparingInt;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toCollection;

import com.google.common.collect.Iterables;
import com.google.common.collect.MultimapBuilder;
import com.google.common.collect.SetMultimap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BiPredicate;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Finds, for the lines of each file, the earlier lines that they revise. A line revises at most
 * one, and never one of its own file: two like rows in one file stay two.
 */
final class Pairing {
  /** Among more candidates than this with one clue, the best of the first so many is taken. */
  private static final int MOST_COMPARED = 64;

  /**
   * One way to recognise a line.
   *
   * @param shared what both must have alike; null for a line that this way does not apply to
   * @param holds a further test of an earlier and a later line
   */
  record Clue(Function<Line, @Nullable Object> shared, BiPredicate<Line, Line> holds) {
    static final Clue CONTENT = new Clue(Line::content, (a, b) -> true);
    static final Clue ID = new Clue(Line::id, (a, b) -> true);

    /** These values together, or null if the first is. */
    static @Nullable Object all(@Nullable Object first, @Nullable Object... others) {
      return first == null ? null : Arrays.asList(first, Arrays.asList(others));
    }
  }

  private final List<Clue> clues;
  private final BiConsumer<Line, Line> beforeJoining;

  /** For each clue, the lines so far by what they share. */
  private final List<SetMultimap<Object, Line>> known = new ArrayList<>();

  private Pairing(List<Clue> clues, BiConsumer<Line, Line> beforeJoining) {
    this.clues = clues;
    this.beforeJoining = beforeJoining;
    clues.forEach(clue -> known.add(MultimapBuilder.hashKeys().linkedHashSetValues().build()));
  }

  /** Joins the lines that revise one another. The strongest clue comes first. */
  static List<Line> of(List<Line> lines, List<Clue> clues) {
    return of(lines, clues, (earlier, later) -> {});
  }

  /** The same, and tells of each earlier and later line while they are still apart. */
  static List<Line> of(List<Line> lines, List<Clue> clues, BiConsumer<Line, Line> beforeJoining) {
    Map<Long, List<Line>> files = new LinkedHashMap<>();
    lines.stream()
        .sorted(Comparator.comparing(line -> line.rows().get(0), Row.BY_LOAD))
        .forEach(
            line ->
                files
                    .computeIfAbsent(line.rows().get(0).extract(), unused -> new ArrayList<>())
                    .add(line));
    if (files.size() == 1) {
      return files.values().iterator().next();
    }
    Pairing pairing = new Pairing(clues, beforeJoining);
    List<Line> joined = new ArrayList<>();
    files.values().forEach(file -> joined.addAll(pairing.add(file)));
    return joined;
  }

  /** Returns the lines that revise none. */
  private List<Line> add(List<Line> file) {
    Set<Line> open = new LinkedHashSet<>(file);
    List<Line> revised = new ArrayList<>();
    for (int clue = 0; clue < clues.size() && !known.get(0).isEmpty(); clue++) {
      // Lines that only add to an earlier one choose before those that correct one.
      join(open, clue, 0, revised);
      join(open, clue, Integer.MAX_VALUE, revised);
    }
    for (Line line : Iterables.concat(revised, open)) {
      for (int clue = 0; clue < clues.size(); clue++) {
        known.get(clue).put(requireNonNullElse(clues.get(clue).shared.apply(line), line), line);
      }
    }
    return List.copyOf(open);
  }

  private void join(Set<Line> open, int index, int mostConflicts, List<Line> revised) {
    Clue clue = clues.get(index);
    Map<Object, Set<Line>> free = new HashMap<>();
    for (Iterator<Line> lines = open.iterator(); lines.hasNext(); ) {
      Line later = lines.next();
      Object shared = clue.shared.apply(later);
      if (shared == null || !known.get(index).containsKey(shared)) {
        continue;
      }
      Set<Line> candidates =
          free.computeIfAbsent(
              shared,
              unused ->
                  known.get(index).get(shared).stream()
                      .filter(line -> !line.sharesAFile(later))
                      .limit((long) open.size() + MOST_COMPARED)
                      .collect(toCollection(LinkedHashSet::new)));
      Line earlier =
          candidates.stream()
              .limit(MOST_COMPARED)
              .filter(line -> !line.sharesAFile(later) && !line.isNamedApart(later))
              .filter(line -> !line.isTwinMessageOf(later))
              .filter(line -> line.count(later, false) <= mostConflicts)
              .filter(line -> clue.holds.test(line, later))
              .max(comparingInt(line -> line.count(later, true) - line.count(later, false)))
              .orElse(null);
      if (earlier != null) {
        beforeJoining.accept(earlier, later);
        earlier.add(later.rows());
        candidates.remove(earlier);
        revised.add(earlier);
        lines.remove();
      }
    }
  }
}
