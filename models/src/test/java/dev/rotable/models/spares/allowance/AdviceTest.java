package dev.rotable.models.spares.allowance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.rotable.models.spares.Goal;
import java.util.Collections;
import java.util.OptionalDouble;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class AdviceTest {
  @Property(seed = "1", tries = 30)
  void theKitIsTheBestOfAllWithinTheBudgetAndTheCheapestForItsFigure(
      @ForAll long seed, @ForAll Objective objective) {
    Sites site = new Sites(seed, 200);
    for (int part = 0; part < 3; part++) {
      int most = 2 + 2 * part;
      site.part("P" + part, site.random.nextInt(7, 30), 0)
          .orders("P" + part, 0.08, 0, 200, () -> site.random.nextInt(1, most));
    }
    int budget = site.random.nextInt(20, 140);

    Advice advice = site.advice(objective, budget);

    Outlook outlook = advice.outlook();
    double best = 0;
    for (int code = 0; code < 21 * 21 * 21; code++) {
      Stock stock = new Stock(new int[] {code % 21, code / 21 % 21, code / 441}, false);
      best =
          outlook.cost(stock) <= budget
              ? Math.max(best, outlook.predict(stock).of(objective))
              : best;
    }
    assertThat(advice.recommended().of(objective)).isCloseTo(best, within(1e-9));
    assertThat(advice.gap()).hasValue(0);
    Aim asGood = Aim.of(objective, Goal.ofTarget(Math.max(0, best - 1e-9)), OptionalDouble.empty());
    assertThat(Advice.of(outlook, asGood).recommended().cost())
        .isLessThanOrEqualTo(advice.recommended().cost());
  }

  @Test
  void predictionsHoldForLumpyOrdersAndForPartsNotYetSeen() {
    Sites site = new Sites(2, 1460);
    for (int part = 0; part < 1200; part++) {
      double price = Math.exp(3 + 1.5 * site.random.nextGaussian());
      double typical = Math.exp(1 + 0.6 * site.random.nextGaussian());
      site.part("P" + part, price, 0)
          .orders(
              "P" + part,
              0.004 * site.random.nextExponential(),
              0,
              1460,
              () -> (int) Math.ceil(typical * Math.exp(0.7 * site.random.nextGaussian())));
    }
    Advice advice = site.advice(Objective.UNITS_FILLED, 150_000);

    Backtest.Trial trial = Backtest.of(advice, Sites.START.plusDays(730)).trials().get(0);

    assertThat(advice.outlook().basis().unseenShare()).isPositive();
    assertThat(trial.cost()).isBetween(149_000.0, 150_000.0);
    assertThat(trial.fillRate()).isCloseTo(trial.predictedFillRate(), within(0.03));
    assertThat(trial.orderFillRate()).isCloseTo(trial.predictedOrderFillRate(), within(0.03));
    assertThat(trial.backorderDays())
        .isCloseTo(trial.predictedBackorderDays(), withinPercentage(25));
  }

  @Test
  void theReplayTakesLeadTimesFromTheRecordsAndOtherwiseSaysThatItAssumesThem() {
    Sites recorded = new Sites(3, 730);
    Sites silent = new Sites(3, 730);
    for (int part = 0; part < 40; part++) {
      // Ample stock never waits, so these parts are stocked for the assumed 45 days.
      int stock = part < 5 ? 2 : 40;
      recorded.part("P" + part, 10, stock).shelf("P" + part, 0.05, stock, 150);
      silent.part("P" + part, 10, stock).orders("P" + part, 0.05);
    }

    Backtest shown = Backtest.routine(recorded.advice(Objective.UNITS_FILLED, 2500));
    Backtest assumed = Backtest.routine(silent.advice(Objective.UNITS_FILLED, 2500));

    assertThat(shown.assumedShare()).isZero();
    assertThat(shown.trials().get(0).fillRate())
        .isLessThan(shown.trials().get(0).predictedFillRate() - 0.2);
    assertThat(assumed.assumedShare()).isEqualTo(1);
    assertThat(assumed.gain().after() - assumed.gain().before())
        .isBetween(assumed.gain().lower(), assumed.gain().upper());
  }

  @Test
  void newMoneyAddsToTheAllowanceAndSkipsWhatOtherStockServes() {
    Sites site =
        new Sites(4, 365)
            .part("SUBSTITUTE", 1, 0)
            .shelf("SUBSTITUTE", 0.1, 99, 45)
            .part("SHORT", 10, 1)
            .shelf("SHORT", 0.1, 1, 45)
            .part("IDLE", 1000, 3)
            .part("TRIM", 1, 0, new PartRecord.Listing(true, null, 0.0))
            .shelf("TRIM", 0.1, 0, 45);

    Advice advice =
        Advice.of(site.outlook(), Aim.of(Objective.AVAILABILITY, Goal.NONE, OptionalDouble.of(55)));

    assertThat(advice.lines()).map(Advice.Line::recommended).containsExactly(0, 6, 3, 0);
    assertThat(advice.lines())
        .map(line -> line.forecast().isUnderReview())
        .containsExactly(true, false, false, false);
    assertThat(advice.buyList())
        .singleElement()
        .satisfies(buy -> assertThat(buy.after().cost()).isEqualTo(50));
    assertThat(site.advice(Objective.AVAILABILITY, 500).buyList())
        .map(buy -> buy.line().forecast().part().partKey())
        .containsExactly("SHORT");
  }

  @Test
  void aTargetBeyondThePartsThatAreKnownIsRefusedWithItsCause() {
    Sites site =
        new Sites(5, 365)
            .part("A", 1, 0)
            .orders("A", 0.1)
            .part("ONCE", 1, 0)
            .order("ONCE", 9, 5, null);

    assertThatThrownBy(
            () ->
                Advice.of(
                    site.outlook(),
                    Aim.of(Objective.UNITS_FILLED, Goal.ofTarget(0.99), OptionalDouble.empty())))
        .hasMessageStartingWith("No stock reaches a fill rate of 0.99")
        .hasMessageContaining("parts that no list or record names yet");
  }

  @Test
  void theOrderOfTheRecordsDoesNotMatter() {
    Sites site = new Sites(6, 365);
    for (int part = 0; part < 50; part++) {
      site.part("P" + part, 1 + part, part % 3).shelf("P" + part, 0.03, part % 4, 60);
    }
    Backtest first = Backtest.routine(site.advice(Objective.AVAILABILITY, 3000));

    Collections.reverse(site.events);

    assertThat(Backtest.routine(site.advice(Objective.AVAILABILITY, 3000))).isEqualTo(first);
  }
}
