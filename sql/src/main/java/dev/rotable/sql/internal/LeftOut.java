package dev.rotable.sql.internal;

import dev.rotable.sql.Database;
import dev.rotable.sql.Sql;
import java.util.Optional;
import java.util.regex.Pattern;

/** The topics that an analysis was told not to compute. Their views exist, and are empty. */
public final class LeftOut {
  /** Our own files end each statement at the end of a line. */
  private static final Pattern FILLING =
      Pattern.compile("(?ms)^(CREATE (?:TEMP )?(?:TABLE|VIEW) [\\w.]+ AS)\\s(.*?);$");

  private LeftOut() {}

  /** A script that makes the same tables and views, with no rows and no work. */
  public static String emptied(String script) {
    return FILLING.matcher(script).replaceAll("$1 FROM (\n$2\n) LIMIT 0;");
  }

  /** What to tell a reader who asks for a topic, if it was left out. */
  public static Optional<String> advice(Database database, String topic) {
    return database.rows(Sql.file("records/read_left_out.sql"), topic).stream()
        .map(row -> row.text("advice"))
        .findFirst();
  }
}
