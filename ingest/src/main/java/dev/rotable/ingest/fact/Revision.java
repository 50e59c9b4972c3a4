package dev.rotable.ingest.fact;

import dev.rotable.ingest.flow.Changelog;
import dev.rotable.ingest.internal.identity.Row;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A row as it leaves the log: a fact already if no other row can be of its event, and else a row to
 * be ruled on.
 */
record Revision(@Nullable Fact fact, @Nullable Row row) {
  static Changelog<Fact> facts(Changelog<Revision> all) {
    return all.flatMap(Fact.class, (one, out) -> Optional.ofNullable(one.fact).ifPresent(out));
  }

  static Changelog<Row> rows(Changelog<Revision> all) {
    return all.flatMap(Row.class, (one, out) -> Optional.ofNullable(one.row).ifPresent(out));
  }
}
