package dev.rotable.cli.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rotable.sql.Database;
import dev.rotable.sql.Row;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Holds each table on a page against the SQL that the page shows for it. */
final class ShownTables {
  private static final String READ_PANELS =
      """
      return [...document.querySelectorAll(arguments[0])].map(panel => ({
        id: panel.id,
        sql: panel.querySelector('pre').textContent,
        pager: panel.querySelector('.pager span')?.textContent ?? '',
        rows: [...panel.querySelectorAll('tbody tr')].map(row =>
          Object.fromEntries([...row.cells].map(cell => [cell.dataset.column, cell.textContent]))),
      }))
      """;
  private static final List<String> SHOWN_AS_THEY_ARE =
      List.of("part_key", "nomenclature", "site", "aircraft_type", "wuc", "scenario", "jcn");

  private ShownTables() {}

  /** Returns how many tables it compared. */
  static int assertGivenByTheirSql(Browser browser, String selector, Path store) {
    List<?> panels = (List<?>) browser.script(READ_PANELS, selector);
    try (Database database = Database.open(store.resolve("rotable.duckdb"))) {
      for (Object each : panels) {
        Map<?, ?> panel = (Map<?, ?>) each;
        compare(panel, database.rows((String) panel.get("sql")));
      }
    }
    return panels.size();
  }

  private static void compare(Map<?, ?> panel, List<Row> expected) {
    List<?> shown = (List<?>) panel.get("rows");
    String pager = (String) panel.get("pager");
    int held = pager.isEmpty() ? shown.size() : (int) number(pager.replaceAll(".* of | rows", ""));
    assertThat(expected).as("rows of %s", panel.get("id")).hasSize(held);
    for (int i = 0; i < shown.size(); i++) {
      Row row = expected.get(i);
      String place = panel.get("id") + " row " + i;
      ((Map<?, ?>) shown.get(i))
          .forEach((column, text) -> compare((String) text, row, (String) column, place));
    }
  }

  private static void compare(String text, Row row, String column, String place) {
    Object value = row.value(column);
    if (value == null) {
      assertThat(text).as("%s, %s", place, column).isEmpty();
    } else if (value instanceof Number exact && !text.startsWith("<")) {
      int decimals = text.replaceAll("^[^.]*|\\D", "").length();
      assertThat(number(text))
          .as("%s, %s", place, column)
          .isCloseTo(
              exact.doubleValue() * (text.endsWith("%") ? 100 : 1),
              within(0.501 * Math.pow(10, -decimals)));
    } else if (SHOWN_AS_THEY_ARE.contains(column)) {
      assertThat(text).as("%s, %s", place, column).isEqualTo(value);
    }
  }

  static double number(String text) {
    return Double.parseDouble(text.replace('−', '-').replaceAll("[$,%]", ""));
  }
}
