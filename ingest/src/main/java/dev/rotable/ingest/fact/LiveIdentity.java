package dev.rotable.ingest.fact;

import dev.rotable.ingest.flow.Lookups;
import dev.rotable.ingest.flow.Rule;
import dev.rotable.ingest.internal.identity.Context;
import dev.rotable.ingest.internal.identity.Identity;
import dev.rotable.ingest.internal.identity.Known;
import dev.rotable.ingest.internal.identity.Row;
import dev.rotable.ingest.internal.identity.Ruling;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** {@link Identity} within the {@link Horizon}, for rows that may be delivered twice. */
final class LiveIdentity implements Rule.WithLookups<Row, LiveIdentity.Kept> {
  private static final long serialVersionUID = 1L;

  /** One or the other. */
  record Kept(@Nullable Fact fact, Ruling.@Nullable Unsettled event) {}

  static Context context(Lookups lookups) {
    return new Context(key -> lookups.find(Known.class, key));
  }

  @Override
  public void apply(List<Row> group, Lookups lookups, Consumer<Kept> out) {
    List<Long> withdrawn = Horizon.in(lookups).withdrawnFeeds();
    List<Row> rows =
        Deletion.survivors(
            group.stream().distinct().filter(r -> !withdrawn.contains(r.origin().feed())).toList(),
            name ->
                LiveDeletions.named(name, lookups)
                    .filter(deletion -> !withdrawn.contains(deletion.origin().feed())));
    Identity.ofGroup(rows, context(lookups), counted(lookups, out));
  }

  /** Only facts reach the live results, so no more than that is kept in the job's state. */
  static Consumer<Ruling> counted(Lookups lookups, Consumer<Kept> out) {
    Horizon horizon = Horizon.in(lookups);
    return ruling -> {
      if (ruling instanceof Ruling.Unsettled event) {
        out.accept(new Kept(null, event));
      } else if (ruling instanceof Ruling.Current current) {
        Optional.of(Facts.of(current))
            .filter(horizon::covers)
            .ifPresent(fact -> out.accept(new Kept(fact, null)));
      }
    };
  }

  @Override
  public boolean isSpent(List<Row> group, Lookups lookups) {
    Horizon horizon = Horizon.in(lookups);
    return group.stream().noneMatch(horizon::covers);
  }
}
