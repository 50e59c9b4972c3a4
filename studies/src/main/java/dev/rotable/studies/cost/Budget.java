package dev.rotable.studies.cost;

import dev.rotable.models.cost.BudgetForecast;
import dev.rotable.models.cost.BudgetForecast.Interval;
import dev.rotable.models.cost.BudgetForecast.Plan;
import dev.rotable.models.cost.CostEstimate;
import dev.rotable.models.cost.CostHistory;
import dev.rotable.models.cost.Costs;
import dev.rotable.models.cost.Element;
import dev.rotable.models.cost.Fleet;
import dev.rotable.models.cost.FleetCost;
import dev.rotable.models.cost.Term;
import dev.rotable.schemas.InvalidInputException;
import dev.rotable.studies.cost.CostStudy.ElementCost;
import dev.rotable.studies.cost.CostStudy.Forecast;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The forecast for the flying that is planned. */
final class Budget {
  private static final String FLAG = "--flight-hours";

  private final CostEstimate estimate;
  private final Map<String, Recorded.Sample> samples;
  private final Map<String, Double> planned = new HashMap<>();

  /** Planned hours of one type, or without a type of all, shared among them as they flew. */
  record Flying(@Nullable String aircraftType, double hours) {}

  Budget(CostEstimate estimate, Map<String, Recorded.Sample> samples, List<Flying> plans) {
    this.estimate = estimate;
    this.samples = samples;
    List<Fleet> flown = FleetKeys.flown(estimate.fleets().stream().map(FleetCost::fleet).toList());
    for (Flying plan : plans) {
      double hours = CostQuestion.FLIGHT_HOURS.check(FLAG, plan.hours);
      if (plan.aircraftType != null) {
        planType(plan.aircraftType, hours, flown);
      } else {
        flown.forEach(
            fleet ->
                planned.put(
                    fleet.aircraftType(), hours * fleet.flightHours() / estimate.flightHours()));
      }
    }
  }

  Forecast forecast(double confidence) {
    BudgetForecast flying =
        BudgetForecast.of(estimate.fleets().stream().map(this::plan).toList(), confidence);
    // Spares grow more slowly than the flying, so the model is run again, as for a proposal.
    Costs costs =
        CostEstimate.of(
                estimate.fleets().stream().map(cost -> asPlanned(cost.fleet())).toList(),
                estimate.rates())
            .annual();
    double certain = costs.total() - flying.expected();
    return new Forecast(
        totalHours(),
        confidence,
        new BudgetForecast(
            costs.total(), plus(flying.mean(), certain), plus(flying.outturn(), certain)),
        Arrays.stream(Element.values()).map(element -> costOf(element, costs)).toList());
  }

  private Fleet asPlanned(Fleet fleet) {
    double hours = hoursOf(fleet);
    return new Fleet(
        fleet.aircraftType(),
        fleet.aircraft(),
        hours,
        fleet.flights() * hours / fleet.flightHours(),
        fleet.route(),
        fleet.components());
  }

  private static ElementCost costOf(Element element, Costs costs) {
    return new ElementCost(
        element,
        costs.of(element).labor(),
        costs.of(element).material(),
        costs.of(element).total());
  }

  private static Interval plus(Interval interval, double cost) {
    return new Interval(interval.lower() + cost, interval.upper() + cost);
  }

  private void planType(String type, double hours, List<Fleet> flown) {
    Fleet fleet =
        flown.stream()
            .filter(each -> each.aircraftType().equalsIgnoreCase(type.strip()))
            .findFirst()
            .orElseThrow(
                () ->
                    new InvalidInputException(
                        FLAG
                            + " names "
                            + type
                            + " (must be one of "
                            + FleetKeys.types(flown)
                            + ")"));
    if (planned.put(fleet.aircraftType(), hours) != null) {
      throw new InvalidInputException(FLAG + " names " + type + " twice");
    }
  }

  private Plan plan(FleetCost cost) {
    Recorded.Sample sample = Objects.requireNonNull(samples.get(cost.fleet().aircraftType()));
    double spent =
        (cost.annual().total() - cost.annual().of(Term.SPARES_HOLDING))
            * sample.flightHours()
            / cost.fleet().flightHours();
    // Work in a window whose jobs all began before it is as uncertain as a single job.
    double error = sample.relativeError() > 0 ? sample.relativeError() * spent : spent;
    return new Plan(
        new CostHistory(sample.flightHours(), spent, error * error), hoursOf(cost.fleet()));
  }

  private double hoursOf(Fleet fleet) {
    return fleet.isUnassigned() ? totalHours() : planned.getOrDefault(fleet.aircraftType(), 0.0);
  }

  private double totalHours() {
    return planned.values().stream().mapToDouble(Double::doubleValue).sum();
  }
}
