package dev.rotable.ingest.fact;

import dev.rotable.ingest.internal.identity.Context;
import dev.rotable.ingest.internal.identity.Known;
import java.io.Serializable;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** All that is {@link Known} of a snapshot of the log. It travels with the bounded job. */
final class Background implements Serializable {
  private static final long serialVersionUID = 1L;

  private final List<Known> known;
  private transient @Nullable Context context;

  Background(Set<Known> known) {
    this.known = List.copyOf(known);
  }

  <T extends Known> List<T> all(Class<T> type) {
    return known.stream().filter(type::isInstance).map(type::cast).toList();
  }

  Context context() {
    if (context == null) {
      context = Context.of(known);
    }
    return context;
  }
}
