package dev.rotable.ingest.fact;

import dev.rotable.ingest.flow.Lookups;
import dev.rotable.ingest.flow.Rule;
import java.util.List;
import java.util.function.Consumer;

/** {@link LatestRevision} within the {@link Horizon}, for rows that may be delivered twice. */
final class LiveRevisions implements Rule.WithLookups<Revision, Fact> {
  private static final long serialVersionUID = 1L;

  @Override
  public void apply(List<Revision> group, Lookups lookups, Consumer<Fact> out) {
    Horizon horizon = Horizon.in(lookups);
    List<Revision> revisions =
        group.stream()
            .distinct()
            .filter(r -> !horizon.withdrawnFeeds().contains(r.origin().feed()))
            .toList();
    new LatestRevision()
        .apply(
            Deletion.survivors(
                revisions,
                name ->
                    LiveDeletions.named(name, lookups)
                        .filter(
                            deletion ->
                                !horizon.withdrawnFeeds().contains(deletion.origin().feed()))),
            fact -> {
              if (horizon.covers(fact)) {
                out.accept(fact);
              }
            });
  }

  @Override
  public boolean isSpent(List<Revision> group, Lookups lookups) {
    Horizon horizon = Horizon.in(lookups);
    return group.stream().noneMatch(revision -> horizon.covers(revision.fact()));
  }
}
