package dev.rotable.analytics.fleet;

import dev.rotable.analytics.rules.CountingRules;
import dev.rotable.analytics.rules.Level;
import dev.rotable.ingest.fact.Fact;
import dev.rotable.ingest.fact.FlightFact;
import dev.rotable.ingest.fact.MafFact;
import dev.rotable.ingest.fact.SupplyFact;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * The flights and MAFs of one aircraft at one site in one month. Requisitions only mark their slot.
 *
 * @param days those that have any, in order
 */
record Presence(Slot slot, List<Day> days) {

  /** As the records write it. */
  record Slot(
      LocalDate month,
      @Nullable String site,
      @Nullable String aircraft,
      @Nullable String aircraftType) {}

  /**
   * One day of the month.
   *
   * @param lineMafs those of the MAFs that are O-level
   */
  record Day(int number, long flights, long nanoHours, long sorties, long mafs, long lineMafs) {
    private Day plus(Day other) {
      return new Day(
          number,
          flights + other.flights,
          nanoHours + other.nanoHours,
          sorties + other.sorties,
          mafs + other.mafs,
          lineMafs + other.lineMafs);
    }
  }

  static void of(Fact fact, CountingRules rules, Consumer<Presence> out) {
    if (fact instanceof FlightFact flight) {
      Slot slot = new Slot(flight.month(), flight.site(), flight.aircraft(), flight.aircraftType());
      long hours = Hours.toNanos(flight.flightHours());
      Day day = new Day(flight.departedAt().getDayOfMonth(), 1, hours, flight.sorties(), 0, 0);
      out.accept(new Presence(slot, List.of(day)));
    } else if (fact instanceof MafFact maf) {
      Slot slot = new Slot(maf.month(), maf.site(), maf.aircraft(), maf.aircraftType());
      int onLine = rules.level(maf) == Level.O ? 1 : 0;
      out.accept(
          new Presence(
              slot, List.of(new Day(maf.receivedAt().getDayOfMonth(), 0, 0, 0, 1, onLine))));
    } else if (fact instanceof SupplyFact order) {
      out.accept(new Presence(new Slot(order.month(), order.site(), null, null), List.of()));
    }
  }

  Presence plus(Presence other) {
    List<Day> merged = new ArrayList<>(days.size() + other.days.size());
    int next = 0;
    for (Day day : other.days) {
      while (next < days.size() && days.get(next).number < day.number) {
        merged.add(days.get(next++));
      }
      boolean isShared = next < days.size() && days.get(next).number == day.number;
      merged.add(isShared ? days.get(next++).plus(day) : day);
    }
    merged.addAll(days.subList(next, days.size()));
    return new Presence(slot, merged);
  }

  long sum(ToLongFunction<Day> amount) {
    long sum = 0;
    for (Day day : days) {
      sum += amount.applyAsLong(day);
    }
    return sum;
  }

  long nanoHours() {
    return sum(Day::nanoHours);
  }

  boolean hasFlights() {
    return sum(Day::flights) > 0;
  }

  /** Whether it has more hours on one date than an aircraft can fly in a day. */
  boolean exceedsADay() {
    return days.stream().anyMatch(day -> Hours.ofNanos(day.nanoHours) > 24);
  }

  LocalDate date(Day day) {
    return slot.month.withDayOfMonth(day.number);
  }
}
