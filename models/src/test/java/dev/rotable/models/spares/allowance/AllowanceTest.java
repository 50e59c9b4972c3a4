package dev.rotable.models.spares.allowance;

import static java.util.Comparator.comparingDouble;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rotable.models.spares.Method;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class AllowanceTest {
  private static final LocalDateTime START = LocalDateTime.of(2024, 1, 1, 0, 0);

  @Test
  void aReplayCountsWhatWasAwayBeforeItsPeriod() {
    // Away: days 0-10, 4-6, and two units from 5 to 16 (a day in the shop, then resupply).
    Sites site = new Sites(0, 20).part("A", 1, 0);
    site.events.addAll(
        List.of(
            demand("A", 0, 1, null),
            demand("A", 4, 1, stay(2, false)),
            demand("A", 5, 2, stay(1, true))));
    Replay replay = new Replay(site.log("A"), 10, 10);
    double start = PartLog.days(START);
    assertThat(replay.score(2, start + 3, start + 20))
        .isEqualTo(new Replay.Score(2, 3, 1, 1, 5, 6, 5));
    assertThat(replay.score(0, start + 3, start + 12))
        .isEqualTo(new Replay.Score(2, 3, 0, 0, 9, 23, 16));
  }

  @Test
  void replenishmentIsTheMeanOverRepairedBcmAndUninductedUnits() {
    Usage usage =
        Stream.of(
                demand("A", 0, 4, null),
                new Event("A", Event.Kind.INDUCTION, START, 2, stay(5, false)),
                new Event("A", Event.Kind.INDUCTION, START, 1, stay(3, true)))
            .map(Usage::of)
            .reduce(Usage.NONE, Usage::plus);
    assertThat(usage.replenishmentDays(40)).isCloseTo((5 + 5 + 43 + 40) / 4.0, within(1e-12));
  }

  @Test
  void aStrayDateDoesNotLengthenTheRecord() {
    LocalDate day = START.toLocalDate();
    assertThat(DaysOnRecord.of(List.of(day, day.plusDays(29), day.minusYears(10)))).isEqualTo(31);
  }

  @Test
  void thePriorRecoversTheSpreadOfRatesAndLeavesCommonPartsAsMeasured() {
    SplittableRandom random = new SplittableRandom(7);
    List<Long> counts = new ArrayList<>();
    for (int part = 0; part < 5000; part++) {
      // The square of a normal variate is gamma with shape one half.
      counts.add((long) demands("A", 4 * Math.pow(random.nextGaussian(), 2), 1, random).size());
    }
    RatePrior prior = RatePrior.fit(counts);
    assertThat(prior.shape()).isCloseTo(0.5, within(0.04));
    assertThat(prior.expected(0)).isCloseTo(0.5 / 1.125, within(0.04));
    assertThat(prior.relativeError(0)).isGreaterThan(10 * prior.relativeError(100));
  }

  @Test
  void predictionsHoldOnLaterDemandsAndTheOptimizedKitWaitsLeast() {
    SplittableRandom random = new SplittableRandom(11);
    List<Event> events = new ArrayList<>();
    List<PartRecord> parts = new ArrayList<>();
    for (int part = 0; part < 600; part++) {
      events.addAll(demands("P" + part, 0.02 * Math.pow(random.nextGaussian(), 2), 400, random));
      parts.add(
          new PartRecord(
              "P" + part,
              "",
              Math.ceil(100 * Math.exp(1.5 * random.nextGaussian())),
              false,
              2,
              Usage.NONE));
    }
    SiteRecord site = new SiteRecord("ship", 400, OptionalDouble.of(20), true, parts);
    LocalDate split = START.toLocalDate().plusDays(200);

    List<Backtest.Trial> trials =
        Backtest.run(site, events, split, Assumptions.DEFAULTS, Method.OPTIMAL).trials();

    assertThat(trials)
        .allSatisfy(
            trial ->
                assertThat(trial.fillRate()).isCloseTo(trial.predictedFillRate(), within(0.04)));
    assertThat(trials.subList(1, 3))
        .allSatisfy(
            trial ->
                assertThat(trial.cost())
                    .isBetween(0.97 * trials.get(0).cost(), trials.get(0).cost()));
    assertThat(trials.subList(0, 3))
        .isSortedAccordingTo(comparingDouble(trial -> -trial.backorderDays()));

    events.add(demand("P1", 300, 500, null));
    assertThat(
            Backtest.run(site, events, split, Assumptions.DEFAULTS, Method.OPTIMAL)
                .trials()
                .get(2)
                .predictedFillRate())
        .as("later demands must not reach the fit")
        .isEqualTo(trials.get(2).predictedFillRate());
  }

  private static List<Event> demands(
      String part, double perDay, int days, SplittableRandom random) {
    List<Event> events = new ArrayList<>();
    for (double day = random.nextExponential() / perDay;
        day < days;
        day += random.nextExponential() / perDay) {
      events.add(demand(part, day, 1, null));
    }
    return events;
  }

  private static Event demand(String part, double day, int units, Event.Stay stay) {
    return new Event(
        part, Event.Kind.AIRCRAFT_DEMAND, START.plusSeconds((long) (day * 86_400)), units, stay);
  }

  private static Event.Stay stay(long days, boolean isBcm) {
    return new Event.Stay(days * 86_400, isBcm);
  }
}
