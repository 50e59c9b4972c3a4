package dev.rotable.analytics.fleet;

import static dev.rotable.analytics.fleet.Extracts.END;
import static dev.rotable.analytics.fleet.Extracts.START;
import static java.time.LocalDate.parse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.rotable.analytics.fleet.CoverageSettings.Period;
import dev.rotable.analytics.fleet.internal.SiteCoverage;
import dev.rotable.analytics.fleet.internal.Stretch;
import dev.rotable.models.reliability.RateBounds;
import java.time.LocalDate;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CoverageTest {
  private static final LocalDate NEW_YEAR = parse("2025-01-01");

  private static Extracts busy() {
    return new Extracts(1).site("A", 12, 8);
  }

  @Test
  void mafsThatStartLateLeaveTheEarlierHoursOut() {
    assertThat(busy().loseMafs(null, START, NEW_YEAR).survey().gaps())
        .containsExactly("A NO_MAFS 2024-01-01 2024-12-31");
  }

  @Test
  void strayMafsFromBeforeTheExtractDoNotCoverTheirYear() {
    Extracts extracts = busy().loseMafs(null, START, NEW_YEAR);
    IntStream.range(0, 12).forEach(i -> extracts.maf("A", "A1", START.plusDays(3 + 29L * i)));
    assertThat(extracts.survey().gaps()).containsExactly("A NO_MAFS 2024-01-01 2024-12-31");
  }

  @Test
  void cutInMidMonthIsFoundToTheDayOnEitherSide() {
    assertThat(busy().loseFlights(null, parse("2025-12-06"), END).survey().gaps())
        .containsExactly("A NO_FLIGHTS 2025-12-06 2025-12-31");
    assertThat(busy().loseMafs(null, parse("2025-12-11"), END).survey().gaps())
        .containsExactly("A NO_MAFS 2025-12-11 2025-12-31");
  }

  @Test
  void holeIsNamedForTheSideThatHasIt() {
    LocalDate from = parse("2024-05-01");
    LocalDate to = parse("2024-08-01");
    assertThat(busy().loseMafs(null, from, to).survey().gaps())
        .containsExactly("A NO_MAFS 2024-05-01 2024-07-31");
    assertThat(busy().loseFlights(null, from, to).survey().gaps())
        .containsExactly("A NO_FLIGHTS 2024-05-01 2024-07-31");
    assertThat(busy().loseFlights(null, from, to).loseMafs(null, from, to).survey().gaps())
        .containsExactly("A NO_RECORDS 2024-05-01 2024-07-31");
  }

  @Test
  void standDownWithALittleWorkGoingOnIsNoGap() {
    LocalDate from = parse("2024-05-01");
    Extracts extracts =
        busy().loseFlights(null, from, from.plusDays(45)).loseMafs(null, from, from.plusDays(45));
    IntStream.range(0, 15).forEach(i -> extracts.maf("A", "A1", from.plusDays(3L * i)));
    assertThat(extracts.survey().gaps()).isEmpty();
  }

  @Test
  void siteThatNeverReportsIsJudgedByItsSistersUnlessTooSmallToTell() {
    Extracts extracts =
        busy().site("B", 2, 8).loseMafs("B", START, END).flight("C", "C1", NEW_YEAR, 3);
    assertThat(extracts.survey().gaps()).singleElement().asString().startsWith("B NO_MAFS 2024-01");
  }

  @Test
  void cutThatEverySiteIsTooSparseToShowIsFoundInTheWhole() {
    Extracts extracts = new Extracts(2);
    IntStream.range(0, 25).forEach(site -> extracts.site("S" + site, 1, 40));
    assertThat(extracts.loseMafs(null, parse("2025-10-01"), END).survey().gaps())
        .hasSize(25)
        .allMatch(gap -> gap.contains("NO_MAFS 2025-"));
  }

  @Test
  void siteThatSendsNoMafsSendsNoneForItsRareTypesEither() {
    Extracts extracts = busy().site("B", 6, 8).type("TT").site("A", 1, 400).site("B", 1, 400);
    assertThat(extracts.loseMafs("B", START, END).survey().gaps())
        .hasSize(2)
        .allMatch(gap -> gap.startsWith("B NO_MAFS 2024-01"));
  }

  @Test
  void oneBunchOfFormsInAThinLogMakesNoGapOfTheRest() {
    Extracts extracts =
        new Extracts(1).flight("A", "1", START, 400).flight("A", "1", START.plusMonths(1), 600);
    IntStream.of(9, 39, 40, 41, 42, 43, 44)
        .forEach(day -> extracts.maf("A", "1", START.plusDays(day)));
    assertThat(extracts.survey().gaps()).isEmpty();
  }

  @Test
  void monthlyTotalCountsWholeOrNotAtAll() {
    assertThat(busy().totalHoursByMonth().survey().gaps()).isEmpty();
    assertThat(busy().totalHoursByMonth().loseMafs(null, parse("2025-12-11"), END).survey().gaps())
        .containsExactly("A SPLIT_TOTAL 2025-12-01 2025-12-10", "A NO_MAFS 2025-12-11 2025-12-31");
    assertThat(
            busy().loseFlights(null, parse("2025-12-01"), END).totalHoursByMonth().survey().gaps())
        .containsExactly("A NO_FLIGHTS 2025-12-01 2025-12-31");
  }

  @Test
  void quarterlyTotalsKeepTheMonthsBetweenThem() {
    Extracts extracts = busy().loseFlights(null, START, END);
    IntStream.rangeClosed(1, 8)
        .forEach(i -> extracts.flight("A", null, START.plusMonths(3L * i).minusDays(1), 1570));
    assertThat(extracts.survey().gaps()).isEmpty();
  }

  @Test
  void sitesThatAreNamedDifferentlyAreWorkedByType() {
    Extracts extracts =
        busy().site("B", 6, 8).rename(Presence::hasFlights, site -> "SHIP").survey();
    assertThat(extracts.stretches())
        .extracting(Stretch::basis)
        .hasSize(3)
        .containsOnly(Stretch.Basis.BY_TYPE);
    assertThat(extracts.coveredHours() / extracts.ratedMafs()).isCloseTo(8, withinPercentage(6));
  }

  @Test
  void mafsWithoutASiteGoWithTheirAircraft() {
    Extracts extracts =
        busy()
            .site("B", 6, 8)
            .site("C", 6, 8)
            .loseMafs("C", START, END)
            .rename(row -> !row.hasFlights() && "B".equals(row.slot().site()), site -> null)
            .survey();
    assertThat(extracts.gaps()).singleElement().asString().startsWith("C NO_MAFS");
    assertThat(extracts.coveredHours() / extracts.ratedMafs()).isCloseTo(8, withinPercentage(6));
  }

  @Test
  void settingsReplaceWhatWouldBeInferred() {
    Extracts cut = busy().loseMafs(null, START, NEW_YEAR);
    assertThat(cut.survey(new Period("a", null, parse("2024-07-01"), null, true)).gaps())
        .containsExactly("A LEFT_OUT 2024-01-01 2024-06-30");
    assertThat(cut.survey(new Period(null, "t", parse("2025-12-01"), null, false)).gaps())
        .containsExactly("A NO_MAFS 2024-01-01 2024-12-31", "A LEFT_OUT 2025-12-01 2025-12-31");
  }

  @Test
  void demandsLackOnlyWhereMafsDo() {
    SiteCoverage site =
        busy()
            .loseMafs(null, START, parse("2024-07-01"))
            .loseFlights(null, parse("2025-07-01"), END)
            .survey()
            .only(SiteCoverage.class)
            .get(0);
    assertThat(
            START.minusYears(1).datesUntil(END.plusYears(1)).filter(day -> !site.lacksDemands(day)))
        .startsWith(parse("2024-07-01"))
        .endsWith(parse("2025-12-31"))
        .hasSize(549);
  }

  @Test
  void sparseLogsKeepTheirHours() {
    long withGaps =
        IntStream.range(0, 300)
            .filter(seed -> !new Extracts(seed).site("A", 1, 5 + seed).survey().gaps().isEmpty())
            .count();
    assertThat(withGaps).isLessThanOrEqualTo(2);
  }

  @Test
  void boundsOfMisalignedFleetsHoldTheTruthAsOftenAsTheySay() {
    RateBounds bounds = RateBounds.twoSided(0.8);
    int fleets = 300;
    int held = 0;
    for (int seed = 0; seed < fleets; seed++) {
      double mtbf = 8 + seed % 7 * 6;
      Extracts extracts = new Extracts(seed).site("A", 3, mtbf).site("B", 2, mtbf);
      misalign(extracts, seed);
      var estimate = bounds.meanTime(extracts.survey().ratedMafs(), extracts.coveredHours());
      held += estimate.lowerHours() <= mtbf && mtbf <= estimate.upperHours() ? 1 : 0;
    }
    assertThat((double) held / fleets).isBetween(0.76, 0.90);
  }

  private static void misalign(Extracts extracts, int seed) {
    LocalDate day = START.plusDays(120 + new Random(seed * 31L).nextInt(400));
    switch (seed % 9) {
      case 0 -> extracts.loseMafs(null, START, day);
      case 1 -> extracts.loseMafs(null, day, END);
      case 2 -> extracts.loseFlights(null, START, day);
      case 3 -> extracts.loseFlights(null, day, END);
      case 4 -> extracts.loseMafs(null, day, day.plusMonths(4));
      case 5 -> extracts.loseFlights(null, day, day.plusMonths(4));
      case 6 -> extracts.loseMafs("B", START, day);
      case 7 -> extracts.loseMafs("B", START, END);
      default -> extracts.totalHoursByMonth().loseMafs(null, day, END);
    }
  }
}
