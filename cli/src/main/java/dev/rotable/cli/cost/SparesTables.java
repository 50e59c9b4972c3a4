package dev.rotable.cli.cost;

import dev.rotable.cli.output.Rows;
import dev.rotable.models.cost.ComponentCost;
import dev.rotable.models.cost.CostEstimate;
import dev.rotable.models.cost.Input;
import dev.rotable.models.cost.Stock;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The spares of an estimate, by component and by station. An unknown price stays blank. */
final class SparesTables {
  private record Holding(ComponentCost cost, Stock stock) {
    @Nullable Double investment() {
      OptionalDouble price = cost.component().input(Input.PRICE);
      return price.isPresent() ? price.getAsDouble() * stock.spares() : null;
    }
  }

  private SparesTables() {}

  static Rows spares(CostEstimate estimate) {
    return CostTables.identified(holdings(estimate), Holding::cost)
        .column("station", held -> held.stock().station())
        .column("pipeline", held -> held.stock().pipeline())
        .column("spares", held -> held.stock().spares())
        .column("availability", held -> held.stock().availability())
        .column("investment", Holding::investment)
        .build();
  }

  static Rows stations(CostEstimate estimate) {
    Map<String, List<Holding>> byStation =
        holdings(estimate).stream()
            .collect(
                Collectors.groupingBy(
                    held -> held.stock().station(), TreeMap::new, Collectors.toList()));
    return Rows.of(byStation.entrySet())
        .column("station", Map.Entry::getKey)
        .column(
            "spares", at -> at.getValue().stream().mapToLong(held -> held.stock().spares()).sum())
        .column(
            "investment",
            at ->
                at.getValue().stream()
                    .map(Holding::investment)
                    .filter(Objects::nonNull)
                    .mapToDouble(Double::doubleValue)
                    .sum())
        .column(
            "unpriced_items",
            at -> at.getValue().stream().filter(held -> held.cost().isUnpriced()).count())
        .build();
  }

  private static List<Holding> holdings(CostEstimate estimate) {
    return estimate.components().stream()
        .flatMap(cost -> cost.stocks().stream().map(stock -> new Holding(cost, stock)))
        .toList();
  }
}
