package dev.rotable.ingest.internal.identity;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

/** Rows of one file that are one event. */
class WorkLinesTest {
  private static final String ORDERS = "Work order,Report date,Asset,Action,Part number";
  private static final String STOPS =
      "aircraft,part_number,action_taken,received_at,completed_at\n";

  @Test
  void labourLinesFailOnceAndAddTheirHoursAndALineWithoutAPartJoinsThem() {
    String csv =
        ORDERS
            + """
            ,Qty,Labor hours,Material cost
            WO1,2025-01-10,EX1,Replace,PUMP,2,2,400
            WO1,2025-01-10,EX1,Replace,PUMP,2,2,
            WO1,2025-01-12,EX1,Repair,,,0.1,
            WO1,2025-01-12,EX1,Repair,HOSE,1,0.2,30
            """;
    assertThat(
            Loads.of(csv, csv)
                .records("part_number", "action_taken", "quantity", "man_hours", "material_cost"))
        .containsExactly("HOSE|C|1|0.3|30.0", "PUMP|R|2|4.0|400.0");
  }

  @Test
  void likeRemovalsUnderOneOrderAreTwinsUnlessACraftShowsThemToBeLabour() {
    String row = "\nWO1,2025-01-10,EX1,Replace,WHEEL,2";
    Loads twins = Loads.of(ORDERS + ",Labor hours" + row + row);
    Loads labour = Loads.of(ORDERS + ",Labor hours,Craft" + row + ",Fitter" + row + ",Welder");

    assertThat(twins.records("man_hours")).containsExactly("2.0", "2.0");
    assertThat(twins.doubts())
        .extracting(Ruling.Doubt::suggestedKey)
        .containsExactly("jcn, aircraft, part_number");
    assertThat(labour.records("man_hours")).containsExactly("4.0");
  }

  @Test
  void linesInSuccessiveExportsAddUpAndOneRowForTheWholeOrderRestatesThem() {
    String header = ORDERS + ",Labor hours\n";
    String january =
        header
            + "WO0,2025-01-02,EX2,Repair,,1\n"
            + "WO1,2025-01-31,EX1,Repair,,2\n"
            + "WO1,2025-01-31,EX1,Repair,,1";
    String february = header + "WO1,2025-02-01,EX1,Repair,,4\nWO2,2025-02-20,EX2,Repair,,1";

    assertThat(Loads.of(january, february).records("jcn", "man_hours"))
        .contains("WO1|7.0")
        .hasSize(3);
    assertThat(
            Loads.of(january, header + "WO1,2025-01-31,EX1,Repair,,3").records("jcn", "man_hours"))
        .contains("WO1|3.0");
  }

  @Test
  void standingOrderIsNotOneFailureAndIsPointedOut() {
    Loads loads = Loads.of(ORDERS + "\nWO1,2025-01-10,EX1,Repair,\nWO1,2025-04-10,EX1,Repair,");
    assertThat(loads.records()).hasSize(2);
    assertThat(loads.doubts()).singleElement().asString().contains("over 30 days apart");
  }

  @Test
  void removalsWeeksApartUnderOneOrderCountOnceAndAreDoubted() {
    String row = "\nWO1,2025-01-%s,EX1,Replace,TYRE,2,0.5";
    Loads loads =
        Loads.of(
            ORDERS
                + ",Qty,Labor hours"
                + row.formatted(10)
                + row.formatted(11)
                + row.formatted(28));

    assertThat(loads.records("quantity")).containsExactly("2");
    assertThat(loads.doubts()).extracting(Ruling.Doubt::isCountedOnce).containsExactly(true);
  }

  @Test
  void labourOfAnotherDayAddsUpAndWithoutThatDayIsDoubted() {
    String dated = ORDERS + ",Craft,Labor hours,Labor date\nWO1,2025-01-28,EX1,Repair,,MECH,";
    String undated = ORDERS + ",Craft,Labor hours\nWO1,2025-01-28,EX1,Repair,,MECH,";

    assertThat(Loads.of(dated + "4,2025-01-29", dated + "3,2025-02-03").records("man_hours"))
        .containsExactly("7.0");
    assertThat(Loads.of(undated + 4, undated + 3).records("man_hours")).containsExactly("3.0");
    assertThat(Loads.of(undated + 4, undated + 3).doubts()).hasSize(1);
  }

  @Test
  void keyOfAnOrderAddsItsLinesInSuccessiveExports() {
    String header = ORDERS + ",Labor hours\n";
    Loads loads =
        new Loads()
            .then(
                header + "WO0,2025-01-02,EX2,Repair,,1\nWO1,2025-01-05,EX1,Repair,,2",
                Loads.key("Work order"))
            .then(
                header + "WO1,2025-02-15,EX1,Repair,,6\nWO2,2025-02-20,EX2,Repair,,1",
                Loads.key("Work order"));

    assertThat(loads.records("received_at", "man_hours")).contains("2025-01-05T00:00|8.0");
  }

  @Test
  void formsOfTheNavyStayRecordsOfTheirOwn() {
    String form = "\nAB1005001,2025-01-05,P-1,";
    assertThat(
            Loads.of(
                    "jcn,received_at,part_number,action_taken,level"
                        + form
                        + "R,O"
                        + form
                        + "C,I"
                        + form
                        + "C,O")
                .records())
        .hasSize(3);
  }

  @Test
  void stopSplitByShiftsIsOneEvenIfTheExportsCutItInTwo() {
    String early =
"""
R1,RAM,repair,2024-05-01 22:00,2024-05-02 00:00
R1,RAM,repair,2024-05-02 00:00,2024-05-02 05:59
""";
    String late =
"""
R1,RAM,repair,2024-05-02 06:00,2024-05-02 14:30
R1,RAM,repair,2024-05-02 15:00,2024-05-02 16:00
""";

    for (Loads loads :
        List.of(Loads.of(STOPS + early + late), Loads.of(STOPS + early, STOPS + late))) {
      assertThat(loads.records("received_at", "completed_at"))
          .containsExactly(
              "2024-05-01T22:00|2024-05-02T14:30", "2024-05-02T15:00|2024-05-02T16:00");
    }
  }

  @Test
  void workThatBeginsOnTheDateThatOtherWorkEndedIsANewFault() {
    assertThat(
            Loads.of(
                    STOPS
                        + "R1,RAM,repair,2024-05-01,2024-05-03\n"
                        + "R1,RAM,repair,2024-05-03,2024-05-04")
                .records())
        .hasSize(2);
  }

  @Test
  void creditComesOffItsChargeInAnyFileAndInAnOlderStore() {
    String header = ORDERS + ",Qty,Material cost\n";
    String charge = "WO1,2025-01-10,EX1,Replace,P-1,1,900\n";
    String credit = "WO1,2025-03-01,EX1,Replace,P-1,-1,(900.00)\n";
    String again = "WO1,2025-01-11,EX1,Replace,P-1,1,950\n";

    for (Loads loads :
        List.of(
            Loads.of(header + charge, header + credit),
            Loads.ofOlderStore(header + credit + charge))) {
      assertThat(loads.records("quantity", "material_cost")).containsExactly("1|0.0");
    }
    assertThat(Loads.of(header + charge + credit + again).records("quantity", "material_cost"))
        .containsExactly("1|950.0");
    assertThat(Loads.of(header + credit).records("quantity", "material_cost"))
        .containsExactly("0|");
  }

  @Test
  void creditWithoutAnOrderNumberMustBeTheExactOpposite() {
    String charge =
"""
Report date,Asset,Action,Part number,Material cost
2025-01-10,EX1,Replace,P-1,"1,200"
2025-01-20,EX1,Replace,P-1,\
""";

    assertThat(Loads.of(charge + "\"-1,200\"").records("material_cost")).containsExactly("0.0");
    assertThat(Loads.of(charge + "-70").records("material_cost")).containsExactly("", "1200.0");
  }
}
