package dev.rotable.models.spares.allowance;

import dev.rotable.models.spares.Goal;
import dev.rotable.models.spares.Problem;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;

/** Builds a site's history, part by part, from a seed. */
final class Sites {
  static final LocalDate START = LocalDate.of(2024, 1, 1);

  final SplittableRandom random;
  final List<Event> events = new ArrayList<>();
  final List<SiteHistory.Hole> holes = new ArrayList<>();

  private final int days;
  private final List<PartRecord> parts = new ArrayList<>();
  private IntFunction<Double> hours = day -> null;

  Sites(long seed, int days) {
    random = new SplittableRandom(seed);
    this.days = days;
  }

  Sites part(String key, double price, int allowance) {
    return part(key, price, allowance, PartRecord.Listing.NONE);
  }

  Sites part(String key, double price, int allowance, PartRecord.Listing listing) {
    parts.add(new PartRecord(key, "", price, false, allowance, Usage.NONE, listing));
    return this;
  }

  Sites flying(IntFunction<Double> hoursOfDay) {
    hours = hoursOfDay;
    return this;
  }

  /** Single units, throughout. */
  Sites orders(String key, double perDay) {
    return orders(key, perDay, 0, days, () -> 1);
  }

  Sites orders(String key, double perDay, int from, int until, IntSupplier size) {
    for (double day = from + random.nextExponential() / perDay;
        day < until;
        day += random.nextExponential() / perDay) {
      order(key, day, size.getAsInt(), null);
    }
    return this;
  }

  Sites order(String key, double day, int units, Double waitDays) {
    events.add(new Event(key, Event.Kind.AIRCRAFT_DEMAND, at(day), units, null, waitDays));
    return this;
  }

  /** Single units, with the waits that so much stock and such a lead time give. */
  Sites shelf(String key, double perDay, int stock, double leadTimeDays) {
    List<Double> times = new ArrayList<>();
    for (double day = random.nextExponential() / perDay;
        day < days;
        day += random.nextExponential() / perDay) {
      times.add(day);
      int giver = times.size() - 1 - stock;
      order(key, day, 1, giver < 0 ? 0 : Math.max(0, times.get(giver) + leadTimeDays - day));
    }
    return this;
  }

  static LocalDateTime at(double day) {
    return START.atStartOfDay().plusSeconds((long) (day * 86_400));
  }

  SiteHistory history() {
    boolean hasAllowance = parts.stream().anyMatch(part -> part.allowance() > 0);
    return new SiteHistory(
        new SiteRecord("ship", days, OptionalDouble.of(20), hasAllowance, parts),
        IntStream.range(0, days)
            .mapToObj(day -> new SiteHistory.Day(START.plusDays(day), hours.apply(day)))
            .toList(),
        events,
        holes,
        new SiteHistory.Flying(1, 0.5),
        1);
  }

  Outlook outlook() {
    return outlook(Assumptions.DEFAULTS);
  }

  Outlook outlook(Assumptions assumptions) {
    return Outlook.of(history(), assumptions, Problem.Pipelines.TWO_MOMENT);
  }

  Advice advice(Objective objective, double budget) {
    return Advice.of(outlook(), Aim.of(objective, Goal.ofBudget(budget), OptionalDouble.empty()));
  }

  PartLog log(String key) {
    SiteHistory history = history();
    return PartLog.of(history, new Months(history.days())).stream()
        .filter(log -> log.part.partKey().equals(key))
        .findAny()
        .orElseThrow();
  }

  static PartForecast forecast(Outlook outlook, String key) {
    return outlook.prospects.stream()
        .map(Prospect::forecast)
        .filter(it -> it.part().partKey().equals(key))
        .findAny()
        .orElseThrow();
  }
}
