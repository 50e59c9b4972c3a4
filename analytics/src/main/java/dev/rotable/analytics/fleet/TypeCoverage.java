package dev.rotable.analytics.fleet;

import static java.util.Comparator.naturalOrder;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;

import dev.rotable.analytics.fleet.CoverageSettings.Period;
import dev.rotable.analytics.fleet.internal.Stretch;
import dev.rotable.analytics.fleet.internal.Stretch.Basis;
import dev.rotable.analytics.fleet.internal.Stretch.Status;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The days that both MAFs and flights cover for one aircraft type, at each site. */
final class TypeCoverage {
  /** Sister sites with fewer MAFs than this have no rate to judge another site by. */
  private static final int FEWEST_SISTER_MAFS = 10;

  private final @Nullable String aircraftType;
  private final CoverageSettings settings;
  private final List<Presence> evidence;
  private final SitePairing pairing;
  private final boolean isWhole;
  private final boolean isOneTotal;

  /** By site; a type that is taken as a whole has one, under no name. */
  private final Map<Optional<String>, Timeline> timelines = new HashMap<>();

  /** All sites together; null if there is no flight or MAF. */
  private final @Nullable Timeline whole;

  private final Map<List<?>, Integer> knownDays = new HashMap<>();

  TypeCoverage(@Nullable String aircraftType, List<Presence> rows, CoverageSettings settings) {
    this.aircraftType = aircraftType;
    this.settings = settings;
    ToLongFunction<Presence.Day> mafs = countedMafs(rows);
    evidence = rows.stream().filter(row -> row.hasFlights() || row.sum(mafs) > 0).toList();
    pairing = new SitePairing(evidence, mafs);
    isWhole = pairing.fails();
    isOneTotal = isOneTotal(evidence);
    evidence.stream()
        .filter(row -> isWhole || pairing.siteOf(row).isPresent())
        .collect(groupingBy(this::siteOf))
        .forEach((site, own) -> timelines.put(site, new Timeline(new DailyLog(own, mafs), 0)));
    if (timelines.size() > 1) {
      judgeBySisters();
      Timeline allSites = new Timeline(new DailyLog(evidence, mafs), 0);
      timelines.values().forEach(site -> site.shareGapsOf(allSites));
      whole = allSites;
    } else {
      whole = timelines.values().stream().findFirst().orElse(null);
    }
    if (evidence.stream().allMatch(row -> row.sum(mafs) == 0)) {
      timelines.values().forEach(Timeline::lackAllMafs);
    }
  }

  /** Shop MAFs trail the failures, and may come from another extract: they count only if alone. */
  private static ToLongFunction<Presence.Day> countedMafs(List<Presence> rows) {
    boolean hasLineMafs = rows.stream().anyMatch(row -> row.sum(Presence.Day::lineMafs) > 0);
    return hasLineMafs ? Presence.Day::lineMafs : Presence.Day::mafs;
  }

  /** An extract that is cut for all types can be too sparse in each for the cut to show there. */
  void shareGapsOf(TypeCoverage allTypes) {
    timelines.forEach(
        (site, own) -> {
          Timeline wider =
              site.isEmpty()
                  ? allTypes.whole
                  : allTypes.timelines.getOrDefault(site, allTypes.whole);
          if (wider != null) {
            own.shareGapsOf(wider);
          }
        });
  }

  boolean hasFlights() {
    return timelines.values().stream().anyMatch(timeline -> timeline.log().hasFlights());
  }

  /** Whether the row's hours are a monthly total. */
  boolean isTotalled(Presence row) {
    Timeline timeline = timelines.get(siteOf(row));
    return timeline != null && timeline.log().totalledMonths.contains(row.slot().month());
  }

  /**
   * The covered days of a row's month, as bits. A row of no known site counts when any site does.
   */
  int coveredDays(Presence row) {
    Optional<String> site = siteOf(row);
    LocalDate month = row.slot().month();
    Optional<String> written = Optional.ofNullable(row.slot().site()).filter(named -> isWhole);
    return knownDays.computeIfAbsent(
        List.of(site, written, month),
        unused ->
            (timelines.containsKey(site) ? Stream.of(site) : timelines.keySet().stream())
                .mapToInt(
                    own -> bits(written.or(() -> own).orElse(null), timelines.get(own), month))
                .reduce(0, (a, b) -> a | b));
  }

  /** For each site that has a timeline; where the type is taken as a whole, for each name. */
  List<Stretch> stretches() {
    List<Stretch> stretches = new ArrayList<>();
    if (!isWhole) {
      timelines.forEach((site, own) -> addStretches(site.orElse(null), own, false, stretches));
    } else if (!evidence.isEmpty()) {
      List<Optional<String>> names =
          evidence.stream().map(row -> Optional.ofNullable(row.slot().site())).distinct().toList();
      Timeline only = requireNonNull(whole);
      boolean isByType = names.size() > 1 && only.log().hasFlights() && only.log().hasMafs();
      names.forEach(site -> addStretches(site.orElse(null), only, isByType, stretches));
    }
    return stretches;
  }

  private Optional<String> siteOf(Presence row) {
    return isWhole ? Optional.empty() : pairing.siteOf(row);
  }

  private void judgeBySisters() {
    Map<Optional<String>, Timeline> alone = Map.copyOf(timelines);
    long allMafs = 0;
    long allHours = 0;
    for (Timeline site : alone.values()) {
      allMafs += site.coveredMafs();
      allHours += reportedNanoHours(site);
    }
    for (var site : alone.entrySet()) {
      long mafs = allMafs - site.getValue().coveredMafs();
      double hours = Hours.ofNanos(allHours - reportedNanoHours(site.getValue()));
      if (mafs >= FEWEST_SISTER_MAFS && hours > 0) {
        timelines.put(site.getKey(), new Timeline(site.getValue().log(), mafs / hours));
      }
    }
  }

  private static long reportedNanoHours(Timeline site) {
    return site.log().hasMafs() ? Hours.toNanos(site.coveredHours()) : 0;
  }

  private int bits(@Nullable String site, @Nullable Timeline timeline, LocalDate month) {
    List<Period> stated = stated(site);
    int bits = 0;
    for (int day = 0; timeline != null && day < month.lengthOfMonth(); day++) {
      bits |= status(timeline, stated, month.plusDays(day)) == Status.COVERED ? 1 << day : 0;
    }
    return bits;
  }

  private void addStretches(
      @Nullable String site, Timeline timeline, boolean isByType, List<Stretch> out) {
    List<Period> stated = stated(site);
    DailyLog log = timeline.log();
    List<LocalDate> ends = new ArrayList<>(List.of(log.first, log.day(log.length() - 1)));
    stated.stream()
        .filter(Period::isCovered)
        .flatMap(period -> Stream.of(period.from(), period.to()))
        .filter(Objects::nonNull)
        .forEach(ends::add);
    LocalDate last = ends.stream().max(naturalOrder()).orElseThrow();
    LocalDate from = ends.stream().min(naturalOrder()).orElseThrow();
    Basis inferred = isOneTotal ? Basis.ONE_TOTAL : isByType ? Basis.BY_TYPE : Basis.BY_SITE;
    Status status = status(timeline, stated, from);
    for (LocalDate day = from; !day.isAfter(last); day = day.plusDays(1)) {
      Status next = status(timeline, stated, day.plusDays(1));
      if (next != status || day.equals(last)) {
        boolean isStated = status == Status.LEFT_OUT || stated.stream().anyMatch(Period::isCovered);
        out.add(
            new Stretch(site, aircraftType, from, day, status, isStated ? Basis.STATED : inferred));
        from = day.plusDays(1);
        status = next;
      }
    }
  }

  private List<Period> stated(@Nullable String site) {
    return settings.periods().stream()
        .filter(period -> period.isAbout(site, aircraftType))
        .toList();
  }

  /** A monthly total cannot be divided, so its month counts whole or not at all. */
  private Status status(Timeline timeline, List<Period> stated, LocalDate day) {
    Status status = ownStatus(timeline, stated, day);
    LocalDate month = day.withDayOfMonth(1);
    boolean isSplit =
        status == Status.COVERED
            && timeline.log().totalledMonths.contains(month)
            && month
                .datesUntil(month.plusMonths(1))
                .anyMatch(other -> ownStatus(timeline, stated, other) != Status.COVERED);
    return isSplit ? Status.SPLIT_TOTAL : status;
  }

  private Status ownStatus(Timeline timeline, List<Period> stated, LocalDate day) {
    boolean isStated = false;
    boolean isCovered = false;
    for (Period period : stated) {
      if (!period.isCovered() && period.holds(day)) {
        return Status.LEFT_OUT;
      }
      isStated |= period.isCovered();
      isCovered |= period.isCovered() && period.holds(day);
    }
    if (isStated && !isCovered) {
      return Status.LEFT_OUT;
    }
    DailyLog log = timeline.log();
    // No statement can give hours to a site that has none.
    boolean isTakenAsCovered = log.hasFlights() && (isStated || (isOneTotal && log.hasMafs()));
    return isTakenAsCovered ? Status.COVERED : timeline.status(day);
  }

  /** More hours than a day holds, all on one date, are the total of a period that is not given. */
  private static boolean isOneTotal(List<Presence> rows) {
    List<Presence> flown = rows.stream().filter(Presence::hasFlights).toList();
    return flown.stream().anyMatch(Presence::exceedsADay)
        && flown.stream()
                .flatMap(row -> row.days().stream().filter(day -> day.flights() > 0).map(row::date))
                .distinct()
                .limit(2)
                .count()
            == 1
        && rows.stream().map(row -> row.slot().month()).distinct().limit(2).count() > 1;
  }
}
