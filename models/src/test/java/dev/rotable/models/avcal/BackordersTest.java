package dev.rotable.models.avcal;

import static dev.rotable.models.avcal.Cases.JET;
import static dev.rotable.models.avcal.Cases.in;
import static dev.rotable.models.avcal.Cases.jet;
import static dev.rotable.models.avcal.Cases.part;
import static dev.rotable.models.avcal.Cases.subPart;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.rotable.models.avcal.Shortfall.Shortage;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BackordersTest {
  private static final Scenario EMPTY = new Scenario("empty", Map.of());

  private final Backorders figure3 = new Backorders(Cases.figure3(), Cases.FIGURE_3_STOCK, 90);

  @ParameterizedTest
  @CsvSource({"1, 10, 1", "2, 1, 1", "3, 6, 4"})
  void figure2PartsAreAsPublished(String part, double demands, double backorders) {
    Backorders figure2 = new Backorders(Cases.figure2(), Cases.FIGURE_2_STOCK, 90);
    assertThat(figure2.demands(part)).isCloseTo(demands, within(1e-9));
    assertThat(figure2.backorders(part)).isCloseTo(backorders, within(1e-9));
  }

  @Test
  void figure2HaltsOneActionWhateverTheRounding() {
    Backorders figure2 = new Backorders(Cases.figure2(), Cases.FIGURE_2_STOCK, 90);
    assertThat(figure2.awp(0)).isEqualTo(new Awp(1, 1));
    assertThat(figure2.awp(1)).isEqualTo(new Awp(0, 0));
  }

  @ParameterizedTest
  @CsvSource({
    "4, 49.3539, 18.196", "5, 1.0072, 1.007", "6, 35.2527, 21.758", "7, 3.0216, 3.021",
    "8, 23.1661, 19.166", "9, 4.0248, 2.450", "10, 25.1805, 24.180", "11, 1.0072, 1.007",
    "12, 1.0072, 1.007", "13, 3.0216, 3.021"
  })
  void figure3PartsAreAsPublished(String part, double demands, double backorders) {
    assertThat(figure3.demands(part)).isCloseTo(demands, within(0.005));
    assertThat(figure3.backorders(part)).isCloseTo(backorders, within(0.005));
  }

  @ParameterizedTest
  @CsvSource({"0, 16", "1, 14", "2, 12", "3, 10", "4, 8"})
  void figure3AwpIsAsPublished(int tolerated, int awp) {
    assertThat(figure3.awp(tolerated)).isEqualTo(new Awp(awp, 2));
    assertThat(figure3.awp("2", tolerated)).isEqualTo(new Awp(awp / 2, 1));
    assertThat(figure3.awp("1", tolerated)).isEqualTo(new Awp(0, 0));
  }

  @Test
  void figure3SharesBackordersAmongAircraftByTheirDemand() {
    assertThat(figure3.haltedActions("1")).isCloseTo(0.399, within(0.001));
    assertThat(figure3.haltedActions("2")).isCloseTo(8.959, within(0.001));
    assertThat(figure3.haltedActions("3")).isCloseTo(8.836, within(0.001));
  }

  @Test
  void shortfallNamesTheSubPartsThatStarveIt() {
    assertThat(figure3.shortfalls())
        .singleElement()
        .satisfies(
            shortfall -> {
              assertThat(shortfall.shortage().part()).isEqualTo("4");
              assertThat(shortfall.awp()).isEqualTo(16);
              assertThat(shortfall.shortage().coverUnits()).isEqualTo(19);
              assertThat(shortfall.starvedBy())
                  .extracting(Shortage::part)
                  .containsExactly("6", "10");
            });
  }

  @Test
  void consumableRunsOutTheDayAfterItsLastUnit() {
    Operation operation = jet(List.of(part("A", 1, 0)), new Link("A", JET, 0.5, 1));
    Shortfall shortfall =
        new Backorders(operation, new Scenario("s", Map.of("A", 10L)), 90).shortfalls().get(0);
    assertThat(shortfall.shortage()).isEqualTo(new Shortage("A", 10, 35, 21, 35));
    assertThat(shortfall.starvedBy()).isEmpty();
  }

  @Test
  void repairLongerThanTheHorizonReturnsNothing() {
    Operation operation =
        jet(
            List.of(part("A", 0.2, 200), subPart("B", 1, 0)),
            new Link("A", JET, 1, 1),
            in("B", "A", 0.5, 1));
    Backorders backorders = new Backorders(operation, new Scenario("s", Map.of("A", 4L)), 30);
    assertThat(backorders.backorders("A")).isCloseTo(26, within(1e-9));
    assertThat(backorders.shortfalls().get(0).starvedBy()).isEmpty();
  }

  @Test
  void sharedSubPartHaltsEachParentInProportion() {
    Operation operation =
        jet(
            List.of(part("A", 0, 0), part("B", 0, 0), subPart("C", 1, 0)),
            new Link("A", JET, 1, 1),
            new Link("B", JET, 3, 1),
            in("C", "A", 0.5, 1),
            in("C", "B", 0.5, 1));
    Backorders backorders = new Backorders(operation, new Scenario("s", Map.of("C", 12L)), 10);
    assertThat(backorders.backorders("A")).isCloseTo(2, within(1e-9));
    assertThat(backorders.backorders("B")).isCloseTo(6, within(1e-9));
  }

  @Test
  void variantsLiftTheLimitOnAimdRemovedPartsOnly() {
    List<Scenario> variants = EMPTY.withVariants(Cases.figure3().parts());
    assertThat(variants)
        .extracting(Scenario::name)
        .containsExactly("empty", "empty+R", "empty+C", "empty+R+C");
    assertThat(variants.get(1).unlimited()).containsExactlyInAnyOrder("6", "9");
    assertThat(variants.get(2).unlimited()).hasSize(7).doesNotContain("4", "6", "9");
    assertThat(variants.get(3).unlimited()).hasSize(9).doesNotContain("4");
  }

  @ParameterizedTest
  @CsvSource({"1854, 0.9", "1058, 0.8", "554, 0.8", "433, 0.7", "460, 0.8", "262, 0.7"})
  void codRatesAreThoseOfTable5(int awp, double published) {
    assertThat(CodLift.PUBLISHED.sortiesPerDay(new Awp(awp, 0), 90))
        .isCloseTo(published, within(0.05));
  }

  @Test
  void cycleIsRefusedByName() {
    List<Part> parts = List.of(part("A", 0, 1), part("B", 0, 1), part("C", 0, 1));
    List<Link> links = List.of(in("A", "B", 1, 1), in("B", "C", 1, 1), in("C", "B", 1, 1));
    assertThatThrownBy(() -> new Indenture(parts, links))
        .hasMessage("Invalid indenture: it has a cycle, B in C in B");
  }

  @Property(seed = "1989")
  void badPartsAreTheStepsOfAwp(@ForAll long seed) {
    Random random = new Random(seed);
    Operation operation = Cases.randomOperation(random);
    Backorders backorders = new Backorders(operation, Cases.randomStock(operation, random), 90);
    for (int n = 0; n < 5; n++) {
      assertThat(backorders.awp(n).badParts())
          .isEqualTo(backorders.awp(n).actions() - backorders.awp(n + 1).actions());
      assertThat(backorders.awp(n)).isEqualTo(backorders.awp("A", n).plus(backorders.awp("B", n)));
    }
    assertThat(backorders.shortfalls().stream().mapToLong(Shortfall::awp).sum())
        .isEqualTo(backorders.awp(0).actions());
  }

  @Property(seed = "1989")
  void backordersGrowWithTheHorizonAndNeverPassDemands(@ForAll long seed) {
    Random random = new Random(seed);
    Operation operation = Cases.randomOperation(random);
    Scenario stock = Cases.randomStock(operation, random);
    int days = 1 + random.nextInt(200);
    Backorders today = new Backorders(operation, stock, days);
    Backorders tomorrow = new Backorders(operation, stock, days + 1);
    for (Part part : operation.parts()) {
      assertThat(tomorrow.backorders(part.key()))
          .isBetween(today.backorders(part.key()) - 1e-9, tomorrow.demands(part.key()) + 1e-9);
    }
  }

  @Property(seed = "1989", tries = 60)
  void coverIsTheFewestUnitsAndRunOutIsTheFirstDay(@ForAll long seed) {
    Random random = new Random(seed);
    Operation operation = Cases.randomOperation(random);
    Scenario stock = Cases.randomStock(operation, random);
    for (Shortfall shortfall : new Backorders(operation, stock, 90).shortfalls()) {
      Shortage shortage = shortfall.shortage();
      String part = shortage.part();
      long cover = shortage.coverUnits();
      assertThat(new Backorders(operation, add(stock, part, cover), 90).backorders(part)).isZero();
      assertThat(new Backorders(operation, add(stock, part, cover - 1), 90).backorders(part))
          .isPositive();
      int day = shortage.runsOutDay();
      assertThat(new Backorders(operation, stock, day).backorders(part)).isPositive();
      if (day > 1) {
        assertThat(new Backorders(operation, stock, day - 1).backorders(part)).isZero();
      }
    }
  }

  private static Scenario add(Scenario stock, String part, long units) {
    Map<String, Long> levels = new HashMap<>(stock.levels());
    levels.merge(part, units, Long::sum);
    return new Scenario("more", levels);
  }
}
