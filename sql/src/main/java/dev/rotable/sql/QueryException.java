package dev.rotable.sql;

import org.jspecify.annotations.Nullable;

/** A query or a database file that cannot be used. The message is meant for the user. */
public final class QueryException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  QueryException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
