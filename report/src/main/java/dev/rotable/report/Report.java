package dev.rotable.report;

import dev.rotable.report.templates.JtereportGenerated;
import dev.rotable.sql.Database;
import dev.rotable.sql.Row;
import gg.jte.html.OwaspHtmlTemplateOutput;
import gg.jte.output.StringOutput;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The report on a store, as one self-contained page. */
public final class Report {
  private Report() {}

  public static String html(Database database) {
    Map<String, List<Row>> tables = new LinkedHashMap<>();
    for (String name :
        List.of(
            "finding",
            "missing_input",
            "part_alert",
            "activity_by_month",
            "row_account",
            "setting")) {
      tables.put(name, database.rows("FROM " + name + " ORDER BY ALL"));
    }
    StringOutput page = new StringOutput();
    JtereportGenerated.render(new OwaspHtmlTemplateOutput(page), null, tables);
    return page.toString();
  }
}
