package dev.rotable.ingest.fact;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;

import dev.rotable.ingest.flow.Changelog;
import dev.rotable.ingest.flow.Rule;
import dev.rotable.ingest.log.Origin;
import java.time.LocalDateTime;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;

/** Picks the current record among the revisions that share an identity. */
final class LatestRevision implements Rule<Revision, Fact> {
  private static final long serialVersionUID = 1L;

  static final Comparator<Origin> LOAD_ORDER =
      Comparator.comparingLong(Origin::loadedAt).thenComparingLong(Origin::row);

  private static final Comparator<Revision> BY_LOAD =
      Comparator.comparing(Revision::origin, LOAD_ORDER).thenComparingLong(Revision::content);

  /** Equal times are settled by content, so that the order of arrival cannot matter. */
  private static final Comparator<Revision> BY_UPDATE =
      Comparator.<Revision, LocalDateTime>comparing(
              revision -> requireNonNull(revision.updatedAt()))
          .thenComparingInt(Revision::fieldsSet)
          .thenComparingLong(Revision::content);

  /** Copies may differ in the columns that were added to their kind later. The fullest is best. */
  private static final Comparator<List<Revision>> BY_DETAIL =
      Comparator.<List<Revision>>comparingInt(
              rows -> rows.stream().mapToInt(Revision::fieldsSet).sum())
          .thenComparingLong(rows -> rows.stream().mapToLong(Revision::added).sum());

  /** The current records among all revisions. */
  static Changelog<Fact> of(Changelog<Revision> revisions, Deletions deletions) {
    return revisions.regroup(
        "latest revision",
        Revision::identity,
        Fact.class,
        (group, out) -> new LatestRevision().apply(deletions.survivors(group), out));
  }

  @Override
  public void apply(List<Revision> revisions, Consumer<Fact> out) {
    if (revisions.size() <= 1) {
      revisions.forEach(only -> out.accept(only.fact()));
    } else if (revisions.get(0).id() == null) {
      mostCopies(revisions).forEach(copy -> out.accept(copy.fact()));
    } else {
      long latest = latest(revisions).content();
      List<Revision> copies =
          revisions.stream().filter(revision -> revision.content() == latest).toList();
      // Of identical rows the first stays current, so that sending it again changes nothing.
      (isListedUnit(copies.get(0)) ? mostCopies(copies) : List.of(Collections.min(copies, BY_LOAD)))
          .forEach(copy -> out.accept(copy.fact()));
    }
  }

  /**
   * A line of a bare list of units has no aircraft and no date to show that it repeats another, and
   * serial numbers are mistyped. Like any row without an id, it counts as often as one file has it.
   */
  private static boolean isListedUnit(Revision revision) {
    return revision.fact() instanceof InstallationFact unit
        && revision.updatedAt() == null
        && unit.aircraft() == null
        && unit.installedAt() == null
        && unit.removedAt() == null;
  }

  private static Revision latest(List<Revision> revisions) {
    Revision updated =
        revisions.stream()
            .filter(revision -> revision.updatedAt() != null)
            .max(BY_UPDATE)
            .orElse(null);
    if (updated == null) {
      return Collections.max(revisions, BY_LOAD);
    }
    // Messages have an order of their own, which tells what equal times cannot.
    return revisions.stream()
        .filter(
            revision ->
                revision.messageKey() != null
                    && Objects.equals(revision.updatedAt(), updated.updatedAt()))
        .max(BY_LOAD)
        .orElse(updated);
  }

  /**
   * Equal rows within an extract are separate records, and the same ones in any other extract. A
   * repeated catalog or allowance line takes the newer origin, as it restates what holds now.
   */
  private static List<Revision> mostCopies(List<Revision> copies) {
    Fact fact = copies.get(0).fact();
    boolean restates = fact instanceof CatalogFact || fact instanceof AllowanceFact;
    Comparator<Revision> preferred = restates ? BY_LOAD : BY_LOAD.reversed();
    Comparator<List<Revision>> most = Comparator.comparingInt(List::size);
    return Collections.max(
        copies.stream().collect(groupingBy(Revision::extract)).values(),
        (restates ? most : most.thenComparing(BY_DETAIL))
            .thenComparing(extract -> Collections.max(extract, preferred), preferred));
  }
}
