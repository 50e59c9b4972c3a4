package dev.rotable.analytics.fleet;

import dev.rotable.analytics.fleet.internal.CoverageFact;
import dev.rotable.analytics.fleet.internal.SiteCoverage;
import dev.rotable.analytics.fleet.internal.Stretch;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** Two years of flights and Poisson failures, to be cut about and surveyed. */
final class Extracts {
  static final LocalDate START = LocalDate.of(2024, 1, 1);
  static final LocalDate END = LocalDate.of(2026, 1, 1);

  private final List<Presence> rows = new ArrayList<>();
  private final Random random;
  private String type = "T";
  private List<CoverageFact> facts;

  Extracts(long seed) {
    random = new Random(seed * 7919 + 13);
  }

  /** Each aircraft flies 4 hours on about half of the weekdays. */
  Extracts site(String site, int aircraft, double mtbf) {
    for (LocalDate day : START.datesUntil(END).toList()) {
      for (int tail = 0; tail < aircraft && day.getDayOfWeek().getValue() < 6; tail++) {
        if (random.nextBoolean()) {
          flight(site, type.substring(1) + site + tail, day, 4);
          for (double at = draw(mtbf); at < 4; at += draw(mtbf)) {
            maf(site, type.substring(1) + site + tail, day);
          }
        }
      }
    }
    return this;
  }

  Extracts type(String name) {
    type = name;
    return this;
  }

  Extracts flight(String site, String aircraft, LocalDate day, double hours) {
    return add(
        site,
        aircraft,
        day,
        new Presence.Day(day.getDayOfMonth(), 1, Hours.toNanos(hours), 1, 0, 0));
  }

  Extracts maf(String site, String aircraft, LocalDate day) {
    return add(site, aircraft, day, new Presence.Day(day.getDayOfMonth(), 0, 0, 0, 1, 1));
  }

  /** A null site stands for all; the last day is not included. */
  Extracts loseMafs(String site, LocalDate from, LocalDate to) {
    return lose(row -> !row.hasFlights(), site, from, to);
  }

  Extracts loseFlights(String site, LocalDate from, LocalDate to) {
    return lose(Presence::hasFlights, site, from, to);
  }

  Extracts totalHoursByMonth() {
    rows.replaceAll(
        row ->
            row.hasFlights()
                ? new Presence(
                    row.slot(), List.of(new Presence.Day(1, 1, row.nanoHours(), 1, 0, 0)))
                : row);
    return this;
  }

  Extracts rename(Predicate<Presence> which, UnaryOperator<String> name) {
    rows.replaceAll(
        row -> {
          Presence.Slot at = row.slot();
          return which.test(row)
              ? new Presence(
                  new Presence.Slot(
                      at.month(), name.apply(at.site()), at.aircraft(), at.aircraftType()),
                  row.days())
              : row;
        });
    return this;
  }

  Extracts survey(CoverageSettings.Period... stated) {
    facts = new ArrayList<>();
    new Census(new CoverageSettings(List.of(stated)))
        .apply(
            rows,
            found -> {
              if (found.coverage() != null) {
                facts.add(found.coverage());
              }
            });
    return this;
  }

  List<Stretch> stretches() {
    return only(SiteCoverage.class).stream()
        .flatMap(site -> site.stretches().stream())
        .sorted(
            Comparator.comparing((Stretch it) -> String.valueOf(it.site()))
                .thenComparing(Stretch::firstDay))
        .toList();
  }

  /** Such as "A NO_MAFS 2024-01-01 2024-12-31". */
  List<String> gaps() {
    return stretches().stream()
        .filter(it -> it.status() != Stretch.Status.COVERED)
        .map(it -> it.site() + " " + it.status() + " " + it.firstDay() + " " + it.lastDay())
        .toList();
  }

  double coveredHours() {
    return Hours.ofNanos(
        only(CoverageFact.TypeHours.class).get(0).months().stream()
            .mapToLong(CoverageFact.MonthHours::coveredNanoHours)
            .sum());
  }

  long ratedMafs() {
    Map<Presence.Slot, CoverageFact.Days> covered = new HashMap<>();
    only(CoverageFact.Days.class)
        .forEach(
            it ->
                covered.put(
                    new Presence.Slot(it.month(), it.site(), it.aircraft(), it.aircraftType()),
                    it));
    return rows.stream()
        .filter(
            row -> !row.hasFlights() && covered.get(row.slot()).holds(row.days().get(0).number()))
        .count();
  }

  <T> List<T> only(Class<T> type) {
    return facts.stream().filter(type::isInstance).map(type::cast).toList();
  }

  private Extracts lose(Predicate<Presence> side, String site, LocalDate from, LocalDate to) {
    rows.removeIf(
        row -> {
          LocalDate day = row.date(row.days().get(0));
          return side.test(row)
              && (site == null || site.equals(row.slot().site()))
              && !day.isBefore(from)
              && day.isBefore(to);
        });
    return this;
  }

  private Extracts add(String site, String aircraft, LocalDate day, Presence.Day sums) {
    rows.add(
        new Presence(
            new Presence.Slot(day.withDayOfMonth(1), site, aircraft, type), List.of(sums)));
    return this;
  }

  private double draw(double mean) {
    return -mean * Math.log(1 - random.nextDouble());
  }
}
