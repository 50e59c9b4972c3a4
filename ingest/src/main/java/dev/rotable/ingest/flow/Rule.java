package dev.rotable.ingest.flow;

import java.io.Serializable;
import java.util.List;
import java.util.function.Consumer;

/**
 * Derives rows from one group of rows. It must be a pure function: it is called again whenever the
 * group changes. The group is never empty, and its order depends on its rows alone.
 */
public interface Rule<I, O> extends Serializable {
  void apply(List<I> group, Consumer<O> out);

  /** A rule that also consults lookups, and is called again when something it consulted changes. */
  interface WithLookups<I, O> extends Serializable {
    void apply(List<I> group, Lookups lookups, Consumer<O> out);

    /** Whether an unbounded job may forget the group, and withdraw what was derived from it. */
    default boolean isSpent(List<I> group, Lookups lookups) {
      return false;
    }
  }
}
