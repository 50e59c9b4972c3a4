package dev.rotable.ingest.load;

import dev.rotable.ingest.log.Load;
import dev.rotable.ingest.log.internal.LoggedRows;
import dev.rotable.ingest.log.internal.ValueCounts;
import dev.rotable.schemas.RecordKind;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;

/** Finds the columns that had values in a sheet's earlier version, and have none now. */
final class LostColumns {
  /** One that is filled less often, such as a finding, may well be blank in a night's rows. */
  private static final double USUALLY_FILLED = 0.9;

  private static final double BEYOND_CHANCE = 0.001;
  private static final int FEWEST_UNREADABLE = 3;

  private final LoggedRows logged;
  private final List<Load> allLoads;
  private final Predicate<Load> omitsBlanks;
  private final Map<RecordKind, Map<Long, ValueCounts>> inferred = new EnumMap<>(RecordKind.class);

  LostColumns(LoggedRows logged, List<Load> allLoads, Predicate<Load> omitsBlanks) {
    this.logged = logged;
    this.allLoads = allLoads;
    this.omitsBlanks = omitsBlanks;
  }

  /** A sentence for each way of losing them, without the source. */
  List<String> of(Load later, Load earlier) {
    Map<String, Long> now = later.columns() != null ? later.columns() : inferred(later);
    if (now.values().stream().allMatch(values -> values == 0)) {
      return List.of(); // It holds only deletions, which need no other columns.
    }
    Map<String, Long> before =
        new TreeMap<>(earlier.columns() != null ? earlier.columns() : inferred(earlier));
    if (earlier.columns() == null && now.containsKey("reason")) {
      // The log does not tell a column that was read from one that was worked out from the reason.
      before.keySet().removeAll(List.of("action_taken", "malfunction"));
    }
    List<String> absent = new ArrayList<>();
    List<String> unread = new ArrayList<>();
    before.forEach(
        (column, values) -> {
          if (values == 0 || now.getOrDefault(column, 0L) > 0) {
            return;
          }
          boolean wasUsual = values >= USUALLY_FILLED * earlier.rowsUsable();
          if (!now.containsKey(column)) {
            if (wasUsual || !omitsBlanks.test(later)) {
              absent.add(column);
            }
          } else if ((wasUsual && isBlankBeyondChance(values, earlier, later))
              || logged.notedIn(later, column) >= Math.min(FEWEST_UNREADABLE, later.rowsUsable())) {
            unread.add(column);
          }
        });
    List<String> sentences = new ArrayList<>();
    if (!absent.isEmpty()) {
      sentences.add("lacks " + listed(absent) + ", which it had before.");
    }
    if (!unread.isEmpty()) {
      sentences.add("has no usable value in " + listed(unread) + ", which had values before.");
    }
    return sentences;
  }

  private static boolean isBlankBeyondChance(long values, Load earlier, Load later) {
    double chanceOfBlank = 1 - values / (earlier.rowsUsable() + 1.0);
    return Math.pow(chanceOfBlank, (double) later.rowsUsable()) < BEYOND_CHANCE;
  }

  /** From the log, for a reading that listed no columns. One pass serves all of a kind. */
  private Map<String, Long> inferred(Load load) {
    ValueCounts counts =
        inferred
            .computeIfAbsent(load.kind(), kind -> logged.valueCounts(kind, allLoads))
            .get(load.feed());
    return counts == null ? Map.of() : counts.byColumn();
  }

  private static String listed(List<String> columns) {
    return (columns.size() == 1 ? "the column " : "the columns ") + String.join(", ", columns);
  }
}
