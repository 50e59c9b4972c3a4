package dev.rotable.ingest.internal.identity;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rotable.ingest.read.internal.FileRule;
import dev.rotable.ingest.read.internal.Unit;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SameFlyingTest {
  private static final String HOURS = "Date,A/C Reg,Flight Hours";

  private static String daily(int firstDay, int lastDay, double hours) {
    return HOURS
        + IntStream.rangeClosed(firstDay, lastDay)
            .mapToObj(day -> "\n2025-01-%02d,XX-A,%s".formatted(day, hours))
            .collect(joining());
  }

  @Test
  void monthsTotalIsCorrectedThoughTheExportsDateItDifferently() {
    Loads loads =
        Loads.of(
            HOURS + ",Landings\n2025-01-01,XX-A,200,90\n2025-02-01,XX-A,20,80",
            HOURS + "\n2025-02-28,XXA,180\n2025-03-31,XXA,190");

    assertThat(loads.records("flight_hours", "cycles"))
        .containsExactly("180.0|80.0", "190.0|", "200.0|90.0");
    assertThat(loads.doubts()).isEmpty();
  }

  @Test
  void meterReadingIsCorrected() {
    FileRule meter = FileRule.NONE.withUnit("flight_hours", Unit.METER);
    String readings = "Reading date,Vehicle,Hour meter\n2024-01-01,V1,1000\n2024-02-01,V1,";

    assertThat(
            new Loads()
                .then(readings + 1600, meter)
                .then(readings + 1100, meter)
                .records("flight_hours_meter"))
        .containsExactly("1000.0", "1100.0");
  }

  @Test
  void totalAddsOnlyWhatItsFlightsLackAndGivesThemItsCycles() {
    String monthly = HOURS + ",Landings\n2025-01,XX-A,155,310\n2025-02,XX-A,140,280";
    for (int firstDay : new int[] {1, 17}) {
      String flights = daily(firstDay, 31, 5);
      for (Loads loads : List.of(Loads.of(flights, monthly), Loads.of(monthly, flights))) {
        assertThat(List.of(loads.sum("flight_hours"), loads.sum("cycles")))
            .containsExactly(295.0, 590.0);
        assertThat(loads.doubts()).isEmpty();
      }
    }
  }

  @Test
  void flightsWithIdsAreAmongATotalTooAndAFleetsTotalMustAddUp() {
    String flights =
        """
        flight_id,departed_at,aircraft,aircraft_type,flight_hours
        F1,2025-01-05 10:00,XX-A,T1,3
        F2,2025-01-09 10:00,XX-B,T1,4
        """;
    String byAircraft = HOURS + "\n2025-01,XX-A,3\n2025-02,XX-A,50";
    String byType = "Month,Fleet,Flight Hours\n2025-02,T1,50\n2025-01,T1,";

    assertThat(Loads.of(flights, byAircraft).sum("flight_hours")).isEqualTo(57);
    assertThat(Loads.of(flights, byType + 7).sum("flight_hours")).isEqualTo(57);
    assertThat(Loads.of(flights, byType + 30).sum("flight_hours")).isEqualTo(87);
    assertThat(Loads.of(flights, byType + 30).doubts()).hasSize(2);
  }

  @Test
  void daysTotalIsNotAddedToItsLegs() {
    String legs = HOURS + "\n2025-01-05,XX-A,1.5\n2025-01-05,XX-A,2\n2025-01-06,XX-A,1";
    assertThat(
            Loads.of(legs, HOURS + "\n2025-01-05,XX-A,3.5\n2025-01-06,XX-A,1").sum("flight_hours"))
        .isEqualTo(4.5);
  }

  @Test
  void otherHoursForADayAreACorrectionUnlessTheLogsAreOfOtherDays() {
    Loads corrected =
        Loads.of(daily(1, 10, 2), daily(5, 12, 2).replace("07,XX-A,2.0", "07,XX-A,3"));
    Loads restated = Loads.of(daily(1, 10, 2), daily(1, 10, 3));
    Loads different =
        Loads.of(
            daily(1, 10, 2), HOURS + "\n2025-01-02,XX-A,3\n2025-01-09,XX-A,3\n2025-01-20,XX-A,3");

    assertThat(corrected.sum("flight_hours")).isEqualTo(25);
    assertThat(corrected.doubts()).isEmpty();
    assertThat(restated.sum("flight_hours")).isEqualTo(30);
    assertThat(restated.doubts()).hasSize(10).allMatch(Ruling.Doubt::isCountedOnce);
    assertThat(different.sum("flight_hours")).isEqualTo(29);
    assertThat(different.doubts()).hasSize(2).noneMatch(Ruling.Doubt::isCountedOnce);
  }

  @Test
  void totalThatAddsUpIsTheSameHoursThoughTheFilesNameTheSiteDifferently() {
    String flights = HOURS + ",Site\n2025-01-05,XX-A,20,XA\n2025-01-06,XX-A,15,XA";
    String total = HOURS + ",Site\n2025-01,XX-A,%s,EXAMPLE AIR";

    assertThat(Loads.of(flights, total.formatted(35)).sum("flight_hours")).isEqualTo(35);
    assertThat(Loads.of(flights, total.formatted(90)).doubts()).hasSize(2);
  }

  @Test
  void idThatOneFileGivesToDifferentFlightsIsPointedOut() {
    Loads loads =
        Loads.of(
            "flight_id,"
                + HOURS
                + "\n407,2025-01-05,XX-A,2\n407,2025-01-06,XX-A,3\n407,2025-01-06,XX-A,3");
    assertThat(loads.sum("flight_hours")).isEqualTo(3);
    assertThat(loads.doubts()).extracting(Ruling.Doubt::isCountedOnce).containsExactly(true);
  }

  @Test
  void machinesOfOneNumberAtTwoSitesAndWeeksOfOneMonthAllCount() {
    String atSite = HOURS + ",Site\n2025-01,1,300,";
    assertThat(
            Loads.of(atSite + "NORTH", atSite.replace("300", "200") + "SOUTH").sum("flight_hours"))
        .isEqualTo(500);
    assertThat(
            Loads.of(
                    HOURS + "\n2025-01-01,XX-A,60",
                    HOURS + "\n2025-01-08,XX-A,55",
                    HOURS + "\n2025-01-31,XX-A,50")
                .sum("flight_hours"))
        .isEqualTo(165);
  }

  @Test
  void meterBesideAnotherFilesFlightsIsPointedOut() {
    Loads loads =
        Loads.of(daily(2, 4, 5))
            .then(
                HOURS + "\n2024-12-31,XX-A,1000\n2025-01-31,XX-A,1015",
                FileRule.NONE.withUnit("flight_hours", Unit.METER));
    assertThat(loads.doubts()).hasSize(3);
  }
}
