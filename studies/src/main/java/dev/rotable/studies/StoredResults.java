package dev.rotable.studies;

import dev.rotable.sql.Database;
import java.nio.file.Path;

/** The results of a store's last analysis. A question opens them only if it needs them. */
public interface StoredResults {
  Path folder();

  /** A new read-only connection, which the caller closes. */
  Database database();
}
