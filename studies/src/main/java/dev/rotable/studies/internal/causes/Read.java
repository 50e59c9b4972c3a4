package dev.rotable.studies.internal.causes;

import dev.rotable.models.internal.life.Life;
import dev.rotable.sql.Row;
import dev.rotable.sql.Sql;
import dev.rotable.sql.internal.Queries;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The queries {@code causes/read_*.sql}. */
final class Read {
  private Read() {}

  static List<Row> rows(Queries database, String name, @Nullable Object... parameters) {
    return database.rows(Sql.file("causes/read_" + name + ".sql"), parameters);
  }

  /** From a row with the columns of {@code time_on_wing}. */
  static Life life(Row stay) {
    Life.End failure = stay.isTrue("is_rough") ? Life.End.FAILED_BY : Life.End.FAILED;
    return new Life(
        stay.number("entry_hours"),
        stay.number("hours"),
        stay.isTrue("is_event") ? failure : Life.End.SUSPENDED,
        stay.whole("units"));
  }
}
