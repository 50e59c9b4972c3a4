package dev.rotable.analytics.pool;

import dev.rotable.analytics.Operations;
import dev.rotable.analytics.fleet.MainPeriod;
import dev.rotable.analytics.fleet.internal.SiteCoverage;
import dev.rotable.analytics.job.Action;
import dev.rotable.analytics.job.Induction;
import dev.rotable.ingest.flow.Key;
import dev.rotable.ingest.flow.Lookup;
import dev.rotable.models.pool.Coverage;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The days that a site's MAFs cover, stray months and gaps at either end aside. Looked up by the
 * site.
 */
record SiteDays(@Nullable String site, Coverage coverage) {

  static Lookup lookup(Operations operations) {
    return operations
        .actions()
        .map(Month.class, Month::of)
        .presum(Month::slot, Month::plus)
        .regroup(
            "pool periods",
            month -> Key.of(month.slot.site),
            operations.fleet().sites(),
            SiteDays.class,
            (months, sites, out) ->
                out.accept(of(months, SiteCoverage.in(sites, months.get(0).slot.site))))
        .asLookup(days -> Key.of(days.site));
  }

  private static SiteDays of(List<Month> all, SiteCoverage site) {
    List<Month> reported =
        all.stream().filter(month -> !site.lacksDemands(month.coverage.lastBegun())).toList();
    List<Month> months = reported.isEmpty() ? all : reported;
    TreeMap<LocalDate, Long> mafs = new TreeMap<>();
    months.forEach(month -> mafs.merge(month.slot.month, month.mafs, Long::sum));
    MainPeriod period = MainPeriod.of(mafs);
    return new SiteDays(
        months.get(0).slot.site,
        months.stream()
            .filter(month -> period.includes(month.slot.month))
            .map(Month::coverage)
            .reduce(Coverage::plus)
            .orElseThrow());
  }

  private record Slot(@Nullable String site, LocalDate month) {}

  private record Month(Slot slot, long mafs, Coverage coverage) {
    static Month of(Action action) {
      LocalDate received = action.maf().receivedAt().toLocalDate();
      LocalDateTime completed = action.maf().completedAt();
      Induction induction = action.induction();
      LocalDate began = induction == null ? received : induction.startedAt().toLocalDate();
      return new Month(
          new Slot(action.placement().site(), action.maf().month()),
          1,
          Coverage.of(began, completed == null ? received : completed.toLocalDate()));
    }

    Month plus(Month other) {
      return new Month(slot, mafs + other.mafs, coverage.plus(other.coverage));
    }
  }
}
