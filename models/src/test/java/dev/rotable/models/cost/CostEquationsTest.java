package dev.rotable.models.cost;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.rotable.models.cost.Component.MaterialBasis;
import dev.rotable.models.cost.Component.Recovery;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CostEquationsTest {
  /** 10 aircraft, 200 flights each of 1.5 hours; with two units, 6,000 unit hours. */
  private static final Fleet FLEET = new Fleet("A", 10, 3000, 2000, Route.singleBase(), List.of());

  /** Burdened, an hour costs 15 on the line, 30 in the shop and 60 at the depot. */
  private static final Rates RATES =
      new Rates(
          Map.of(
              Rate.LINE_LABOR_RATE, 10.0,
              Rate.SHOP_LABOR_RATE, 20.0,
              Rate.DEPOT_LABOR_RATE, 40.0,
              Rate.BURDEN, 0.5,
              Rate.HOLDING_RATE, 0.2,
              Rate.DELAY_COST_PER_HOUR, 700.0,
              Rate.CANCELLATION_COST, 1100.0,
              Rate.AIR_TURNBACK_COST, 1300.0,
              Rate.DIVERSION_COST, 1700.0));

  /** A year holds 12 unscheduled removals, 10 failures and 3 overhauls. */
  private static final Component PUMP =
      Component.of("29-11-000-000", "Pump")
          .with(Input.QUANTITY_PER_AIRCRAFT, 2)
          .with(Input.MTBUR, 500)
          .with(Input.MTBF, 600)
          .with(Input.MTBO, 2000)
          .with(Input.LINE_REMOVAL_HOURS, 2)
          .with(Input.LINE_REMOVAL_MATERIAL, 5)
          .with(Input.LINE_ACTIONS_PER_1000, 3)
          .with(Input.LINE_ACTION_HOURS, 0.5)
          .with(Input.LINE_ACTION_MATERIAL, 7)
          .with(Input.SHOP_LABOR_HOURS, 8)
          .with(Input.SHOP_MATERIAL, 400)
          .with(Input.OVERHAUL_LABOR_HOURS, 20)
          .with(Input.OVERHAUL_MATERIAL, 900)
          .with(Input.OUTSIDE_COST, 50)
          .with(Input.SHOP_ACTIONS_PER_1000, 4)
          .with(Input.SHOP_ACTION_HOURS, 1.5)
          .with(Input.SHOP_ACTION_MATERIAL, 11)
          .with(Input.DEPOT_ACTIONS_PER_1000, 0.5)
          .with(Input.DEPOT_ACTION_HOURS, 30)
          .with(Input.DEPOT_ACTION_MATERIAL, 2100)
          .with(Input.SCHEDULED_INSPECTION_PER_1000, 5)
          .with(Input.CORRECTIVE_LABOR_PER_1000, 7)
          .with(Input.CORRECTIVE_MATERIAL_PER_1000, 13)
          .with(Input.DIRECTIVE_LABOR_PER_1000, 9)
          .with(Input.CANNIBALIZATIONS_PER_1000, 1)
          .with(Input.CANNIBALIZATION_LINE_HOURS, 3)
          .with(Input.CANNIBALIZATION_SHOP_HOURS, 1)
          .with(Input.CANNIBALIZATION_DEPOT_HOURS, 0.5)
          .with(Input.CANNIBALIZATION_MATERIAL, 17)
          .with(Input.PRICE, 10_000)
          .with(Input.TURNAROUND_DAYS, 73)
          .with(Input.FILL_RATE, 0.9)
          .with(Input.DELAYS_PER_100, 0.1)
          .with(Input.DELAY_HOURS, 0.75)
          .with(Input.CANCELLATIONS_PER_100, 0.05)
          .with(Input.AIR_TURNBACKS_PER_100, 0.025)
          .with(Input.DIVERSIONS_PER_100, 0.01);

  // The pipeline is 15 x 73 / 365 = 3 units; the Poisson table first passes 0.9 at 5, so 6 spares.
  @ParameterizedTest
  @CsvSource({
    "LINE_REMOVAL_LABOR, 360",
    "LINE_ACTION_LABOR, 135",
    "LINE_MATERIAL, 186",
    "SHOP_LABOR, 2880",
    "OVERHAUL_LABOR, 1800",
    "SHOP_MATERIAL, 4800",
    "OVERHAUL_MATERIAL, 2700",
    "OUTSIDE_WORK, 600",
    "SHOP_ACTION_LABOR, 1080",
    "SHOP_ACTION_MATERIAL, 264",
    "DEPOT_LABOR, 5400",
    "DEPOT_MATERIAL, 6300",
    "INSPECTION_LABOR, 450",
    "CORRECTIVE_LABOR, 630",
    "CORRECTIVE_MATERIAL, 78",
    "DIRECTIVE_LABOR, 810",
    "CANNIBALIZATION_LABOR, 630",
    "CANNIBALIZATION_MATERIAL, 102",
    "SPARES_HOLDING, 12000",
    "EXPENDABLES, 0",
    "DELAYS, 2100",
    "CANCELLATIONS, 2200",
    "AIR_TURNBACKS, 1300",
    "DIVERSIONS, 680"
  })
  void eachTermEqualsItsWorkedValue(Term term, double dollars) {
    assertThat(annual(PUMP).of(term)).isCloseTo(dollars, within(1e-9));
  }

  @Test
  void actualMaterialIsChargedPerFailure() {
    assertThat(annual(PUMP.with(MaterialBasis.FAILURE)).of(Term.SHOP_MATERIAL))
        .isCloseTo(4000, within(1e-9));
  }

  @Test
  void expendableIsBoughtAtEachRemovalThatNoMaterialCostCovers() {
    Component lamp = PUMP.with(Recovery.EXPENDABLE);
    assertThat(annual(lamp).of(Term.EXPENDABLES)).isZero();
    lamp = lamp.without(Input.SHOP_MATERIAL).without(Input.LINE_REMOVAL_MATERIAL);
    assertThat(annual(lamp).of(Term.EXPENDABLES)).isCloseTo(120_000, within(1e-6));
    assertThat(annual(lamp.without(Input.OVERHAUL_MATERIAL)).of(Term.EXPENDABLES))
        .isCloseTo(150_000, within(1e-6));
  }

  @Test
  void blankRateMeansNoSuchEvents() {
    Component neverRemoved =
        Component.of("1", "")
            .with(Recovery.EXPENDABLE)
            .with(Input.PRICE, 5)
            .with(Input.SHOP_LABOR_HOURS, 3);
    assertThat(annual(neverRemoved).total()).isZero();
  }

  @Test
  void meanTimeOfZeroIsRefusedWithTheWayToSayNever() {
    assertThatThrownBy(() -> PUMP.with(Input.MTBUR, 0))
        .hasMessage(
            "Invalid mtbur: 0.0 (must be from 1e-9 to 1e12 hours, or blank for no such events)");
  }

  @Property(seed = "1994", tries = 200)
  void elementsAndKindsAddUpWhicheverInputsAreBlank(@ForAll long seed) {
    var random = new Random(seed);
    Component component =
        PUMP.with(random.nextBoolean() ? Recovery.REPAIRABLE : Recovery.EXPENDABLE);
    for (Input input : Input.values()) {
      component = random.nextBoolean() ? component : component.without(input);
    }
    Costs costs = annual(component);
    assertThat(costs.total()).isFinite().isNotNegative();
    assertThat(costs.labor() + costs.material() + costs.other())
        .isCloseTo(costs.total(), within(1e-6));
    assertThat(Arrays.stream(Element.values()).mapToDouble(e -> costs.of(e).total()).sum())
        .isCloseTo(costs.total(), within(1e-6));
  }

  private static Costs annual(Component component) {
    return ComponentCost.of(component, FLEET, RATES).annual();
  }
}
