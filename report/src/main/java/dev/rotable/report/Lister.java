package dev.rotable.report;

import dev.rotable.sql.Cursor;
import dev.rotable.sql.Database;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Runs the query of a panel, and keeps enough of it for every setting of the filters. */
record Lister(Database database, Columns columns, int thinning) {
  private static final int DEFAULT_LIMIT = 100;
  private static final int LEAST_BUDGET = 2000;
  private static final List<String> FILTERS = List.of("site", "aircraft_type");

  Listing list(Query query, Layout panel) {
    int limit = panel.integer("limit", DEFAULT_LIMIT);
    String sql =
        query.within(
            "cut.sql",
            Map.of(
                "group",
                group(query, panel),
                "limit",
                limit,
                "budget",
                Math.max(LEAST_BUDGET, 2 * limit) / thinning));
    try (Cursor cursor = database.query(sql)) {
      int width = cursor.columns().size() - 2;
      List<List<@Nullable Object>> rows = new ArrayList<>();
      Map<Integer, Long> rest = new TreeMap<>();
      boolean lacksGroups = false;
      while (cursor.hasNext()) {
        List<@Nullable Object> row = cursor.next();
        if (row.get(width) instanceof Long more && more > 0) {
          rest.put(rows.size(), more);
        }
        lacksGroups = Boolean.TRUE.equals(row.get(width + 1));
        rows.add(row.subList(0, width));
      }
      return new Listing(
          columns.describe(cursor.columns().subList(0, width), query.body()),
          rows,
          rest,
          lacksGroups,
          query);
    }
  }

  /** The columns by which the page can narrow the table. */
  private String group(Query query, Layout panel) {
    List<String> names = names(query);
    List<String> group =
        Stream.concat(FILTERS.stream().filter(names::contains), panel.texts("choose").stream())
            .distinct()
            .toList();
    return group.isEmpty() ? "true" : String.join(", ", group);
  }

  List<String> names(Query query) {
    return database.rows("DESCRIBE " + query.body()).stream()
        .map(row -> row.text("column_name"))
        .toList();
  }
}
