package dev.rotable.models.spares;

import static java.util.Comparator.comparingDouble;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AcimTest {
  private static final Site SHIP = Site.of("ship", 36.5);
  private static final Policy NOTHING = new Policy.Given(Map.of());

  @ParameterizedTest
  @CsvSource({"POISSON, 0.05589", "TWO_MOMENT, 0.19363"})
  void anAssemblyWithTwoSubAssembliesHasTheReferenceBackorders(
      Problem.Pipelines pipelines, double expected) {
    List<Item> items =
        List.of(
            Item.of("A", 1, 365).smr("OG").build(),
            Item.of("B", 1, 182.5).parent("A").smr("GZ").build(),
            Item.of("C", 1, 182.5).parent("A").smr("GZ").build());
    Site site = Site.of("base", 16).repairing(Echelon.INTERMEDIATE, new Site.Shop(1, 0));
    Kit kit =
        Cases.given(
            new Problem(items, List.of(site), 0, pipelines, Problem.Counting.EACH_SYSTEM),
            Map.of("base", new Policy.Given(Map.of("A", 4, "B", 10, "C", 10))));
    assertThat(kit.expectedBackorders()).isCloseTo(expected, within(1e-5));
  }

  @Test
  void theRepairCodeDecidesWhereAUnitGoesAndForHowLong() {
    List<Item> items =
        Stream.of("PAOGD", "PAODD", "PAOZZ")
            .map(code -> Item.of(code, 1, 1).smr(code).build())
            .toList();
    Kit empty =
        Cases.given(
            Problem.of(items, List.of(Cases.depot(), Cases.base("base", 10, 1)), 0),
            Map.of("base", new Policy.Given(Map.of())));
    double atDepot = 0.95 * 40 + 0.05 * 180;

    assertThat(Cases.level(empty, "PAOGD", "base").responseDays())
        .isCloseTo(0.6 * 6 + 0.4 * (10 + atDepot), within(1e-9));
    assertThat(Cases.level(empty, "PAODD", "base").responseDays())
        .isCloseTo(10 + atDepot, within(1e-9));
    assertThat(Cases.level(empty, "PAOZZ", "base").responseDays())
        .isCloseTo(10 + 180, within(1e-9));
  }

  @Test
  void anItemIsNotStockedBelowTheLevelThatMayReplaceIt() {
    Problem problem =
        Problem.of(
            List.of(Item.of("A", 1, 5).smr("DD").build()),
            List.of(Cases.depot(), Cases.base("base", 10, 1)),
            0);
    Kit kit = Cases.best(problem, Goal.ofBudget(100));
    assertThat(Cases.level(kit, "A", "base").units()).isZero();
    assertThat(kit.sites().get(1).excluded()).isEqualTo(1);
    assertThat(Acim.of(problem).ceiling()).isCloseTo(1 / (1 + 50.0 / 365), within(1e-12));
  }

  @Test
  void severalSystemsCountOneByOneOrAllTogether() {
    List<Site> sites = List.of(SHIP.operating(4, 2).stocked(Site.Mode.PURE, NOTHING));
    List<Item> items = List.of(Item.of("A", 1, 1).build());
    double each = 2 * (36.5 + 1) / 365;
    assertThat(Acim.of(Problem.of(items, sites, 1)).comparison().orElseThrow().availability())
        .isCloseTo(1 / (1 + each), within(1e-12));
    assertThat(
            Acim.of(
                    new Problem(
                        items, sites, 1, Problem.Pipelines.POISSON, Problem.Counting.ALL_SYSTEMS))
                .comparison()
                .orElseThrow()
                .availability())
        .isCloseTo(1 / (1 + 4 * each), within(1e-12));
  }

  @Test
  void aProofForEqualLevelsComesWithABoundThatUnequalOnesKeep() {
    List<Item> items = List.of(Item.of("P", 1, 2).smr("OG").build());
    List<Site> apart = new ArrayList<>(List.of(Cases.depot()));
    IntStream.range(0, 5).forEach(base -> apart.add(Cases.base("b" + base, 90, 1)));
    Goal goal = Goal.ofBudget(4);

    Solution equal =
        Acim.of(
                Problem.of(
                    items, List.of(Cases.depot(), Cases.base("b", 90, 1).under("depot", 5)), 0))
            .solve(goal, Method.OPTIMAL);
    Solution free = Acim.of(Problem.of(items, apart, 0)).solve(goal, Method.OPTIMAL);

    assertThat(equal.gap()).hasValue(0);
    assertThat(free.unequalGap()).isEmpty();
    assertThat(1 - free.kit().expectedBackorders() / equal.kit().expectedBackorders())
        .isPositive()
        .isLessThanOrEqualTo(equal.unequalGap().orElseThrow() + 1e-9);
  }

  @Test
  void locationsActAsSoManyEqualSites() {
    List<Item> items = Cases.wide(1).items();
    Map<String, Policy.Given> levels = new HashMap<>();
    Stream.of("depot", "a", "b")
        .forEach(site -> levels.put(site, new Policy.Given(Map.of("P", 2, "P0", 1))));
    Kit apart =
        Cases.given(
            Problem.of(
                items, List.of(Cases.depot(), Cases.base("a", 9, 3), Cases.base("b", 9, 3)), 0.1),
            levels);
    Kit together =
        Cases.given(
            Problem.of(items, List.of(Cases.depot(), Cases.base("a", 9, 3).under("depot", 2)), 0.1),
            levels);
    assertThat(together.cost()).isEqualTo(apart.cost());
    assertThat(together.availability()).isCloseTo(apart.availability(), within(1e-12));
    assertThat(together.expectedBackorders()).isCloseTo(apart.expectedBackorders(), within(1e-12));
  }

  @ParameterizedTest
  @CsvSource({"OPTIMAL", "MARGINAL"})
  void overridesEssentialityAndReplacementUnitsAreObeyed(Method method) {
    List<Item> items =
        List.of(
            Item.of("W", 100, 0.001).override(StockOverride.Code.W, 3).build(),
            Item.of("X", 1, 900).override(StockOverride.Code.X, 0).build(),
            Item.of("Y", 1, 1).override(StockOverride.Code.Y, 0).build(),
            Item.of("Z", 1, 5).override(StockOverride.Code.Z, 1).build(),
            Item.of("idle", 1, 5).essentiality(0).build(),
            Item.of("sets", 10, 8).minimumReplacementUnit(4).build());
    Kit kit = Acim.of(Problem.of(items, List.of(SHIP), 0)).solve(Goal.ofBudget(400), method).kit();

    assertThat(Cases.units(kit)).containsExactly(3, 0, 1, 0, 8);
    double waiting =
        0.1
            + Pipeline.poisson(0.5).backorders(1).mean()
            + Pipeline.poisson(0.2).backorders(2).mean();
    assertThat(kit.availability()).isCloseTo(1 / (1 + waiting), within(1e-9));
    assertThat(kit.sites().get(0))
        .extracting("deleted", "forbidden", "candidates", "stocked", "unstockedInvestment")
        .containsExactly(1, 1, 4, 3, 1.0);
  }

  @Test
  void enhancedAddsToThePolicyAndFixedKeepsIt() {
    List<Item> items = List.of(Item.of("A", 100, 0.01).build(), Item.of("B", 10, 9).build());
    Policy policy = new Policy.Given(Map.of("A", 1));
    Function<Site.Mode, List<Integer>> levels =
        mode ->
            Cases.units(
                Cases.best(
                    Problem.of(items, List.of(SHIP.stocked(mode, policy)), 0), Goal.ofBudget(120)));
    assertThat(levels.apply(Site.Mode.PURE).get(0)).isZero();
    assertThat(levels.apply(Site.Mode.ENHANCED)).containsExactly(1, 2);
    assertThat(levels.apply(Site.Mode.FIXED)).containsExactly(1, 0);
  }

  @Test
  void flsipStocksNothingInsuranceOrAQuarterOfDemand() {
    Kit kit =
        Cases.under(
            SHIP,
            new Policy.Flsip(),
            Item.of("rare", 1, 0.24).build(),
            Item.of("insured", 1, 0.25).build(),
            Item.of("pair", 1, 1).minimumReplacementUnit(2).build(),
            Item.of("non-vital", 1, 1).essentiality(0).build(),
            Item.of("quarterly", 1, 4).build(),
            Item.of("common", 1, 40).build());
    assertThat(Cases.units(kit)).containsExactly(0, 1, 2, 0, 2, 14);
  }

  @Test
  void theAvcalRuleFillsConsumablesAndProtectsThePool() {
    // A mean of 2 in 90 days: 2 units fill 73% and 3 fill 89%. A pool of 1: P(X <= 2) is 0.92.
    Kit kit =
        Cases.under(
            SHIP,
            new Policy.Avcal(),
            Item.of("bolt", 1, 2 * 365 / 90.0).smr("OZ").build(),
            Item.of("box", 1, 10).build());
    assertThat(Cases.units(kit)).containsExactly(3, 2);
  }

  @ParameterizedTest
  @CsvSource({"OPTIMAL", "MARGINAL"})
  void extremeGoalsEndWithAKitOrTheCeiling(Method method) {
    Acim model = Acim.of(Cases.wide(1));
    assertThat(model.solve(Goal.ofBudget(0), method).kit().units()).isZero();
    assertThat(model.solve(Goal.ofTarget(0.001), method).kit().units()).isZero();
    assertThat(model.solve(Goal.ofBudget(1e15), method).kit().availability())
        .isCloseTo(model.ceiling(), within(1e-9));
    assertThat(
            model
                .solve(new Goal(OptionalDouble.of(1), OptionalDouble.of(20_000)), method)
                .kit()
                .cost())
        .isBetween(15_000.0, 20_000.0);
    assertThatThrownBy(() -> model.solve(Goal.ofTarget(0.999), method))
        .hasMessageContaining("the ceiling is 0.9975");
  }

  @Test
  void pipelinesOfThousandsAreOptimizedBetweenEchelons() {
    Problem problem =
        Problem.of(
            List.of(Item.of("A", 1, 4000).build()),
            List.of(Cases.depot(), Cases.base("a", 10, 5), Cases.base("b", 20, 5)),
            0);
    Solution best = Acim.of(problem).solve(Goal.ofTarget(0.9), Method.OPTIMAL);
    assertThat(best.kit().cost())
        .isBetween(
            6790.0, Acim.of(problem).solve(Goal.ofTarget(0.9), Method.MARGINAL).kit().cost());
    assertThat(best.gap().orElseThrow()).isLessThan(0.001);
  }

  @Test
  void everyPointOfTheCurveIsTheBestKitForItsCost() {
    Acim model = Acim.of(Cases.wide(1));
    List<CurvePoint> curve = model.efficientCurve(50_000, 12);
    assertThat(curve).hasSize(12).isSortedAccordingTo(comparingDouble(CurvePoint::availability));
    assertThat(curve.get(11).cost()).isGreaterThan(50_000);
    for (CurvePoint point : curve) {
      assertThat(model.solve(Goal.ofBudget(point.cost()), Method.OPTIMAL).kit().availability())
          .isCloseTo(point.availability(), within(1e-10));
    }
  }

  @Test
  void moneyThatBuysNextToNothingNeedNotBeSpent() {
    Acim model =
        Acim.of(
            Problem.of(
                List.of(Item.of("dear", 5000, 1).build(), Item.of("cheap", 100, 10).build()),
                List.of(SHIP),
                0));
    assertThat(Cases.units(model.solve(Goal.ofBudget(9000), Method.OPTIMAL).kit()).get(1))
        .isGreaterThan(10);
    assertThat(Cases.units(model.solveSparingly(9000, Method.OPTIMAL).kit())).containsExactly(1, 6);
  }

  @Test
  void brokenTreesAndBudgetsAreRefused() {
    Item loop = Item.of("A", 1, 1).parent("A").build();
    assertThatThrownBy(() -> Acim.of(Problem.of(List.of(loop), List.of(SHIP), 0)))
        .hasMessageContaining("parents of the item A form a loop");
    Item required = Item.of("A", 70, 1).override(StockOverride.Code.W, 2).build();
    assertThatThrownBy(
            () -> Acim.of(Problem.of(List.of(required), List.of(SHIP.under("port", 1)), 0)))
        .hasMessage("The site ship has the parent port, which is not listed");
    assertThatThrownBy(
            () -> Cases.best(Problem.of(List.of(required), List.of(SHIP), 0), Goal.ofBudget(100)))
        .hasMessageStartingWith("A budget of 100.00 is less than the 140.00");
  }
}
