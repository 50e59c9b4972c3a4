package dev.rotable.models.spares.allowance;

import static dev.rotable.models.spares.allowance.Sites.forecast;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.rotable.models.spares.allowance.SiteHistory.Hole;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class OutlookTest {
  @Test
  void aDeadPartIsForecastToStayDeadAndARisingOneAtItsNewRate() {
    Sites site = new Sites(1, 730).part("GONE", 1, 1).part("RISING", 1, 1);
    site.orders("GONE", 0.14, 0, 365, () -> 1)
        .orders("RISING", 0.07)
        .orders("RISING", 0.21, 640, 730, () -> 1);
    for (int part = 0; part < 20; part++) {
      site.part("P" + part, 1, 1).orders("P" + part, 0.1);
    }

    Outlook outlook = site.outlook();

    assertThat(forecast(outlook, "GONE").unitsPerYear()).isLessThan(1);
    assertThat(forecast(outlook, "RISING").unitsPerYear()).isBetween(60.0, 135.0);
    assertThat(
            IntStream.range(0, 20)
                .mapToDouble(p -> forecast(outlook, "P" + p).unitsPerYear())
                .average()
                .orElseThrow())
        .isCloseTo(36.5, withinPercentage(8));
  }

  @Test
  void recentDemandCountsMoreOnlyWhereThatForecastsBetter() {
    Sites steady = new Sites(2, 730);
    Sites fading = new Sites(2, 730);
    for (int part = 0; part < 300; part++) {
      steady.part("P" + part, 1, 0).orders("P" + part, 0.01 * steady.random.nextExponential());
      fading.part("P" + part, 1, 0);
      for (int until = 146; until <= 730; until += 146) {
        fading.orders("P" + part, 0.003, 0, until, () -> 1);
      }
    }

    assertThat(steady.outlook().basis().demandMethod()).contains("steady");
    assertThat(fading.outlook().basis().demandMethod()).contains("halved");
  }

  @Test
  void aBusyPartIsNotDrawnDownToPeersThatAreAllAlike() {
    Sites site = new Sites(3, 365).part("BUSY", 1, 1).orders("BUSY", 0.2);
    for (int part = 0; part < 1000; part++) {
      site.part("P" + part, 1, 1).orders("P" + part, 0.003);
    }

    PartForecast busy = forecast(site.outlook(), "BUSY");

    assertThat(busy.ordersPerYear()).isCloseTo(busy.orders(), withinPercentage(20));
  }

  @Test
  void oneMistypedQuantityDoesNotSwellTheOrdersOfOtherParts() {
    Sites site = new Sites(9, 365).order("P0", 100, 200_000, null);
    for (int part = 0; part < 200; part++) {
      site.part("P" + part, 1, 0).orders("P" + part, 0.02);
    }

    PartForecast other = forecast(site.outlook(), "P1");

    assertThat(other.unitsPerYear()).isCloseTo(other.ordersPerYear(), withinPercentage(15));
  }

  @Test
  void plannedFlyingScalesTheRateOfEachHour() {
    Sites site = new Sites(4, 365).part("A", 1, 0).orders("A", 0.5).flying(day -> 10.0);
    Assumptions doubled = new Assumptions(45, 0, 1, 0.25, 7300.0, null);

    assertThat(forecast(site.outlook(doubled), "A").unitsPerYear())
        .isCloseTo(2 * forecast(site.outlook(), "A").unitsPerYear(), withinPercentage(0.1));
    assertThatThrownBy(() -> site.flying(day -> null).outlook(doubled))
        .hasMessageContaining("no flights cover its days");
  }

  @Test
  void aLeadTimeIsTheCatalogsElseThatOfTheWaitsElseTheSetting() {
    Outlook outlook =
        new Sites(5, 1000)
            .part("LISTED", 1, 2, new PartRecord.Listing(true, 20.0, null))
            .shelf("LISTED", 0.05, 2, 90)
            .part("SHORT", 1, 6)
            .shelf("SHORT", 0.05, 4, 90)
            .part("UNSTOCKED", 1, 0)
            .shelf("UNSTOCKED", 0.01, 0, 120)
            .part("AMPLE", 1, 50)
            .shelf("AMPLE", 0.05, 50, 90)
            .outlook();

    assertThat(
            Stream.of("LISTED", "SHORT", "UNSTOCKED", "AMPLE").map(key -> forecast(outlook, key)))
        .map(
            it ->
                it.leadTimeSource()
                    + " "
                    + Math.round(it.leadTimeDays())
                    + " "
                    + it.contradictsCatalog())
        .containsExactly(
            "CATALOG 20 true", "RECORDS 90 false", "RECORDS 120 false", "SETTING 45 false");
    assertThat(outlook.basis().contradictsSetting()).isTrue();
  }

  @Test
  void theWaitOfASplitOrderIsTheMeanOverItsUnits() {
    Sites site = new Sites(5, 400).part("LATE", 1, 0).part("EARLY", 1, 0).part("WHOLE", 1, 0);
    for (int day = 0; day < 300; day += 60) {
      site.order("LATE", day, 3, 5.0).order("LATE", day, 7, 30.0);
      site.order("EARLY", day, 9, 10.0).order("EARLY", day, 1, 40.0);
      site.order("WHOLE", day, 3, 5.0).order("WHOLE", day + 10, 7, 30.0);
    }

    Outlook outlook = site.outlook();

    assertThat(forecast(outlook, "LATE").leadTimeDays()).isCloseTo(22.5, within(1e-9));
    assertThat(forecast(outlook, "EARLY").leadTimeDays()).isCloseTo(13, within(1e-9));
    assertThat(forecast(outlook, "WHOLE").leadTimeDays()).isCloseTo(17.5, within(1e-9));
  }

  @Test
  void waitsThatNoShelfExplainsGiveNoLeadTime() {
    Sites site = new Sites(6, 730);
    for (int part = 0; part < 20; part++) {
      site.part("P" + part, 1, 1);
      for (double day = 0; day < 730; day += 15 * site.random.nextExponential()) {
        site.order(
            "P" + part,
            day,
            1,
            site.random.nextDouble() < 0.2 ? site.random.nextDouble(2, 30) : 0.1);
      }
    }

    assertThat(site.outlook().basis().recordedLeadTimeDays()).isNull();
  }

  @Test
  void essentialityIsTheCatalogsElseWhatTheFlightsShow() {
    Sites site =
        new Sites(7, 100).part("VITAL", 1, 1).part("TRIM", 1, 1).order("VITAL", 1, 1, 10.0);
    site.part("HALF", 1, 1, new PartRecord.Listing(true, null, 0.5));
    for (int wait = 0; wait < 5; wait++) {
      site.holes.add(new Hole("VITAL", "1", Sites.at(wait * 20), 10, false, false));
      site.holes.add(new Hole("VITAL", "1", Sites.at(wait * 20), 10, false, true));
      site.holes.add(new Hole("TRIM", "2", Sites.at(wait * 20), 10, true, false));
    }

    Outlook outlook = site.outlook();

    assertThat(forecast(outlook, "VITAL").essentiality()).isGreaterThan(0.95);
    assertThat(forecast(outlook, "TRIM").essentiality()).isLessThan(0.1);
    assertThat(forecast(outlook, "HALF").essentiality()).isEqualTo(0.5);
    assertThat(outlook.basis().cannibalization()).isCloseTo(0.5, within(0.01));
    // One aircraft of twenty, for half of the time.
    assertThat(outlook.basis().recordedAvailability()).isCloseTo(0.975, within(1e-4));
  }

  @Test
  void cannibalizationGathersMissingPartsOnFewerAircraft() {
    Sites site = new Sites(8, 365).part("A", 1, 0).orders("A", 0.3);
    Outlook none = site.outlook();
    Outlook half = site.outlook(new Assumptions(45, 0, 1, 0.25, null, 0.5));
    double missing = none.predict(none.present()).backorders();

    assertThat(none.predict(none.present()).availability())
        .isCloseTo(1 / (1 + missing / 20), within(1e-9));
    assertThat(half.predict(half.present()).availability())
        .isCloseTo(1 / (1 + (missing + 1) / 2 / 20), within(1e-4));
  }
}
