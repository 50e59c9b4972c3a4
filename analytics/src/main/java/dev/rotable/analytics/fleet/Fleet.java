package dev.rotable.analytics.fleet;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.groupingBy;

import dev.rotable.analytics.Results;
import dev.rotable.ingest.fact.Fact;
import dev.rotable.ingest.fact.FlightFact;
import dev.rotable.ingest.fact.MafFact;
import dev.rotable.ingest.flow.Changelog;
import dev.rotable.ingest.flow.Key;
import dev.rotable.ingest.flow.Lookup;
import dev.rotable.ingest.flow.Lookups;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Works out each aircraft's type, and how much each type flew, from flights and MAFs. */
public final class Fleet {
  private final Changelog<FleetFact> facts;

  private Fleet(Changelog<FleetFact> facts) {
    this.facts = facts;
  }

  public static Fleet of(Changelog<Fact> records) {
    return new Fleet(
        records
            .flatMap(Presence.class, Fleet::presence)
            .presum(Presence::slot, Presence::plus)
            .gather("fleet", FleetFact.class, Fleet::derive));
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

  public Lookup airframes() {
    return facts.only(FleetFact.Airframe.class).asLookup(airframe -> Key.of(airframe.aircraft()));
  }

  /** Lookups of {@link FleetFact.Flying} and {@link FleetFact.Span}. */
  public Lookup flying() {
    return facts
        .only(FleetFact.Flying.class)
        .asLookup(flying -> Key.of(flying.aircraftType()))
        .and(facts.only(FleetFact.Span.class).asLookup(span -> Key.of()));
  }

  /** Writes where the {@link MainPeriod} of each type's flying ends. */
  public void write(Results results) {
    results.stage(
        "flying_period",
        facts.only(FleetFact.Flying.class).flatMap(FlyingPeriod.class, FlyingPeriod::of));
  }

  /** The flights, each with its aircraft's type if it has none of its own. */
  public Changelog<FlightFact> typed(Changelog<FlightFact> flights) {
    return flights.regroup(
        "type flights",
        flight -> Key.of(flight.aircraft(), flight.month()),
        airframes(),
        FlightFact.class,
        (group, lookups, out) ->
            group.forEach(
                flight ->
                    out.accept(
                        flight.withAircraftType(
                            typeOf(flight.aircraft(), flight.aircraftType(), lookups)))));
  }

  private static void presence(Fact fact, Consumer<Presence> out) {
    if (fact instanceof FlightFact flight) {
      Slot slot = new Slot(flight.month(), flight.site(), flight.aircraft(), flight.aircraftType());
      out.accept(new Presence(slot, 1, Hours.toNanos(flight.flightHours()), flight.sorties(), 0));
    } else if (fact instanceof MafFact maf) {
      Slot slot = new Slot(maf.month(), maf.site(), maf.aircraft(), maf.aircraftType());
      out.accept(new Presence(slot, 0, 0, 0, 1));
    }
  }

  private static void derive(List<Presence> rows, Consumer<FleetFact> out) {
    Map<Slot, Presence> sums = new HashMap<>();
    rows.forEach(row -> sums.merge(row.slot, row, Presence::plus));
    Map<String, String> types = types(sums.values());
    types.forEach((aircraft, type) -> out.accept(new FleetFact.Airframe(aircraft, type)));
    sums.values().stream()
        .collect(
            groupingBy(
                row ->
                    Optional.ofNullable(row.slot.aircraftType)
                        .or(() -> Optional.ofNullable(types.get(row.slot.aircraft)))))
        .forEach((type, own) -> out.accept(new FleetFact.Flying(type.orElse(null), months(own))));
    List<LocalDate> months = sums.keySet().stream().map(Slot::month).toList();
    out.accept(
        new FleetFact.Span(
            Collections.min(months),
            Collections.max(months),
            sums.values().stream().anyMatch(row -> row.flights > 0)));
  }

  private static Map<String, String> types(Collection<Presence> rows) {
    Map<String, Map<String, Long>> votes = new HashMap<>();
    for (Presence row : rows) {
      if (row.slot.aircraft != null && row.slot.aircraftType != null) {
        votes
            .computeIfAbsent(row.slot.aircraft, unused -> new TreeMap<>())
            .merge(row.slot.aircraftType, row.flights + row.mafs, Long::sum);
      }
    }
    Map<String, String> types = new HashMap<>();
    votes.forEach(
        (aircraft, counts) ->
            types.put(
                aircraft,
                Collections.max(counts.entrySet(), Map.Entry.comparingByValue()).getKey()));
    return types;
  }

  private static List<FleetFact.SiteMonth> months(List<Presence> rows) {
    Comparator<Slot> byMonthAndSite =
        comparing(Slot::month).thenComparing(slot -> requireNonNullElse(slot.site, ""));
    Map<Slot, List<Presence>> siteMonths = new TreeMap<>(byMonthAndSite);
    rows.forEach(row -> siteMonths.computeIfAbsent(row.slot, unused -> new ArrayList<>()).add(row));
    return siteMonths.values().stream().map(Fleet::month).toList();
  }

  private static FleetFact.SiteMonth month(List<Presence> rows) {
    Presence sum = rows.stream().reduce(Presence::plus).orElseThrow();
    long flown =
        rows.stream()
            .filter(row -> row.flights > 0 && row.slot.aircraft != null)
            .map(row -> row.slot.aircraft)
            .distinct()
            .count();
    return new FleetFact.SiteMonth(
        sum.slot.month, sum.slot.site, sum.nanoHours, sum.sorties, (int) flown, sum.mafs);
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

  private record Slot(
      LocalDate month,
      @Nullable String site,
      @Nullable String aircraft,
      @Nullable String aircraftType) {}

  private record Presence(Slot slot, long flights, long nanoHours, long sorties, long mafs) {
    Presence plus(Presence other) {
      return new Presence(
          slot,
          flights + other.flights,
          nanoHours + other.nanoHours,
          sorties + other.sorties,
          mafs + other.mafs);
    }
  }
}
