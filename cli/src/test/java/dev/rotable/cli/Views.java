package dev.rotable.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rotable.sql.Database;
import dev.rotable.sql.Row;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** The contents of a store's views, to compare stores by. */
public final class Views {
  /** They tell how the records arrived, not what they say. */
  private static final Set<String> ABOUT_LOADING =
      Set.of("row_account", "run_history", "rejected_record", "field_note", "merged_row");

  private Views() {}

  /** A digest of each view's rows, without their origin, and with fractions to ten digits. */
  public static Map<String, String> digests(Path store) {
    Map<String, String> digests = new TreeMap<>();
    try (Database database = Database.open(store.resolve("rotable.duckdb"))) {
      for (Row view :
          database.rows(
              """
              SELECT table_name, string_agg(
                if(data_type = 'DOUBLE', 'format(''{:.9e}'', "' || column_name || '")', '"' || column_name || '"'),
                ', ' ORDER BY column_index) AS columns
              FROM duckdb_columns()
              WHERE schema_name = 'main' AND NOT internal AND column_name NOT IN ('source', 'source_row')
              GROUP BY ALL
              """)) {
        String name = view.text("table_name");
        if (!ABOUT_LOADING.contains(name)) {
          String digest =
              "SELECT count(*), sum(hash(row(%s)::VARCHAR)) FROM %s"
                  .formatted(view.text("columns"), name);
          digests.put(name, database.rows(digest).get(0).values().toString());
        }
      }
    }
    return digests;
  }

  public static void assertSame(Path store, Map<String, String> expected) {
    Map<String, String> actual = digests(store);
    assertThat(
            expected.keySet().stream().filter(view -> !expected.get(view).equals(actual.get(view))))
        .as("views that differ")
        .isEmpty();
  }
}
