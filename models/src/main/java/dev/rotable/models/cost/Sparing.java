package dev.rotable.models.cost;

import dev.rotable.models.cost.Component.Recovery;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.statistics.distribution.PoissonDistribution;

/** Equations 9 to 11 over a route: how many spares of a component are held, and where. */
final class Sparing {
  private static final double DAYS_PER_YEAR = 365;
  private static final double LARGEST_PIPELINE = 1e8;

  private Sparing() {}

  static List<Stock> stocks(Component component, Fleet fleet, Rates rates) {
    Map<String, Double> pipelines = pipelines(component, fleet, rates);
    if (component.input(Input.SPARES).isPresent()) {
      return share((int) component.amount(Input.SPARES), pipelines);
    }
    double fillRate = component.input(Input.FILL_RATE).orElse(rates.value(Rate.FILL_RATE));
    var stocks = new ArrayList<Stock>();
    pipelines.forEach(
        (station, pipeline) -> {
          if (pipeline > 0) {
            stocks.add(stock(station, pipeline, required(pipeline, fillRate)));
          }
        });
    return stocks;
  }

  /** Equation 10, summed over the stations that draw on each stock point. */
  private static Map<String, Double> pipelines(Component component, Fleet fleet, Rates rates) {
    double removalsPerDay =
        component.quantityPerAircraft()
            * fleet.flightHours()
            * component.removalsPerUnitHour()
            / DAYS_PER_YEAR;
    double days =
        component.recovery() == Recovery.EXPENDABLE
            ? rates.value(Rate.PROVISIONING_DAYS)
            : component.amount(Input.TURNAROUND_DAYS);
    double routeHours = fleet.route().flightHours();
    var pipelines = new LinkedHashMap<String, Double>();
    for (Station station : fleet.route().stations()) {
      double share = station.flightHours() / routeHours;
      double pipeline = removalsPerDay * share * (days + station.extraTurnaroundDays());
      if (pipelines.merge(station.stockPointFor(component), pipeline, Double::sum)
          > LARGEST_PIPELINE) {
        throw new IllegalArgumentException(
            "Invalid component "
                + component.label()
                + ": over 1e8 units would be in repair at once (check mtbur, mtbo and"
                + " turnaround_days)");
      }
    }
    return pipelines;
  }

  /** Equation 11: r + 1 for the first r whose cumulative probability exceeds the fill rate. */
  private static int required(double pipeline, double fillRate) {
    var inRepair = PoissonDistribution.of(pipeline);
    int r = inRepair.inverseCumulativeProbability(fillRate);
    return inRepair.cumulativeProbability(r) > fillRate ? r + 1 : r + 2;
  }

  /** Divides a given quantity in proportion to the pipelines, rounding the running total. */
  private static List<Stock> share(int spares, Map<String, Double> pipelines) {
    double whole = 0;
    for (double pipeline : pipelines.values()) {
      whole += pipeline;
    }
    var stocks = new ArrayList<Stock>();
    double covered = 0;
    int placed = 0;
    for (var entry : pipelines.entrySet()) {
      covered += entry.getValue();
      int due = whole == 0 ? spares : (int) Math.round(spares * (covered / whole));
      if (due > placed || entry.getValue() > 0) {
        stocks.add(stock(entry.getKey(), entry.getValue(), due - placed));
      }
      placed = due;
    }
    return stocks;
  }

  private static Stock stock(String station, double pipeline, int spares) {
    double availability =
        pipeline == 0 ? 1 : PoissonDistribution.of(pipeline).cumulativeProbability(spares - 1);
    return new Stock(station, pipeline, spares, availability);
  }
}
