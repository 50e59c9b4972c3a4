package dev.rotable.models.cost;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import dev.rotable.models.cost.Component.Recovery;
import dev.rotable.models.cost.Component.SparesDemand;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class CostSparingTest {
  /** Over 3,650 flight hours, one removal every ten days. */
  private static final Component VALVE =
      Component.of("36", "Valve").with(Input.MTBUR, 100).with(Input.TURNAROUND_DAYS, 20);

  private static final Route ROUTE =
      new Route(
          List.of(
              new Station("HUB", 50, 0, "HUB", MelCode.GO),
              new Station("OUT", 30, 10, "HUB", MelCode.GO),
              new Station("FAR", 20, 30, "HUB", MelCode.NO_GO)));

  @Property(seed = "11", tries = 200)
  void quantityIsWhereTheSummationOfEquation11Stops(
      @ForAll @DoubleRange(min = 0.01, max = 3000) double days,
      @ForAll @DoubleRange(min = 0.01, max = 0.99) double fillRate) {
    double mean = days / 10;
    double term = Math.exp(-mean);
    double sum = term;
    int r = 0;
    while (sum <= fillRate) {
      term *= mean / ++r;
      sum += term;
    }
    Stock stock =
        stocks(
                VALVE.with(Input.TURNAROUND_DAYS, days).with(Input.FILL_RATE, fillRate),
                Route.singleBase())
            .get(0);
    assertThat(stock.spares()).isEqualTo(r + 1);
    assertThat(stock.availability()).isCloseTo(sum, within(1e-9));
  }

  @Test
  void pipelineOfThousandsDoesNotUnderflow() {
    // SciPy: poisson.ppf(0.95, 1000) = 1052.
    assertThat(
            stocks(VALVE.with(Input.TURNAROUND_DAYS, 10_000), Route.singleBase()).get(0).spares())
        .isEqualTo(1053);
  }

  @Test
  void absurdPipelineIsRefused() {
    assertThatThrownBy(() -> stocks(VALVE.with(Input.MTBUR, 1e-9), Route.singleBase()))
        .hasMessageContaining("Invalid component 36: over 1e8 units would be in repair");
  }

  @Test
  void overhaulsDrawSparesUnlessTheyAreNotRemovals() {
    Component overhauled = VALVE.with(Input.MTBO, 200);
    assertThat(pipeline(overhauled)).isCloseTo(3, within(1e-12));
    assertThat(pipeline(overhauled.with(SparesDemand.UNSCHEDULED_REMOVALS)))
        .isCloseTo(2, within(1e-12));
  }

  @Test
  void expendableWaitsTheProvisioningDaysInsteadOfTheShop() {
    assertThat(pipeline(VALVE.with(Recovery.EXPENDABLE))).isCloseTo(3, within(1e-12));
  }

  @Test
  void deferrableRemovalsPoolAtTheSparesStationWithTheirExtraDays() {
    List<Stock> stocks = stocks(VALVE, ROUTE);
    assertThat(stocks)
        .extracting(Stock::station, Stock::spares)
        .containsExactly(tuple("HUB", 5), tuple("FAR", 4));
    assertThat(stocks.get(0).pipeline()).isCloseTo(0.05 * 20 + 0.03 * 30, within(1e-12));
    assertThat(stocks.get(1).pipeline()).isCloseTo(0.02 * 50, within(1e-12));
  }

  @Test
  void noGoComponentIsStockedAtEveryStation() {
    assertThat(stocks(VALVE.with(MelCode.NO_GO), ROUTE))
        .extracting(Stock::station)
        .containsExactly("HUB", "OUT", "FAR");
  }

  @Property(seed = "12", tries = 100)
  void givenQuantityIsSharedOutWholeAndInProportion(@ForAll @IntRange(max = 500) int given) {
    List<Stock> stocks = stocks(VALVE.with(MelCode.NO_GO).with(Input.SPARES, given), ROUTE);
    assertThat(stocks.stream().mapToInt(Stock::spares).sum()).isEqualTo(given);
    assertThat(stocks)
        .allSatisfy(
            s ->
                assertThat((double) s.spares()).isCloseTo(given * s.pipeline() / 2.9, within(1.0)));
  }

  @Test
  void givenQuantityIsHeldEvenWithoutRemovals() {
    assertThat(stocks(Component.of("36", "").with(Input.SPARES, 2), ROUTE))
        .containsExactly(new Stock("HUB", 0, 2, 1));
  }

  @Test
  void sparesStationMustBeOnTheRoute() {
    assertThatThrownBy(() -> new Route(List.of(new Station("A", 1, 0, "B", MelCode.GO))))
        .hasMessage("Invalid spares_station of A: B (must be a station of the route)");
  }

  private static double pipeline(Component component) {
    return stocks(component, Route.singleBase()).get(0).pipeline();
  }

  private static List<Stock> stocks(Component component, Route route) {
    return ComponentCost.of(
            component, new Fleet("A", 5, 3650, 2000, route, List.of()), Rates.assumed())
        .stocks();
  }
}
