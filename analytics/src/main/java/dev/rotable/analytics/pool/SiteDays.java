package dev.rotable.analytics.pool;

import dev.rotable.analytics.job.Action;
import dev.rotable.analytics.job.Induction;
import dev.rotable.ingest.flow.Changelog;
import dev.rotable.ingest.flow.Key;
import dev.rotable.ingest.flow.Lookup;
import dev.rotable.models.pool.Coverage;
import java.time.LocalDate;
import java.time.LocalDateTime;
import org.jspecify.annotations.Nullable;

/** The days that a site's MAFs cover. Looked up by the site. */
record SiteDays(@Nullable String site, Coverage coverage) {

  static Lookup lookup(Changelog<Action> actions) {
    return actions
        .map(SiteDays.class, SiteDays::of)
        .presum(SiteDays::key, SiteDays::plus)
        .regroup(
            "pool periods",
            SiteDays::key,
            SiteDays.class,
            (group, out) -> group.stream().reduce(SiteDays::plus).ifPresent(out))
        .asLookup(SiteDays::key);
  }

  private static SiteDays of(Action action) {
    LocalDate received = action.maf().receivedAt().toLocalDate();
    LocalDateTime completed = action.maf().completedAt();
    Induction induction = action.induction();
    LocalDate began = induction == null ? received : induction.startedAt().toLocalDate();
    return new SiteDays(
        action.placement().site(),
        Coverage.of(began, completed == null ? received : completed.toLocalDate()));
  }

  private Key key() {
    return Key.of(site);
  }

  private SiteDays plus(SiteDays other) {
    return new SiteDays(site, coverage.plus(other.coverage));
  }
}
