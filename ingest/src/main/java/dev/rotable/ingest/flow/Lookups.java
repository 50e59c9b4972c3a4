package dev.rotable.ingest.flow;

import java.util.Optional;

/** Small tables that every group can consult, one table for each type of row. */
public interface Lookups {

  /** The row with this key in the {@link Lookup} of that type. */
  <V> Optional<V> find(Class<V> type, Key key);
}
