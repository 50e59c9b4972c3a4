package dev.rotable.sql.internal;

import dev.rotable.sql.Row;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A database that answers queries, whether it is published or still being built. */
public interface Queries {
  /** All rows of a query, with a value for each {@code ?} or {@code $1} in it. */
  List<Row> rows(String sql, @Nullable Object... parameters);
}
