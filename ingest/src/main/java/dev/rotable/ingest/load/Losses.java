package dev.rotable.ingest.load;

import static com.google.common.collect.Iterables.getLast;
import static java.util.Objects.requireNonNull;

import dev.rotable.ingest.log.Load;
import dev.rotable.schemas.RecordKind;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiPredicate;

/**
 * The rows, sheets and columns that a file has lost, each as a sentence. A version of a file is the
 * loads of its sheets. The earlier versions come oldest first, and at least one has usable rows.
 */
final class Losses {
  /** An export of new rows that can be this small may also have none. */
  private static final int FEW_ROWS = 20;

  private final Overlap overlap;
  private final LostColumns columns;

  Losses(Overlap overlap, LostColumns columns) {
    this.overlap = overlap;
    this.columns = columns;
  }

  /** Of a file that withdraws its earlier versions, and so has to stand for all of them. */
  List<String> byReplacing(String name, List<Load> now, List<List<Load>> versions) {
    List<String> found = compare(name, now, latest(versions), (later, earlier) -> true);
    if (!found.isEmpty() || versions.size() == 1) {
      return found;
    }
    List<Load> all = versions.stream().flatMap(List::stream).toList();
    for (RecordKind kind : all.stream().map(Load::kind).distinct().toList()) {
      long rows = usable(ofKind(kind, now));
      if (2 * rows < usable(ofKind(kind, all))) {
        long records =
            Math.max(
                overlap.distinctRecords(kind, all),
                versions.stream().mapToLong(it -> usable(ofKind(kind, it))).max().orElse(0));
        if (2 * rows < records) {
          found.add(
              format(
                  "%s: has %s of %s records, and its %s earlier versions had %,d or more together.",
                  name, counted(rows), kind.label(), versions.size(), records));
        }
      }
    }
    return found;
  }

  /**
   * Of a file that adds to its earlier versions. An export of only what is new may have any size,
   * so fewer rows are a loss only if they repeat the earlier ones, or are unusable.
   */
  List<String> byAdding(String name, List<Load> now, List<List<Load>> versions) {
    return compare(
        name,
        now,
        latest(versions),
        (later, earlier) ->
            later.rowsRejected() > later.rowsUsable()
                || (later.rowsUsable() == 0
                    ? !mayBeEmpty(earlier, versions)
                    : overlap.mostlyRepeats(later, earlier)));
  }

  /** Whether the versions so far show a small export of only what is new. */
  private boolean mayBeEmpty(Load latest, List<List<Load>> versions) {
    List<Load> before =
        versions.stream()
            .flatMap(List::stream)
            .filter(load -> load.kind() == latest.kind() && load.sheet().equals(latest.sheet()))
            .filter(load -> load.rowsUsable() > 0)
            .toList();
    return before.size() > 1
        && before.stream().anyMatch(load -> load.rowsUsable() < FEW_ROWS)
        && !overlap.mostlyRepeats(before.get(before.size() - 2), latest)
        && !overlap.mostlyRepeats(latest, before.get(before.size() - 2));
  }

  private List<String> compare(
      String name, List<Load> now, List<Load> before, BiPredicate<Load, Load> isLoss) {
    List<String> found = new ArrayList<>();
    Map<Load, Load> successors = successors(before, now);
    for (Load earlier : before.stream().filter(load -> load.rowsUsable() > 0).toList()) {
      Load later = successors.get(earlier);
      if (later == null) {
        found.add(
            format(
                "%s: no longer has %s%s records, of which it had %s.",
                name,
                earlier.sheet().isEmpty() ? "" : "the sheet \"" + earlier.sheet() + "\" of ",
                earlier.kind().label(),
                counted(earlier.rowsUsable())));
        continue;
      }
      if (2 * later.rowsUsable() < earlier.rowsUsable() && isLoss.test(later, earlier)) {
        found.add(
            format(
                "%s: has %s%s, and had %,d when it was loaded before.",
                source(name, later),
                counted(later.rowsUsable()),
                later.rowsUsable() < later.rowsRead() ? " that can be used" : "",
                earlier.rowsUsable()));
      }
      if (later.rowsUsable() > 0) {
        columns.of(later, earlier).forEach(loss -> found.add(source(name, later) + ": " + loss));
      }
    }
    return found;
  }

  /** Sheets are paired by name, and then in order, since a name may hold the month. */
  private static Map<Load, Load> successors(List<Load> before, List<Load> now) {
    Map<Load, Load> successors = new LinkedHashMap<>();
    List<Load> unpaired = new ArrayList<>(now);
    List<BiPredicate<Load, Load>> tests =
        List.of((a, b) -> a.sheet().equals(b.sheet()), (a, b) -> a.rowsUsable() > 0);
    for (BiPredicate<Load, Load> test : tests) {
      for (Load earlier : before) {
        unpaired.stream()
            .filter(later -> !successors.containsKey(earlier) && later.kind() == earlier.kind())
            .filter(later -> test.test(earlier, later))
            .findFirst()
            .ifPresent(later -> successors.put(earlier, later));
        unpaired.remove(successors.get(earlier));
      }
    }
    return successors;
  }

  static long usable(List<Load> version) {
    return version.stream().mapToLong(Load::rowsUsable).sum();
  }

  /** A load's own source may be a copy of the file. */
  static String source(String name, Load load) {
    return load.sheet().isEmpty() ? name : name + "[" + load.sheet() + "]";
  }

  private static List<Load> latest(List<List<Load>> versions) {
    return requireNonNull(
        getLast(versions.stream().filter(version -> usable(version) > 0).toList()));
  }

  private static List<Load> ofKind(RecordKind kind, List<Load> loads) {
    return loads.stream().filter(load -> load.kind() == kind).toList();
  }

  private static String counted(long rows) {
    return rows == 0 ? "no rows" : format(rows == 1 ? "%,d row" : "%,d rows", rows);
  }

  private static String format(String format, Object... values) {
    return String.format(Locale.ROOT, format, values);
  }
}
