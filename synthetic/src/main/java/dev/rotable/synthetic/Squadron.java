package dev.rotable.synthetic;

import dev.rotable.synthetic.Design.Application;
import dev.rotable.synthetic.Form.Flight;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;

/** Flies one site's aircraft of one type. Work arises as a Poisson process in the hours flown. */
final class Squadron {
  private static final int MOST_DAILY_SORTIES_AN_AIRCRAFT = 3;

  /** One kind of work: its rate a flight hour over all parts, and a draw of the part. */
  private record Cause(
      double rate, Supplier<Application> part, BiConsumer<Aircraft, Application> work, int from) {}

  private final Site site;
  private final AircraftType type;
  private final List<Aircraft> aircraft;
  private final Tempo tempo;
  private final Paperwork paperwork;
  private final List<Application> uses;
  private final List<Cause> causes = new ArrayList<>();

  Squadron(
      Site site,
      List<Aircraft> aircraft,
      List<Application> uses,
      Tempo tempo,
      Paperwork paperwork) {
    this.site = site;
    this.aircraft = aircraft;
    this.uses = uses;
    this.tempo = tempo;
    this.paperwork = paperwork;
    type = aircraft.get(0).type;
  }

  /** From day {@code from} on, {@code work} arises on each part at {@code rate} a flight hour. */
  void expect(
      BiConsumer<Aircraft, Application> work, int from, ToDoubleFunction<Application> rate) {
    double total = uses.stream().mapToDouble(rate).sum();
    if (total > 0) {
      causes.add(new Cause(total, site.chance.weighted(uses, rate), work, from));
    }
  }

  AircraftType type() {
    return type;
  }

  int grounded() {
    return (int) aircraft.stream().filter(Aircraft::grounded).count();
  }

  /** Plans a day's sorties, at its first minute. The aircraft that are up share the schedule. */
  void planDay() {
    int possible = (aircraft.size() - grounded()) * MOST_DAILY_SORTIES_AN_AIRCRAFT;
    int sorties = Math.min(possible, site.chance.poisson(type.dailySorties()));
    for (int i = 0; i < sorties; i++) {
      site.agenda.after(site.chance.between(6 * Cruise.HOUR, 17 * Cruise.HOUR), this::launch);
    }
  }

  /** Reports all flying so far, so that no flight record spans two months. */
  void closeMonth() {
    aircraft.forEach(this::report);
  }

  private void launch() {
    List<Aircraft> up = aircraft.stream().filter(one -> !one.grounded()).toList();
    if (up.isEmpty()) {
      return;
    }
    Aircraft flown = site.chance.among(up);
    int tenths = (int) Math.round(type.sortieHours * site.chance.uniform(7, 13));
    if (flown.unreportedSorties++ == 0) {
      flown.firstUnreportedDeparture = site.agenda.now();
    }
    flown.unreportedTenths += tenths;
    if (flown.unreportedSorties == tempo.sortiesPerRow()) {
      report(flown);
    }
    int today = site.agenda.now() / Cruise.DAY;
    for (Cause cause : causes) {
      int jobs = today < cause.from ? 0 : site.chance.poisson(cause.rate * tenths / 10);
      for (int i = 0; i < jobs; i++) {
        Application use = cause.part.get();
        site.agenda.after(
            tenths * 6 + site.chance.between(10, 90), () -> cause.work.accept(flown, use));
      }
    }
  }

  private void report(Aircraft flown) {
    if (flown.unreportedSorties > 0) {
      paperwork.file(
          new Flight(
              site.nextFlightId(),
              flown,
              flown.firstUnreportedDeparture,
              flown.unreportedTenths,
              flown.unreportedSorties,
              site.agenda.now() + 6 * Cruise.HOUR));
      flown.unreportedSorties = 0;
      flown.unreportedTenths = 0;
    }
  }
}
