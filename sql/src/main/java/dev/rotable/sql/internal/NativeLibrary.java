package dev.rotable.sql.internal;

import java.util.concurrent.CompletableFuture;

/** DuckDB's native library, which its driver unpacks and links when it is first used. */
public final class NativeLibrary {
  private NativeLibrary() {}

  /** Does that in the background. The future does not fail. */
  public static CompletableFuture<Void> load() {
    return CompletableFuture.runAsync(
        () -> {
          try {
            Class.forName("org.duckdb.DuckDBNative");
            Class.forName("org.duckdb.DuckDBDriver");
          } catch (ClassNotFoundException | LinkageError e) {
            // The first connection meets the same failure, and reports it.
          }
        });
  }
}
