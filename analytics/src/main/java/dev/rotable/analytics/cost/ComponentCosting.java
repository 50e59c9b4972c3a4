package dev.rotable.analytics.cost;

import static java.util.Objects.requireNonNullElse;

import dev.rotable.analytics.cost.Activity.Window;
import dev.rotable.analytics.fleet.Hours;
import dev.rotable.analytics.internal.fitment.FitmentFact;
import dev.rotable.analytics.job.Induction.Turnaround;
import dev.rotable.ingest.flow.Key;
import dev.rotable.ingest.flow.Lookups;
import dev.rotable.ingest.flow.Rule;
import dev.rotable.ingest.match.Part;
import dev.rotable.models.cost.Component;
import dev.rotable.models.cost.ComponentCost;
import dev.rotable.models.cost.Costs;
import dev.rotable.models.cost.Element;
import dev.rotable.models.cost.Fleet;
import dev.rotable.models.cost.Input;
import dev.rotable.models.cost.Rates;
import dev.rotable.models.cost.Route;
import dev.rotable.models.cost.Workload;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Turns one component's charges into its inputs, and runs the model on them. */
final class ComponentCosting {
  private final Charge.Item item;
  private final List<Charge> charges;
  private final Rates rates;
  private final Consumer<CostRow> out;

  private ComponentCosting(List<Charge> group, Rates rates, Consumer<CostRow> out) {
    var sums =
        new TreeMap<Charge.Slot, Charge>(
            Comparator.comparing(Charge.Slot::month)
                .thenComparing(Charge.Slot::work)
                .thenComparing(Charge.Slot::isCovered));
    group.forEach(charge -> sums.merge(charge.slot(), charge, Charge::plus));
    this.charges = List.copyOf(sums.values());
    this.item = group.get(0).slot().item();
    this.rates = rates;
    this.out = out;
  }

  static Rule.WithLookups<Charge, CostRow> rule(Rates rates) {
    return (group, lookups, out) -> new ComponentCosting(group, rates, out).derive(lookups);
  }

  private void derive(Lookups lookups) {
    monthly();
    Component known = catalogued(lookups.find(Part.class, Key.of(item.partKey())));
    Optional<FitmentFact.Hours> fitted =
        lookups.find(FitmentFact.Hours.class, Key.of(item.partKey()));
    for (Window window :
        lookups
            .find(Activity.class, Key.of(item.aircraftType()))
            .map(Activity::windows)
            .orElse(List.of())) {
      List<Charge> within =
          charges.stream()
              .filter(charge -> charge.slot().isCovered() && window.holds(charge.slot().month()))
              .toList();
      if (!within.isEmpty() && window.coveredHours() > 0) {
        model(fitted.map(hours -> fitted(known, hours, window)).orElse(known), within, window);
      }
    }
  }

  /** A part that only some aircraft carry has their mean quantity, which can be a fraction. */
  private Component fitted(Component known, FitmentFact.Hours fitted, Window window) {
    double nanoUnitHours =
        fitted.months().stream()
            .filter(
                at ->
                    Objects.equals(at.aircraftType(), item.aircraftType())
                        && window.holds(at.month()))
            .mapToDouble(FitmentFact.Month::nanoUnitHours)
            .sum();
    return nanoUnitHours == 0
        ? known
        : known.with(
            Input.QUANTITY_PER_AIRCRAFT, nanoUnitHours / Hours.toNanos(window.coveredHours()));
  }

  private void monthly() {
    var months = new LinkedHashMap<List<?>, CostRow.Monthly>();
    for (Charge charge : charges) {
      Charge.Slot slot = charge.slot();
      double labor = charge.labor(rates);
      add(
          months,
          row(
              slot.month(),
              slot.isCovered(),
              slot.work().element(),
              labor + charge.material(),
              labor,
              charge.material(),
              charge.manHours()));
      add(
          months,
          row(
              slot.month(),
              slot.isCovered(),
              Element.SCHEDULE_INTERRUPTIONS,
              charge.interruptions(rates),
              0,
              0,
              0));
    }
    months.values().stream().filter(row -> row.cost() + row.laborHours() > 0).forEach(out);
  }

  private void add(Map<List<?>, CostRow.Monthly> months, CostRow.Monthly row) {
    months.merge(
        List.of(row.month(), row.isCovered(), row.element()),
        row,
        (a, b) ->
            row(
                a.month(),
                a.isCovered(),
                a.element(),
                a.cost() + b.cost(),
                a.laborCost() + b.laborCost(),
                a.materialCost() + b.materialCost(),
                a.laborHours() + b.laborHours()));
  }

  private CostRow.Monthly row(
      LocalDate month,
      boolean isCovered,
      Element element,
      double cost,
      double labor,
      double material,
      double hours) {
    return new CostRow.Monthly(
        item.aircraftType(),
        item.wuc(),
        item.partKey(),
        month,
        isCovered,
        element,
        cost,
        labor,
        material,
        hours);
  }

  private Component catalogued(Optional<Part> found) {
    Component component = Component.of(requireNonNullElse(item.wuc(), ""), "");
    if (found.isEmpty()) {
      return component;
    }
    Part part = found.get();
    component =
        component.with(Input.QUANTITY_PER_AIRCRAFT, part.quantityPerAircraft(item.aircraftType()));
    Double price = Draw.price(part.unitPrice());
    component = price == null ? component : component.with(Input.PRICE, price);
    return Draw.isExpendable(part) ? component.with(Component.Recovery.EXPENDABLE) : component;
  }

  private void model(Component known, List<Charge> within, Window window) {
    ComponentCost cost;
    try {

      var year =
          new Fleet(
              "",
              window.aircraft(),
              window.annualFlightHours(),
              window.annualSorties(),
              Route.singleBase(),
              List.of());
      cost = ComponentCost.of(measure(known, within, window), year, rates);
    } catch (IllegalArgumentException e) {
      // One absurd record must not cost the analyst every other result.
      out.accept(modelled(known, window, null, e.getMessage()));
      return;
    }
    out.accept(modelled(known, window, cost, null));
    cost.component()
        .inputs()
        .forEach(
            (input, value) ->
                out.accept(
                    new CostRow.Measured(
                        item.aircraftType(),
                        item.wuc(),
                        item.partKey(),
                        window.length(),
                        input,
                        value)));
    if (window.length() == Activity.WHOLE_HISTORY) {
      annual(cost.annual());
    }
  }

  private CostRow modelled(
      Component known, Window window, @Nullable ComponentCost cost, @Nullable String problem) {
    return new CostRow.Modelled(
        item.aircraftType(),
        item.wuc(),
        item.partKey(),
        window.length(),
        known.recovery() == Component.Recovery.EXPENDABLE,
        cost == null ? 0 : cost.spares(),
        cost != null && cost.isUnpriced(),
        problem);
  }

  private static Component measure(Component known, List<Charge> within, Window window) {
    var workload = new Workload();
    within.forEach(
        charge ->
            workload.add(
                charge.slot().work(),
                (double) charge.events(),
                charge.manHours(),
                charge.material()));
    Charge all = within.stream().reduce(Charge::plus).orElseThrow();
    Component measured =
        workload
            .addFailures((double) all.failures())
            .addAborts((double) all.groundAborts(), (double) all.flightAborts())
            .measure(known, window.coveredHours(), (double) window.coveredSorties());
    return all.turnarounds() == 0
        ? measured
        : measured.with(
            Input.TURNAROUND_DAYS,
            all.turnaroundSeconds() / Turnaround.SECONDS_A_DAY / all.turnarounds());
  }

  private void annual(Costs all) {
    for (Element element : Element.values()) {
      Costs costs = all.of(element);
      if (costs.total() + costs.laborHours() > 0) {
        out.accept(
            new CostRow.Annual(
                item.aircraftType(),
                item.wuc(),
                item.partKey(),
                element,
                costs.total(),
                costs.labor(),
                costs.material(),
                costs.laborHours()));
      }
    }
  }
}
