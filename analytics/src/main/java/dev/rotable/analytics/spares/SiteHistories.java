package dev.rotable.analytics.spares;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.rotable.models.spares.allowance.Event;
import dev.rotable.models.spares.allowance.SiteHistory;
import dev.rotable.models.spares.allowance.SiteHistory.Hole;
import dev.rotable.models.spares.allowance.SiteRecord;
import dev.rotable.models.spares.allowance.Usage;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;

/** Puts one site's inputs together as its history, on the days whose demands are all on record. */
final class SiteHistories {
  /** With no more dates than this for an aircraft and month, the hours are monthly totals. */
  private static final double DATES_OF_A_TOTAL = 1.2;

  private final Map<LocalDate, SiteHistory.Day> days = new HashMap<>();
  private final Map<String, NavigableSet<LocalDate>> flown = new HashMap<>();
  private final Map<String, Long> unrated = new HashMap<>();
  private final Set<String> own;
  private final SiteHistory history;

  private SiteHistories(Stockroom room, List<SiteInput> inputs, double stockoutDays) {
    room.days().forEach(day -> days.put(day.date(), day));
    own = new HashSet<>(room.allowed());
    Map<String, Usage> usage = new HashMap<>();
    List<Event> events = new ArrayList<>();
    List<SiteHole> holes = new ArrayList<>();
    for (SiteInput input : inputs) {
      if (input instanceof SiteEvent row) {
        Event event = row.event();
        own.add(event.partKey());
        if (days.containsKey(event.at().toLocalDate())) {
          events.add(event);
          usage.merge(event.partKey(), Usage.of(event), Usage::plus);
        } else {
          unrated.merge(event.partKey(), Usage.of(event).demands(), Long::sum);
        }
      } else if (input instanceof SiteHole hole
          && days.containsKey(hole.happenedAt().toLocalDate())) {
        holes.add(hole);
      } else if (input instanceof SiteInput.Flown flight) {
        flown.computeIfAbsent(flight.aircraft(), unused -> new TreeSet<>()).add(flight.day());
      }
    }
    double share = daysFlownShare(room);
    Double aircraft = room.aircraft();
    history =
        new SiteHistory(
            new SiteRecord(
                requireNonNullElse(room.site(), ""),
                days.size(),
                aircraft == null ? OptionalDouble.empty() : OptionalDouble.of(aircraft),
                !room.allowed().isEmpty(),
                room.parts().stream()
                    .map(part -> part.withUsage(usage.getOrDefault(part.partKey(), Usage.NONE)))
                    .toList()),
            room.days(),
            events,
            holes.stream().map(hole -> hole(hole, share > 0)).toList(),
            new SiteHistory.Flying(room.aircraftTypes(), share),
            stockoutDays);
  }

  /** Empty for a site without demands. */
  static Optional<SiteHistories> of(List<SiteInput> inputs, double stockoutDays) {
    return inputs.stream()
        .filter(Stockroom.class::isInstance)
        .findAny()
        .map(room -> new SiteHistories((Stockroom) room, inputs, stockoutDays));
  }

  SiteHistory history() {
    return history;
  }

  /** Those on days that lack demands, which the history leaves out. */
  long unratedDemands(String partKey) {
    return unrated.getOrDefault(partKey, 0L);
  }

  /** Whether the site has an event or an allowance line for the part. */
  boolean isOwn(String partKey) {
    return own.contains(partKey);
  }

  /** 0 where the dates of the flights do not say when an aircraft flew. */
  private double daysFlownShare(Stockroom room) {
    long dates = 0;
    long months = 0;
    for (Set<LocalDate> ofOne : flown.values()) {
      dates += ofOne.size();
      months += ofOne.stream().map(YearMonth::from).distinct().count();
    }
    long covered = room.days().stream().filter(day -> day.flightHours() != null).count();
    Double aircraft = room.aircraft();
    return aircraft == null || covered == 0 || dates <= DATES_OF_A_TOTAL * months
        ? 0
        : Math.min(1, dates / (aircraft * covered));
  }

  private Hole hole(SiteHole hole, boolean areFlightsDated) {
    LocalDate start = hole.happenedAt().toLocalDate();
    LocalDate end = hole.happenedAt().plusHours((long) (hole.days() * 24)).toLocalDate();
    NavigableSet<LocalDate> flights = hole.aircraft() == null ? null : flown.get(hole.aircraft());
    Boolean hasFlown = null;
    if (areFlightsDated
        && flights != null
        && requireNonNull(days.get(start)).flightHours() != null) {
      LocalDate next = flights.higher(start);
      hasFlown = next != null && next.isBefore(end);
    }
    return new Hole(
        hole.partKey(),
        hole.aircraft(),
        hole.happenedAt(),
        hole.days(),
        hasFlown,
        hole.isCannibalization());
  }
}
