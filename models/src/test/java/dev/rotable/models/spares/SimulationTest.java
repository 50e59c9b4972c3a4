package dev.rotable.models.spares;

import static java.util.Comparator.comparingDouble;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Predicted backorders against a simulation of each unit, which shares no code with the model. */
class SimulationTest {
  private static final double DAYS = 400_000;

  private final SplittableRandom random = new SplittableRandom(1984);
  private final PriorityQueue<Due> agenda = new PriorityQueue<>(comparingDouble(Due::day));
  private double today;

  @ParameterizedTest
  @CsvSource({"0, 0, 0, 0", "3, 1, 4, 1", "6, 2, 6, 1", "2, 3, 8, 0"})
  void twoMomentsPredictTwoEchelonsAndTwoIndentures(
      int depot, int base, int depotCards, int baseCards) {
    Shelf depotUnit = new Shelf(depot);
    Shelf depotCard = new Shelf(depotCards);
    List<Shelf> baseUnits = new ArrayList<>();
    for (int b = 0; b < 3; b++) {
      Shelf unit = new Shelf(base);
      Shelf card = new Shelf(baseCards);
      baseUnits.add(unit);
      Runnable failure =
          () -> {
            unit.demand(() -> {});
            if (random.nextDouble() < 0.4) {
              depotUnit.demand(() -> after(10, unit::put));
              if (random.nextDouble() < 0.05) {
                after(180, depotUnit::put);
              } else {
                repair(40, depotUnit, depotCard, () -> after(cardDays(), depotCard::put));
              }
            } else {
              repair(
                  6,
                  unit,
                  card,
                  () -> {
                    depotCard.demand(() -> after(10, card::put));
                    after(cardDays(), depotCard::put);
                  });
            }
          };
      for (double day = gap(); day < DAYS; day += gap()) {
        agenda.add(new Due(day, failure));
      }
    }
    while (!agenda.isEmpty()) {
      Due due = agenda.remove();
      today = due.day;
      due.action.run();
    }
    double simulated = baseUnits.stream().mapToDouble(shelf -> shelf.daysWaited).sum() / DAYS;

    List<Item> items =
        List.of(
            Item.of("unit", 1, 7.3).smr("OG").build(),
            Item.of("card", 1, 3.65).parent("unit").smr("GD").build());
    List<Site> sites = List.of(Cases.depot(), Cases.base("base", 10, 4).under("depot", 3));
    Map<String, Policy.Given> levels =
        Map.of(
            "depot",
            new Policy.Given(Map.of("unit", depot, "card", depotCards)),
            "base",
            new Policy.Given(Map.of("unit", base, "card", baseCards)));
    double twoMoment = Cases.given(Problem.of(items, sites, 0), levels).expectedBackorders();
    double poisson =
        Cases.given(
                new Problem(
                    items, sites, 0, Problem.Pipelines.POISSON, Problem.Counting.EACH_SYSTEM),
                levels)
            .expectedBackorders();
    assertThat(twoMoment).isCloseTo(simulated, withinPercentage(5));
    assertThat(poisson).isLessThanOrEqualTo(twoMoment + 1e-9);
  }

  /** Half of the repairs need a card. */
  private void repair(double days, Shelf units, Shelf cards, Runnable reorderCard) {
    if (random.nextBoolean()) {
      cards.demand(() -> after(days, units::put));
      reorderCard.run();
    } else {
      after(days, units::put);
    }
  }

  private double cardDays() {
    return random.nextDouble() < 0.05 ? 180 : 40;
  }

  private double gap() {
    return random.nextExponential() / (4 * 7.3 / 365);
  }

  private void after(double days, Runnable action) {
    agenda.add(new Due(today + days, action));
  }

  private record Due(double day, Runnable action) {}

  private final class Shelf {
    private final Deque<Due> waiting = new ArrayDeque<>();
    private int units;
    private double daysWaited;

    Shelf(int units) {
      this.units = units;
    }

    void demand(Runnable whenIssued) {
      if (units > 0) {
        units--;
        whenIssued.run();
      } else {
        waiting.add(new Due(today, whenIssued));
      }
    }

    void put() {
      Due first = waiting.poll();
      if (first == null) {
        units++;
      } else {
        daysWaited += today - first.day;
        first.action.run();
      }
    }
  }
}
