package dev.rotable.analytics.fleet;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.groupingBy;

import dev.rotable.analytics.fleet.Presence.Day;
import dev.rotable.analytics.fleet.Presence.Slot;
import dev.rotable.analytics.fleet.internal.CoverageFact;
import dev.rotable.ingest.flow.Rule;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/** Derives all that is known of the fleet from the sums of its flights and MAFs. */
record Census(CoverageSettings settings) implements Rule<Presence, Census.Found> {

  /** A fact of one kind or the other. */
  record Found(@Nullable FleetFact fleet, @Nullable CoverageFact coverage) {}

  @Override
  public void apply(List<Presence> rows, Consumer<Found> out) {
    Map<Slot, Presence> sums = new LinkedHashMap<>();
    rows.forEach(row -> sums.merge(row.slot(), row, Presence::plus));
    Map<String, String> types = types(sums.values());
    Map<Optional<String>, List<Presence>> byType =
        sums.values().stream()
            .collect(
                groupingBy(
                    row ->
                        Optional.ofNullable(row.slot().aircraftType())
                            .or(() -> Optional.ofNullable(types.get(row.slot().aircraft())))));
    Consumer<FleetFact> facts = fact -> out.accept(new Found(fact, null));
    types.forEach((aircraft, type) -> facts.accept(new FleetFact.Airframe(aircraft, type)));
    byType.forEach(
        (type, own) -> {
          List<FleetFact.SiteMonth> months = months(own);
          if (!months.isEmpty()) {
            facts.accept(new FleetFact.Flying(type.orElse(null), months));
          }
        });
    List<LocalDate> months =
        rows.stream().filter(row -> !row.days().isEmpty()).map(row -> row.slot().month()).toList();
    if (!months.isEmpty()) {
      facts.accept(
          new FleetFact.Span(
              Collections.min(months),
              Collections.max(months),
              rows.stream().anyMatch(Presence::hasFlights)));
    }
    CoverageSurvey.of(byType, settings, fact -> out.accept(new Found(null, fact)));
  }

  private static Map<String, String> types(Collection<Presence> rows) {
    Map<String, Map<String, Long>> votes = new HashMap<>();
    for (Presence row : rows) {
      Slot slot = row.slot();
      if (slot.aircraft() != null && slot.aircraftType() != null) {
        votes
            .computeIfAbsent(slot.aircraft(), unused -> new TreeMap<>())
            .merge(slot.aircraftType(), row.sum(day -> day.flights() + day.mafs()), Long::sum);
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
        comparing(Slot::month).thenComparing(slot -> requireNonNullElse(slot.site(), ""));
    Map<Slot, List<Presence>> siteMonths = new TreeMap<>(byMonthAndSite);
    rows.stream()
        .filter(row -> !row.days().isEmpty())
        .forEach(
            row -> siteMonths.computeIfAbsent(row.slot(), unused -> new ArrayList<>()).add(row));
    return siteMonths.values().stream().map(Census::month).toList();
  }

  private static FleetFact.SiteMonth month(List<Presence> rows) {
    Slot slot = rows.get(0).slot();
    long flown =
        rows.stream()
            .filter(row -> row.hasFlights() && row.slot().aircraft() != null)
            .map(row -> row.slot().aircraft())
            .distinct()
            .count();
    return new FleetFact.SiteMonth(
        slot.month(),
        slot.site(),
        sum(rows, Day::nanoHours),
        sum(rows, Day::sorties),
        (int) flown,
        sum(rows, Day::mafs));
  }

  private static long sum(List<Presence> rows, ToLongFunction<Day> amount) {
    return rows.stream().mapToLong(row -> row.sum(amount)).sum();
  }
}
