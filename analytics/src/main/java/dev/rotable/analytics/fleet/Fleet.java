package dev.rotable.analytics.fleet;

import dev.rotable.analytics.Results;
import dev.rotable.analytics.fleet.internal.CoverageFact;
import dev.rotable.analytics.fleet.internal.CoveredFlight;
import dev.rotable.analytics.fleet.internal.SiteCoverage;
import dev.rotable.analytics.fleet.internal.Stretch;
import dev.rotable.analytics.rules.CountingRules;
import dev.rotable.ingest.fact.Fact;
import dev.rotable.ingest.fact.FlightFact;
import dev.rotable.ingest.flow.Changelog;
import dev.rotable.ingest.flow.Key;
import dev.rotable.ingest.flow.Lookup;
import dev.rotable.ingest.flow.Lookups;
import java.time.LocalDate;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Works out, from flights and MAFs, each aircraft's type, how much each type flew, and which days
 * both cover.
 */
public final class Fleet {
  private final Changelog<Fact> records;
  private final CoverageSettings settings;
  private final Changelog<FleetFact> facts;
  private final Changelog<CoverageFact> coverage;
  private @Nullable Changelog<CoveredFlight> flights;

  private Fleet(Changelog<Fact> records, CountingRules rules, CoverageSettings settings) {
    this.records = records;
    this.settings = settings;
    Changelog<Census.Found> found =
        records
            .flatMap(Presence.class, (fact, out) -> Presence.of(fact, rules, out))
            .presum(Presence::slot, Presence::plus)
            .gather("fleet", Census.Found.class, new Census(settings));
    facts =
        found.flatMap(
            FleetFact.class, (one, out) -> Optional.ofNullable(one.fleet()).ifPresent(out));
    coverage =
        found.flatMap(
            CoverageFact.class, (one, out) -> Optional.ofNullable(one.coverage()).ifPresent(out));
  }

  public static Fleet of(Changelog<Fact> records) {
    return of(records, CountingRules.defaults(), CoverageSettings.INFERRED);
  }

  public static Fleet of(Changelog<Fact> records, CountingRules rules, CoverageSettings settings) {
    return new Fleet(records, rules, settings);
  }

  /** The type on the record, else that of the aircraft. Needs the lookup of {@link #airframes}. */
  public static @Nullable String typeOf(
      @Nullable String aircraft, @Nullable String written, Lookups lookups) {
    return written != null || aircraft == null
        ? written
        : lookups
            .find(FleetFact.Airframe.class, Key.of(aircraft))
            .map(FleetFact.Airframe::aircraftType)
            .orElse(null);
  }

  /** Each aircraft's type, and the days on which its records are covered. */
  public Lookup airframes() {
    return facts
        .only(FleetFact.Airframe.class)
        .asLookup(airframe -> Key.of(airframe.aircraft()))
        .and(coverage.only(CoverageFact.Days.class).asLookup(CoverageFact.Days::key));
  }

  /** Lookups of {@link FleetFact.Flying} and {@link FleetFact.Span}. */
  public Lookup flying() {
    return facts
        .only(FleetFact.Flying.class)
        .asLookup(flying -> Key.of(flying.aircraftType()))
        .and(span());
  }

  /** Each type's covered hours by month, and the {@link FleetFact.Span}. */
  public Lookup coveredHours() {
    return coverage
        .only(CoverageFact.TypeHours.class)
        .asLookup(hours -> Key.of(hours.aircraftType()))
        .and(span());
  }

  /** Each aircraft's covered hours by day. */
  public Lookup dailyHours() {
    return coverage.only(CoverageFact.DailyHours.class).asLookup(hours -> Key.of(hours.aircraft()));
  }

  /** Each site's coverage. */
  public Lookup sites() {
    return coverage.only(SiteCoverage.class).asLookup(site -> Key.of(site.site()));
  }

  /** Writes the flying, its coverage, and where the {@link MainPeriod} of each type's ends. */
  public void write(Results results) {
    results.stage(
        "flying_period",
        facts.only(FleetFact.Flying.class).flatMap(FlyingPeriod.class, FlyingPeriod::of));
    results.write(
        "flying",
        coverage
            .only(CoverageFact.TypeHours.class)
            .flatMap(CoverageFact.MonthHours.class, (type, out) -> type.months().forEach(out)));
    results.stage(
        "aircraft_hours",
        coverage
            .only(CoverageFact.DailyHours.class)
            .flatMap(AircraftHours.class, AircraftHours::of));
    Changelog<SiteCoverage> sites = coverage.only(SiteCoverage.class);
    results.write(
        "stretch", sites.flatMap(Stretch.class, (site, out) -> site.stretches().forEach(out)));
    results.write(
        "demand_gap",
        sites.flatMap(SiteCoverage.Gap.class, (site, out) -> site.demandGaps().forEach(out)));
    results.write("stated_coverage", CoverageSettings.Period.class, settings.periods());
  }

  /** All flights, typed and with their coverage. */
  public Changelog<CoveredFlight> flights() {
    if (flights == null) {
      flights = cover("cover flights", records.only(FlightFact.class));
    }
    return flights;
  }

  /** The flights, each with its aircraft's type if it has none of its own. */
  public Changelog<FlightFact> typed(Changelog<FlightFact> flights) {
    return cover("type flights", flights).map(FlightFact.class, CoveredFlight::flight);
  }

  private Changelog<CoveredFlight> cover(String step, Changelog<FlightFact> written) {
    return written.regroup(
        step,
        flight -> Key.of(flight.aircraft(), flight.month()),
        airframes(),
        CoveredFlight.class,
        (group, lookups, out) -> group.forEach(flight -> out.accept(cover(flight, lookups))));
  }

  private static CoveredFlight cover(FlightFact flight, Lookups lookups) {
    return new CoveredFlight(
        flight.withAircraftType(typeOf(flight.aircraft(), flight.aircraftType(), lookups)),
        CoverageFact.Days.cover(
            flight.site(), flight.aircraft(), flight.aircraftType(), flight.departedAt(), lookups));
  }

  private Lookup span() {
    return facts.only(FleetFact.Span.class).asLookup(span -> Key.of());
  }

  /** One day's covered hours. Without an aircraft they are those of all, named or not. */
  private record AircraftHours(
      @Nullable String site,
      @Nullable String aircraftType,
      @Nullable String aircraft,
      LocalDate day,
      long nanoHours) {
    static void of(CoverageFact.DailyHours flown, Consumer<AircraftHours> out) {
      for (CoverageFact.DailyMonth month : flown.months()) {
        for (int i = 0; i < month.nanoHours().size(); i++) {
          long nanoHours = month.nanoHours().get(i);
          if (nanoHours > 0) {
            LocalDate day = month.month().plusDays(i);
            out.accept(
                new AircraftHours(
                    month.site(), month.aircraftType(), flown.aircraft(), day, nanoHours));
          }
        }
      }
    }
  }

  private record FlyingPeriod(@Nullable String aircraftType, LocalDate lastMonth) {
    static void of(FleetFact.Flying type, Consumer<FlyingPeriod> out) {
      var hours = new TreeMap<LocalDate, Long>();
      type.months().stream()
          .filter(flown -> flown.nanoHours() > 0)
          .forEach(flown -> hours.merge(flown.month(), flown.nanoHours(), Long::sum));
      if (!hours.isEmpty()) {
        out.accept(new FlyingPeriod(type.aircraftType(), MainPeriod.of(hours).lastMonth()));
      }
    }
  }
}
