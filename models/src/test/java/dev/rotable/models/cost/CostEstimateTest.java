package dev.rotable.models.cost;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CostEstimateTest {
  private static final Rates RATES = Rates.assumed();

  @Test
  void mixedFleetsAddUpAndAverageOverAllTheirFlying() {
    var estimate =
        CostEstimate.of(
            List.of(
                new Fleet("A", 2, 1000, 500, Route.singleBase(), List.of(costing("11", 600))),
                new Fleet("B", 3, 3000, 900, Route.singleBase(), List.of(costing("11", 800)))),
            RATES);
    assertThat(estimate.annual().total()).isEqualTo(3000);
    assertThat(estimate.perAircraft()).hasValue(600);
    assertThat(estimate.perFlightHour()).hasValue(0.75);
  }

  @Test
  void presentValueIsThatOfAGrowingAnnuity() {
    double closedForm = 1000 * 1.024 * (1 - Math.pow(1.024 / 1.07, 10)) / (0.07 - 0.024);
    assertThat(estimate(costing("11", 1000)).presentValue()).isCloseTo(closedForm, within(1e-8));
  }

  @Test
  void driversStopAtTheComponentThatReachesTheShare() {
    var estimate =
        estimate(
            costing("1", 10),
            costing("2", 50),
            costing("3", 30),
            costing("4", 10),
            costing("5", 0));
    assertThat(estimate.drivers(0.8))
        .extracting(d -> d.cost().component().asn())
        .containsExactly("2", "3");
    assertThat(estimate.drivers(1)).hasSize(4);
    assertThat(estimate(costing("1", 0)).drivers(0.8)).isEmpty();
  }

  @Test
  void rollUpCountsEachComponentOnceInEachAssemblyAboveIt() {
    var estimate =
        estimate(
            costing("27-41-100-000", 1), costing("27-41-000-000", 2), costing("27-42-100-005", 4));
    assertThat(estimate.fleets().get(0).assemblies())
        .extracting(Assembly::code, Assembly::depth, node -> node.annual().total())
        .containsExactly(
            tuple("27", 1, 7.0),
            tuple("27-41", 2, 3.0),
            tuple("27-41-100", 3, 1.0),
            tuple("27-42", 2, 4.0),
            tuple("27-42-100", 3, 4.0),
            tuple("27-42-100-005", 4, 4.0));
  }

  @ParameterizedTest
  @CsvSource({
    "2741240, 27 274 2741 27412 2741240",
    "2741000, 27 274 2741",
    "10, 10",
    "1000000, 10",
    "7, 7",
    "27012, 27 2701 27012"
  })
  void workUnitCodeDividesAfterItsSecondToFifthCharacters(String wuc, String path) {
    assertThat(String.join(" ", Hierarchy.path(wuc))).isEqualTo(path);
  }

  @Test
  void blanksThatHideACostAreListed() {
    Component part =
        Component.of("11", "")
            .with(Input.MTBUR, 9)
            .with(Input.SHOP_MATERIAL, 5)
            .with(Component.MaterialBasis.FAILURE);
    assertThat(estimate(part).gaps())
        .extracting(Gap::missing)
        .containsExactly(Input.PRICE, Input.TURNAROUND_DAYS, Input.MTBF);
    assertThat(estimate(costing("11", 5)).gaps()).isEmpty();
  }

  @Test
  void halvedServiceLifeDoublesTheCostOfRemovals() {
    Component disk = Component.of("27", "").with(Input.MTBUR, 500).with(Input.SHOP_MATERIAL, 100);
    var whatIf =
        new WhatIf(estimate(disk), estimate(disk.withServiceLife(Input.MTBUR, 9000, 4500)), 0);
    assertThat(whatIf.annualSaving()).isEqualTo(-200);
    assertThat(whatIf.paybackYears()).isEmpty();
    assertThat(whatIf.discountedPaybackYears()).isEmpty();
  }

  @Test
  void modificationPaysBackLaterWhenSavingsAreDiscounted() {
    Rates rates =
        RATES.with(Rate.INFLATION_RATE, 0).with(Rate.DISCOUNT_RATE, 0.1).with(Rate.STUDY_YEARS, 3);
    var before = CostEstimate.of(List.of(fleet(costing("11", 2210))), rates);
    var after = CostEstimate.of(List.of(fleet(costing("11", 1000))), rates);
    var whatIf = new WhatIf(before, after, 1600);
    // The savings are worth 1,100, 1,000 and 909.09.
    assertThat(whatIf.paybackYears()).hasValueCloseTo(1600.0 / 1210, within(1e-9));
    assertThat(whatIf.discountedPaybackYears()).hasValueCloseTo(1.5, within(1e-9));
    assertThat(whatIf.netPresentValue()).isCloseTo(1409.09, within(0.01));
    assertThat(new WhatIf(before, after, 12_101).discountedPaybackYears()).isEmpty();
  }

  private static Component costing(String asn, double dollarsPer1000Hours) {
    return Component.of(asn, "").with(Input.CORRECTIVE_MATERIAL_PER_1000, dollarsPer1000Hours);
  }

  private static Fleet fleet(Component... components) {
    return new Fleet("A", 1, 1000, 500, Route.singleBase(), List.of(components));
  }

  private static CostEstimate estimate(Component... components) {
    return CostEstimate.of(List.of(fleet(components)), RATES);
  }
}
