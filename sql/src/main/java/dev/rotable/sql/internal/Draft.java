package dev.rotable.sql.internal;

import org.jspecify.annotations.Nullable;

/** A database that is being built, as a step between two of its SQL files sees it. */
public interface Draft extends Queries {
  /** Adds to a table of the schema {@code stored}. The rows are there once it is closed. */
  Appender append(String table);

  /** Takes rows for one table. */
  interface Appender extends AutoCloseable {
    /**
     * One value for each column: text, a date, a boolean, a whole number for a BIGINT or a double.
     * A double that is not finite becomes NULL.
     */
    void add(@Nullable Object... values);

    @Override
    void close();
  }
}
