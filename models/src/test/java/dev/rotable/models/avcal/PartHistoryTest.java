package dev.rotable.models.avcal;

import static dev.rotable.models.avcal.Cases.JET;
import static dev.rotable.models.avcal.Cases.START;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rotable.models.avcal.Induction.Outcome;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class PartHistoryTest {

  @Property(seed = "1989", tries = 1000)
  void reconstructionEqualsABruteForceReplay(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 90) int resupplyDays) {
    Random random = new Random(seed);
    List<Demand> demands = new ArrayList<>();
    List<Induction> inductions = new ArrayList<>();
    double stockoutChance = random.nextInt(4) == 0 ? 0 : random.nextDouble();
    for (int n = random.nextInt(30); n > 0; n--) {
      int day = random.nextInt(120);
      int units = 1 + random.nextInt(3);
      demands.add(random.nextDouble() < stockoutChance ? waited(day, units) : filled(day, units));
    }
    for (int n = random.nextInt(20); n > 0; n--) {
      Outcome outcome = List.of(Outcome.values()).get(random.nextInt(3));
      inductions.add(inducted(random.nextInt(120), random.nextInt(25), outcome));
    }

    assertThat(new PartHistory("A", demands, inductions).reconstructedLevel(resupplyDays))
        .isEqualTo(bruteForce(demands, inductions, resupplyDays));
  }

  @Test
  void equalFillRatesWithDifferentDenominatorsCompareExactly() {
    assertThat(1 - 1.0 / 3).isNotEqualTo(2.0 / 3);
    assertThat(new FillRate(3, 1).stockoutsAllowedIn(9)).isEqualTo(3);
    assertThat(new FillRate(Long.MAX_VALUE, Long.MAX_VALUE - 1).stockoutsAllowedIn(1000))
        .isEqualTo(999);
  }

  @Test
  void resupplyArrivesBeforeTheDemandsOfItsDay() {
    PartHistory history = new PartHistory("A", List.of(filled(0, 1), filled(45, 1)), List.of());
    assertThat(history.reconstructedLevel(45)).isEqualTo(1);
    assertThat(history.reconstructedLevel(46)).isEqualTo(2);
  }

  @Test
  void exactlyTwiceTheInductionsIsReplayedAsAConsumableYetClassedRepairable() {
    PartHistory history =
        new PartHistory("A", List.of(filled(0, 2)), List.of(inducted(0, 4, Outcome.REPAIRED)));
    assertThat(history.replaysInductions()).isFalse();
    assertThat(history.activity().part())
        .isEqualTo(new Part("A", Category.AIRCRAFT_REMOVED_REPAIRABLE, 0, 4));
  }

  @Test
  void openInductionCountsForTheBcmRateButNotForTheRepairTime() {
    List<Induction> inductions =
        List.of(
            inducted(0, 2, Outcome.REPAIRED),
            inducted(0, 4, Outcome.BCM),
            inducted(0, 50, Outcome.OPEN),
            inducted(9, -5, Outcome.REPAIRED));
    Part part = new PartHistory("A", List.of(), inductions).activity().part();
    assertThat(part.bcmRate()).isEqualTo(0.25);
    assertThat(part.repairDays()).isEqualTo(2);
  }

  @Test
  void backorderStaysOpenThroughMonthsWithoutDemand() {
    Demand late = new Demand("A", JET, null, 2, START, LocalDate.of(2024, 3, 1), true);
    assertThat(SupplyMonth.of(List.of(late, filled(5, 1), waited(130, 1)), YearMonth.of(2024, 6)))
        .containsExactly(
            new SupplyMonth(YearMonth.of(2024, 1), new FillRate(3, 2), 2),
            new SupplyMonth(YearMonth.of(2024, 2), new FillRate(0, 0), 2),
            new SupplyMonth(YearMonth.of(2024, 5), new FillRate(1, 1), 1),
            new SupplyMonth(YearMonth.of(2024, 6), new FillRate(0, 0), 1));
  }

  @Test
  void resupplyTimeMustBePositive() {
    PartHistory history = new PartHistory("A", Collections.emptyList(), List.of());
    assertThatThrownBy(() -> history.reconstructedLevel(0))
        .hasMessage("Invalid resupply days: 0 (must be > 0)");
  }

  /** Tries each stock in turn on a shelf that issues unit by unit. */
  private static long bruteForce(List<Demand> demands, List<Induction> inductions, int resupply) {
    int demanded = demands.stream().mapToInt(Demand::units).sum();
    int missed = demands.stream().filter(Demand::stockout).mapToInt(Demand::units).sum();
    int[] asked = new int[400];
    int[] returned = new int[400];
    if (demanded < 2 * inductions.size()) {
      for (Induction induction : inductions) {
        asked[induction.inductedAt().getDayOfYear()]++;
        switch (induction.outcome()) {
          case REPAIRED -> returned[induction.completedAt().getDayOfYear()]++;
          case BCM -> returned[induction.completedAt().getDayOfYear() + resupply]++;
          case OPEN -> {}
        }
      }
    } else {
      for (Demand demand : demands) {
        asked[demand.orderedOn().getDayOfYear()] += demand.units();
        returned[demand.orderedOn().getDayOfYear() + resupply] += demand.units();
      }
    }
    for (int stock = 0; ; stock++) {
      int shelf = stock;
      int owed = 0;
      int issues = 0;
      int stockouts = 0;
      for (int day = 0; day < asked.length; day++) {
        int owedAtDawn = owed;
        shelf += returned[day];
        owed += asked[day];
        issues += asked[day];
        while (shelf > 0 && owed > 0) {
          shelf--;
          owed--;
        }
        stockouts += Math.max(0, owed - owedAtDawn);
      }
      if (demanded == 0 ? stockouts == 0 : stockouts * demanded <= missed * issues) {
        return stock;
      }
    }
  }

  private static Demand filled(int day, int units) {
    return new Demand("A", JET, null, units, START.plusDays(day), START.plusDays(day), false);
  }

  private static Demand waited(int day, int units) {
    return new Demand("A", JET, null, units, START.plusDays(day), null, true);
  }

  private static Induction inducted(int day, int daysInShop, Outcome outcome) {
    var at = START.plusDays(day).atTime(8, 0);
    return new Induction(JET, null, 1, at, at.plusDays(daysInShop), outcome);
  }
}
