package dev.rotable.studies.lateral;

import static dev.rotable.cli.output.Words.plain;

import dev.rotable.cli.output.Words;
import dev.rotable.models.experiment.Design;
import dev.rotable.models.lateral.Policy;
import java.util.List;
import java.util.OptionalDouble;

/** The policy asked for, and the levels to which an experiment varies it. */
record Treatments(
    Policy policy,
    String depotStock,
    List<OptionalDouble> lateralDelayHours,
    List<Double> orderShipDays,
    List<Stock> depotStocks) {

  record Stock(String name, List<Integer> units) {}

  Design design() {
    return new Design(
        List.of(
            new Design.Factor(
                "lateral_delay_hours",
                lateralDelayHours.stream()
                    .map(hours -> hours.isEmpty() ? "none" : plain(hours.getAsDouble()))
                    .toList()),
            new Design.Factor("order_ship_days", orderShipDays.stream().map(Words::plain).toList()),
            new Design.Factor("depot_stock", depotStocks.stream().map(Stock::name).toList())));
  }

  Policy policy(int treatment) {
    Design design = design();
    return policy
        .withLateralDelayHours(lateralDelayHours.get(design.level(treatment, 0)))
        .withDepot(
            policy
                .depot()
                .withOrderShipHours(24 * orderShipDays.get(design.level(treatment, 1)))
                .withStock(depotStocks.get(design.level(treatment, 2)).units));
  }
}
