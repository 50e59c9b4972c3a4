package dev.rotable.cli.cost;

import static dev.rotable.cli.output.Words.label;

import dev.rotable.cli.output.Rows;
import dev.rotable.models.cost.Assembly;
import dev.rotable.models.cost.Component.Recovery;
import dev.rotable.models.cost.ComponentCost;
import dev.rotable.models.cost.CostDriver;
import dev.rotable.models.cost.CostEstimate;
import dev.rotable.models.cost.Costs;
import dev.rotable.models.cost.Element;
import dev.rotable.models.cost.Fleet;
import dev.rotable.models.cost.FleetCost;
import dev.rotable.models.cost.Gap;
import dev.rotable.models.cost.Input;
import dev.rotable.models.cost.Rate;
import dev.rotable.models.cost.Rates;
import dev.rotable.models.cost.Term;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The tables of an estimate. Money is in dollars a year. */
final class CostTables {
  private CostTables() {}

  static Rows elements(CostEstimate estimate) {
    Costs all = estimate.annual();
    return Rows.of(List.of(Element.values()))
        .column("element", Element::key)
        .column("labor_cost", element -> all.of(element).labor())
        .column("material_cost", element -> all.of(element).material())
        .column("total_cost", element -> all.of(element).total())
        .column("share", element -> ratio(all.of(element).total(), all.total()))
        .column(
            "cost_per_flight_hour",
            element -> ratio(all.of(element).total(), estimate.flightHours()))
        .build();
  }

  static Rows terms(CostEstimate estimate) {
    Costs all = estimate.annual();
    return Rows.of(List.of(Term.values()))
        .column("element", term -> term.element().key())
        .column("term", Term::key)
        .column("total_cost", term -> all.of(term))
        .build();
  }

  static Rows drivers(List<CostDriver> drivers) {
    return identified(drivers, CostDriver::cost)
        .column("total_cost", driver -> driver.cost().annual().total())
        .column("share", CostDriver::share)
        .column("cumulative_share", CostDriver::cumulativeShare)
        .build();
  }

  static Rows fleets(CostEstimate estimate) {
    Rows.Builder<FleetCost> rows =
        Rows.of(estimate.fleets())
            .column("aircraft_type", cost -> cost.fleet().aircraftType())
            .column(
                "aircraft", cost -> cost.fleet().aircraft() > 0 ? cost.fleet().aircraft() : null)
            .column("flight_hours", cost -> cost.fleet().flightHours());
    return costed(rows, FleetCost::annual, FleetCost::fleet).build();
  }

  static Rows components(CostEstimate estimate) {
    Map<String, Fleet> fleets = fleetsByType(estimate);
    return costed(
            identified(estimate.components(), cost -> cost),
            ComponentCost::annual,
            cost -> Objects.requireNonNull(fleets.get(cost.aircraftType())))
        .column("labor_hours", cost -> cost.annual().laborHours())
        .column("present_value", cost -> estimate.rates().presentValue(cost.annual().total()))
        .build();
  }

  static Rows assemblies(CostEstimate estimate) {
    Map<String, Fleet> fleets = fleetsByType(estimate);
    Rows.Builder<Assembly> rows =
        Rows.of(estimate.fleets().stream().flatMap(fleet -> fleet.assemblies().stream()).toList())
            .column("aircraft_type", Assembly::aircraftType)
            .column("asn", Assembly::code)
            .column("depth", Assembly::depth)
            .column("nomenclature", Assembly::nomenclature);
    return costed(
            rows, Assembly::annual, node -> Objects.requireNonNull(fleets.get(node.aircraftType())))
        .build();
  }

  static Rows unpriced(CostEstimate estimate) {
    return identified(
            estimate.components().stream().filter(ComponentCost::isUnpriced).toList(), cost -> cost)
        .column("spares", ComponentCost::spares)
        .build();
  }

  static Rows gaps(CostEstimate estimate) {
    return Rows.of(estimate.gaps())
        .column("aircraft_type", Gap::aircraftType)
        .column("asn", gap -> gap.component().asn())
        .column("part_key", gap -> gap.component().partKey())
        .column("nomenclature", gap -> gap.component().nomenclature())
        .column("missing", gap -> gap.missing().key())
        .column("effect", Gap::effect)
        .build();
  }

  static Rows rates(Rates rates) {
    return Rows.of(List.of(Rate.values()))
        .column("rate", Rate::key)
        .column("value", rates::value)
        .column("unit", Rate::unit)
        .column("source", rate -> rates.isAssumed(rate) ? "assumption" : "given")
        .build();
  }

  /** The component data base, as a scenario can read it again. */
  static Rows inputs(CostEstimate estimate) {
    Rows.Builder<ComponentCost> rows =
        identified(estimate.components(), cost -> cost)
            .column("material_basis", cost -> label(cost.component().materialBasis()))
            .column("expendable", cost -> cost.component().recovery() == Recovery.EXPENDABLE)
            .column("spares_demand", cost -> label(cost.component().sparesDemand()))
            .column("mel_code", cost -> label(cost.component().melCode()));
    for (Input input : Input.values()) {
      rows.column(input.key(), cost -> cost.component().inputs().get(input));
    }
    return rows.build();
  }

  /** Starts a table with the columns that name a component. */
  static <T> Rows.Builder<T> identified(List<T> items, Function<T, ComponentCost> cost) {
    return Rows.of(items)
        .column("aircraft_type", item -> cost.apply(item).aircraftType())
        .column("asn", item -> cost.apply(item).component().asn())
        .column("part_key", item -> cost.apply(item).component().partKey())
        .column("nomenclature", item -> cost.apply(item).component().nomenclature());
  }

  private static @Nullable Double ratio(double part, double whole) {
    return whole > 0 ? part / whole : null;
  }

  private static <T> Rows.Builder<T> costed(
      Rows.Builder<T> rows, Function<T, Costs> costs, Function<T, Fleet> fleet) {
    return rows.column("labor_cost", item -> costs.apply(item).labor())
        .column("material_cost", item -> costs.apply(item).material())
        .column("total_cost", item -> costs.apply(item).total())
        .column(
            "cost_per_aircraft",
            item -> ratio(costs.apply(item).total(), fleet.apply(item).aircraft()))
        .column(
            "cost_per_flight_hour",
            item -> ratio(costs.apply(item).total(), fleet.apply(item).flightHours()));
  }

  private static Map<String, Fleet> fleetsByType(CostEstimate estimate) {
    return estimate.fleets().stream()
        .map(FleetCost::fleet)
        .collect(Collectors.toMap(Fleet::aircraftType, fleet -> fleet));
  }
}
