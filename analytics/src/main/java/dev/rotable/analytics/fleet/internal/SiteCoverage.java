package dev.rotable.analytics.fleet.internal;

import dev.rotable.analytics.fleet.internal.Stretch.Status;
import dev.rotable.ingest.flow.Key;
import dev.rotable.ingest.flow.Lookups;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The coverage of every aircraft type at one site. Looked up by the site.
 *
 * @param demandGaps the days whose demands give no rate, in order
 */
public record SiteCoverage(@Nullable String site, List<Stretch> stretches, List<Gap> demandGaps)
    implements CoverageFact {

  /** No record is dated outside these days. */
  private static final LocalDate DAWN = LocalDate.of(1, 1, 1);

  private static final LocalDate DUSK = LocalDate.of(9999, 12, 31);

  /** Days in a row, both ends included. */
  public record Gap(@Nullable String site, LocalDate firstDay, LocalDate lastDay) {
    boolean holds(LocalDate day) {
      return !day.isBefore(firstDay) && !day.isAfter(lastDay);
    }
  }

  public static SiteCoverage of(@Nullable String site, List<Stretch> stretches) {
    return new SiteCoverage(site, stretches, demandGaps(site, stretches));
  }

  /** A site that no flight or O-level MAF names has no known gap. */
  public static SiteCoverage in(Lookups lookups, @Nullable String site) {
    return lookups
        .find(SiteCoverage.class, Key.of(site))
        .orElseGet(() -> new SiteCoverage(site, List.of(), List.of()));
  }

  /**
   * Whether the site's demands of this day may be incomplete. A rate for each day needs no hours,
   * so missing flights do not matter.
   */
  public boolean lacksDemands(LocalDate day) {
    for (Gap gap : demandGaps) {
      if (gap.holds(day)) {
        return true;
      }
    }
    return false;
  }

  /** The days on which a complete record is known to begin or end, though they may be quiet. */
  public List<LocalDate> knownEdges() {
    return stretches.stream()
        .filter(stretch -> stretch.status().hasMafs())
        .flatMap(stretch -> Stream.of(stretch.firstDay(), stretch.lastDay()))
        .toList();
  }

  /** Whether the day is outside the months of the site's MAFs, where it has any covered. */
  public boolean isBeyondItsRecords(LocalDate day) {
    return demandGaps.stream()
        .filter(gap -> gap.firstDay.equals(DAWN) || gap.lastDay.equals(DUSK))
        .anyMatch(gap -> gap.holds(day) && !any(stretches, day, it -> true));
  }

  /** Whether this day of this type is known not to be covered. */
  public boolean isInAGap(@Nullable String aircraftType, LocalDate day) {
    return any(
        stretches,
        day,
        it -> it.status() != Status.COVERED && Objects.equals(it.aircraftType(), aircraftType));
  }

  /**
   * The site stocks for all its types, so a day counts only if none of them flew without MAFs. A
   * type that never sends any is passed over, and a site with no covered day has only its
   * requisitions to go by.
   */
  private static List<Gap> demandGaps(@Nullable String site, List<Stretch> all) {
    List<Stretch> reported = all.stream().filter(it -> it.status().hasMafs()).toList();
    if (all.stream().noneMatch(it -> it.status() == Status.COVERED)) {
      return all.stream()
          .filter(it -> it.status() == Status.LEFT_OUT)
          .map(it -> new Gap(site, it.firstDay(), it.lastDay()))
          .distinct()
          .toList();
    }
    List<Stretch> unreported =
        all.stream()
            .filter(it -> !it.status().hasMafs())
            .filter(
                it ->
                    reported.stream()
                        .anyMatch(own -> Objects.equals(own.aircraftType(), it.aircraftType())))
            .toList();
    LocalDate first = reported.stream().map(Stretch::firstDay).min(LocalDate::compareTo).get();
    LocalDate last = reported.stream().map(Stretch::lastDay).max(LocalDate::compareTo).get();
    LocalDate end = last.withDayOfMonth(1).plusMonths(1);
    List<Gap> gaps = new ArrayList<>();
    LocalDate open = DAWN;
    for (LocalDate day = first.withDayOfMonth(1); day.isBefore(end); day = day.plusDays(1)) {
      // A type with no records at all may have been away, while the others stayed.
      boolean isGap =
          any(unreported, day, it -> it.status() != Status.NO_RECORDS)
              || (any(unreported, day, it -> true) && !any(reported, day, it -> true));
      if (isGap && open == null) {
        open = day;
      } else if (!isGap && open != null) {
        gaps.add(new Gap(site, open, day.minusDays(1)));
        open = null;
      }
    }
    gaps.add(new Gap(site, open == null ? end : open, DUSK));
    return gaps;
  }

  private static boolean any(List<Stretch> stretches, LocalDate day, Predicate<Stretch> test) {
    return stretches.stream().anyMatch(stretch -> stretch.holds(day) && test.test(stretch));
  }
}
