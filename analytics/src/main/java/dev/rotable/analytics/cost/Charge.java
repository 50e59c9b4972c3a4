package dev.rotable.analytics.cost;

import dev.rotable.analytics.fleet.Hours;
import dev.rotable.ingest.flow.Key;
import dev.rotable.models.cost.Rate;
import dev.rotable.models.cost.Rates;
import dev.rotable.models.cost.Work;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * Recorded work of one kind on one component in one month. Every amount is a whole number of small
 * units, so that charges add up to the same total in any order.
 *
 * @param materialUnits in hundredths of a cent; a double, which rounds where a long would overflow
 * @param turnarounds units whose time from removal to completion is in {@code turnaroundSeconds}
 */
record Charge(
    Slot slot,
    long events,
    long nanoHours,
    double materialUnits,
    long failures,
    long groundAborts,
    long flightAborts,
    long turnarounds,
    long turnaroundSeconds) {
  private static final double UNITS_PER_DOLLAR = 10_000;

  /** What the model calls a component: a part at a place on a type, as far as each is known. */
  record Item(@Nullable String aircraftType, @Nullable String wuc, @Nullable String partKey) {
    Key key() {
      return Key.of(aircraftType, wuc, partKey);
    }
  }

  /** Only work in the covered hours gives the model its inputs. */
  record Slot(Item item, LocalDate month, Work work, boolean isCovered) {}

  static Charge ofMaterial(Slot slot, double dollars) {
    return new Charge(slot, 0, 0, units(dollars), 0, 0, 0, 0, 0);
  }

  static Charge ofTurnaround(Slot slot, int quantity, long seconds) {
    return new Charge(slot, 0, 0, 0, 0, 0, 0, quantity, quantity * seconds);
  }

  static double units(double dollars) {
    return Math.rint(dollars * UNITS_PER_DOLLAR);
  }

  Charge plus(Charge other) {
    return new Charge(
        slot,
        events + other.events,
        nanoHours + other.nanoHours,
        materialUnits + other.materialUnits,
        failures + other.failures,
        groundAborts + other.groundAborts,
        flightAborts + other.flightAborts,
        turnarounds + other.turnarounds,
        turnaroundSeconds + other.turnaroundSeconds);
  }

  double manHours() {
    return Hours.ofNanos(nanoHours);
  }

  double material() {
    return materialUnits / UNITS_PER_DOLLAR;
  }

  double labor(Rates rates) {
    return slot.work.laborCost(manHours(), rates);
  }

  double interruptions(Rates rates) {
    return groundAborts * rates.value(Rate.CANCELLATION_COST)
        + flightAborts * rates.value(Rate.AIR_TURNBACK_COST);
  }
}
