package dev.rotable.models.cost;

import java.util.EnumMap;
import java.util.Map;

/**
 * The recorded work on one component, from which its inputs are measured. Run over the flying that
 * they were measured on, the inputs give back exactly the man-hours and material that were added.
 */
public final class Workload {
  private record Tally(double events, double manHours, double material) {
    static final Tally NONE = new Tally(0, 0, 0);

    Tally plus(Tally other) {
      return new Tally(events + other.events, manHours + other.manHours, material + other.material);
    }

    /** Work that cost something happened at least once, whatever its recorded quantity. */
    double occasions() {
      return events == 0 && manHours + material > 0 ? 1 : events;
    }
  }

  private final Map<Work, Tally> tallies = new EnumMap<>(Work.class);
  private double failures;
  private double groundAborts;
  private double flightAborts;

  /** Man-hours and material are totals over the events. */
  public Workload add(Work work, double events, double manHours, double material) {
    tallies.merge(work, new Tally(events, manHours, material), Tally::plus);
    return this;
  }

  public Workload addFailures(double count) {
    failures += count;
    return this;
  }

  /** An abort before flight is taken as a cancellation, and one in flight as an air turnback. */
  public Workload addAborts(double beforeFlight, double inFlight) {
    groundAborts += beforeFlight;
    flightAborts += inFlight;
    return this;
  }

  /**
   * The component with the inputs that this work implies over the given flying. Its rates are per
   * unit hour, so that the quantity per aircraft cancels out of the cost.
   */
  public Component measure(Component component, double flightHours, double flights) {
    double units = component.quantityPerAircraft();
    var measured =
        new Measured(component, units * Domain.POSITIVE.check("flight_hours", flightHours));
    Tally line = tally(Work.LINE_ACTION);
    Tally shop = tally(Work.SHOP_ACTION);

    Tally removals = tally(Work.UNSCHEDULED_REMOVAL);
    if (removals.events() > 0) {
      measured.meanTime(Input.MTBUR, removals.events());
      measured.averages(
          removals, removals.events(), Input.LINE_REMOVAL_HOURS, Input.LINE_REMOVAL_MATERIAL);
      measured.averages(
          tally(Work.SHOP_REPAIR), removals.events(), Input.SHOP_LABOR_HOURS, Input.SHOP_MATERIAL);
    } else {
      line = line.plus(removals);
      shop = shop.plus(tally(Work.SHOP_REPAIR));
    }

    Tally scheduled = tally(Work.SCHEDULED_REMOVAL);
    if (scheduled.events() > 0) {
      measured.meanTime(Input.MTBO, scheduled.events());
      measured.averages(
          tally(Work.OVERHAUL),
          scheduled.events(),
          Input.OVERHAUL_LABOR_HOURS,
          Input.OVERHAUL_MATERIAL);
    } else {
      shop = shop.plus(tally(Work.OVERHAUL));
    }
    Tally inspections = tally(Work.INSPECTION);
    Tally directives = tally(Work.DIRECTIVE);
    measured.per1000(Input.SCHEDULED_INSPECTION_PER_1000, inspections.manHours());
    measured.per1000(Input.CORRECTIVE_LABOR_PER_1000, scheduled.manHours());
    measured.per1000(Input.DIRECTIVE_LABOR_PER_1000, directives.manHours());
    measured.per1000(
        Input.CORRECTIVE_MATERIAL_PER_1000,
        scheduled.material() + inspections.material() + directives.material());

    measured.actions(
        line, Input.LINE_ACTIONS_PER_1000, Input.LINE_ACTION_HOURS, Input.LINE_ACTION_MATERIAL);
    measured.actions(
        shop, Input.SHOP_ACTIONS_PER_1000, Input.SHOP_ACTION_HOURS, Input.SHOP_ACTION_MATERIAL);
    measured.actions(
        tally(Work.DEPOT_ACTION),
        Input.DEPOT_ACTIONS_PER_1000,
        Input.DEPOT_ACTION_HOURS,
        Input.DEPOT_ACTION_MATERIAL);
    measureCannibalizations(measured);
    measured.meanTime(Input.MTBF, failures);
    if (flights > 0) {
      measured.putUnlessZero(Input.CANCELLATIONS_PER_100, 100 * groundAborts / (flights * units));
      measured.putUnlessZero(Input.AIR_TURNBACKS_PER_100, 100 * flightAborts / (flights * units));
    }
    return component.withInputs(measured.inputs);
  }

  private void measureCannibalizations(Measured measured) {
    Tally line = tally(Work.LINE_CANNIBALIZATION);
    Tally shop = tally(Work.SHOP_CANNIBALIZATION);
    Tally depot = tally(Work.DEPOT_CANNIBALIZATION);
    Tally all = line.plus(shop).plus(depot);
    double occasions = all.occasions();
    if (occasions > 0) {
      measured.per1000(Input.CANNIBALIZATIONS_PER_1000, occasions);
      measured.putUnlessZero(Input.CANNIBALIZATION_LINE_HOURS, line.manHours() / occasions);
      measured.putUnlessZero(Input.CANNIBALIZATION_SHOP_HOURS, shop.manHours() / occasions);
      measured.putUnlessZero(Input.CANNIBALIZATION_DEPOT_HOURS, depot.manHours() / occasions);
      measured.putUnlessZero(Input.CANNIBALIZATION_MATERIAL, all.material() / occasions);
    }
  }

  private Tally tally(Work work) {
    return tallies.getOrDefault(work, Tally.NONE);
  }

  private static final class Measured {
    private final Map<Input, Double> inputs = new EnumMap<>(Input.class);
    private final double unitHours;

    Measured(Component known, double unitHours) {
      inputs.putAll(known.inputs());
      this.unitHours = unitHours;
    }

    void meanTime(Input input, double events) {
      if (events > 0) {
        inputs.put(input, unitHours / events);
      }
    }

    void per1000(Input input, double total) {
      putUnlessZero(input, 1000 * total / unitHours);
    }

    /** A measured 0 is kept: blank material would charge an expendable's price on top. */
    void averages(Tally tally, double events, Input hours, Input material) {
      inputs.put(hours, tally.manHours() / events);
      inputs.put(material, tally.material() / events);
    }

    void actions(Tally tally, Input rate, Input hours, Input material) {
      if (tally.occasions() > 0) {
        per1000(rate, tally.occasions());
        averages(tally, tally.occasions(), hours, material);
      }
    }

    void putUnlessZero(Input input, double value) {
      if (value != 0) {
        inputs.put(input, value);
      }
    }
  }
}
