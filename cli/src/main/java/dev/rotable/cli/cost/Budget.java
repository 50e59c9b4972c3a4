package dev.rotable.cli.cost;

import dev.rotable.cli.output.Answer;
import dev.rotable.cli.output.Rows;
import dev.rotable.cli.settings.Range;
import dev.rotable.models.cost.BudgetForecast;
import dev.rotable.models.cost.BudgetForecast.Plan;
import dev.rotable.models.cost.CostEstimate;
import dev.rotable.models.cost.CostHistory;
import dev.rotable.models.cost.Costs;
import dev.rotable.models.cost.Element;
import dev.rotable.models.cost.Fleet;
import dev.rotable.models.cost.FleetCost;
import dev.rotable.models.cost.Term;
import dev.rotable.schemas.InvalidInputException;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;

/** The forecast for the flying that {@code --flight-hours} plans. */
final class Budget {
  private static final String FLAG = "--flight-hours";

  private final CostEstimate estimate;
  private final Map<String, Recorded.Sample> samples;
  private final Map<String, Double> planned = new HashMap<>();

  /**
   * @param plans one total, shared among the types as they flew, or any number of {@code
   *     TYPE=HOURS}
   */
  Budget(CostEstimate estimate, Map<String, Recorded.Sample> samples, List<String> plans) {
    this.estimate = estimate;
    this.samples = samples;
    List<Fleet> flown = FleetKeys.flown(estimate.fleets().stream().map(FleetCost::fleet).toList());
    for (String plan : plans) {
      int split = plan.lastIndexOf('=');
      double hours = hours(plan.substring(split + 1));
      if (split >= 0) {
        planType(plan.substring(0, split), hours, flown);
      } else if (plans.size() == 1) {
        flown.forEach(
            fleet ->
                planned.put(
                    fleet.aircraftType(), hours * fleet.flightHours() / estimate.flightHours()));
      } else {
        throw new InvalidInputException(
            FLAG + " is " + plan + " (must be TYPE=HOURS when given more than once)");
      }
    }
  }

  void addTo(Answer answer, double confidence) {
    BudgetForecast flying =
        BudgetForecast.of(estimate.fleets().stream().map(this::plan).toList(), confidence);
    double holding = planned(costs -> costs.of(Term.SPARES_HOLDING));
    answer
        .figure("planned_flight_hours", totalHours())
        .figure("forecast_cost", flying.expected() + holding)
        .figure("forecast_lower", flying.outturn().lower() + holding)
        .figure("forecast_upper", flying.outturn().upper() + holding)
        .figure("forecast_mean_lower", flying.mean().lower() + holding)
        .figure("forecast_mean_upper", flying.mean().upper() + holding)
        .figure("confidence", confidence)
        .table(
            "forecast",
            Rows.of(List.of(Element.values()))
                .column("element", Element::key)
                .column("labor_cost", element -> planned(costs -> costs.of(element).labor()))
                .column("material_cost", element -> planned(costs -> costs.of(element).material()))
                .column("total_cost", element -> planned(costs -> costs.of(element).total()))
                .build())
        .note(
            "The forecast is for the planned hours. Its lower and upper bounds are on what will be"
                + " spent, its mean bounds on the expected cost; both take rates, prices and the"
                + " cost of holding spares as certain.");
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

  private double planned(ToDoubleFunction<Costs> annual) {
    return estimate.fleets().stream()
        .mapToDouble(
            cost ->
                annual.applyAsDouble(cost.annual())
                    * hoursOf(cost.fleet())
                    / cost.fleet().flightHours())
        .sum();
  }

  private double hoursOf(Fleet fleet) {
    return fleet.isUnassigned() ? totalHours() : planned.getOrDefault(fleet.aircraftType(), 0.0);
  }

  private double totalHours() {
    return planned.values().stream().mapToDouble(Double::doubleValue).sum();
  }

  private static double hours(String text) {
    Range range = Range.from(0, 1e9);
    try {
      return range.check(FLAG, new BigDecimal(text.strip()).doubleValue());
    } catch (NumberFormatException e) {
      throw new InvalidInputException(
          FLAG + " is \"" + text + "\" (must be in plain digits, " + range.description() + ")", e);
    }
  }
}
