package dev.rotable.ingest.internal.identity;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.junit.jupiter.api.Test;

/** A producer's messages, which come in no file. */
class MessagesTest {
  private static final String LOG = "Removal Date,A/C Reg,P/N,S/N Off,TSI";
  private static final String ORDERS =
      "Work order,Report date,Asset,Action,Part number,S/N Off,Craft,Labor hours";

  private static String rows(String header, String start, String... ends) {
    return header + Arrays.stream(ends).map(end -> "\n" + start + end).collect(joining());
  }

  @Test
  void equalOnesAreTwinsAndALaterOneThatSaysMoreRevises() {
    String twins = rows(LOG, "2025-01-13,XX-A,WHEEL,", ",", ",");

    assertThat(Loads.ofMessages(twins).records()).hasSize(2);
    assertThat(Loads.ofMessages(twins).doubts()).hasSize(1);
    assertThat(
            Loads.ofMessages(twins, rows(LOG, "2025-01-13,XX-A,WHEEL,", "W1,", "W2,"))
                .records("serial_number"))
        .containsExactly("W1", "W2");
  }

  @Test
  void laterOneMayBringAWorkOrder() {
    String removal = "2025-01-13,XX-A,P-1,S1,5";
    assertThat(
            Loads.ofMessages(rows(LOG, removal, ""), rows(LOG + ",Work order", removal, ",WO1"))
                .records("jcn"))
        .containsExactly("WO1");
  }

  @Test
  void valueThatGoesBackEndsAsItBegan() {
    Loads loads = Loads.ofMessages(rows(LOG, "2025-01-13,XX-A,P-1,S1,", "2", "20", "2"));
    assertThat(loads.records("hours_since_install")).containsExactly("2.0");
    assertThat(loads.doubts()).isEmpty();
  }

  @Test
  void orderHasItsCraftsUnitsAndAircraftAndOtherHoursAreADoubtfulRevision() {
    String order = "WO1,2025-01-13,";
    Loads revised = Loads.ofMessages(rows(ORDERS, order + "EX1,Repair,,,,", "2", "5"));

    assertThat(
            Loads.ofMessages(rows(ORDERS, order + "EX1,Repair,,,", "Fitter,2", "Welder,1"))
                .records("man_hours"))
        .containsExactly("3.0");
    assertThat(
            Loads.ofMessages(
                    rows(
                        ORDERS,
                        order,
                        "EX1,Replace,P,W1,,",
                        "EX1,Replace,P,W2,,",
                        "EX2,Replace,P,,,"))
                .records())
        .hasSize(3);
    assertThat(revised.records("man_hours")).containsExactly("5.0");
    assertThat(revised.doubts()).hasSize(1);
  }

  @Test
  void flightsOfADayAllCountAndATotalIsCorrected() {
    String hours = "Date,A/C Reg,Flight Hours";
    assertThat(Loads.ofMessages(rows(hours, "2025-01-05,XX-A,", "1", "1", "2")).sum("flight_hours"))
        .isEqualTo(4);
    assertThat(Loads.ofMessages(rows(hours, "2025-01-01,XX-A,", "200", "180")).sum("flight_hours"))
        .isEqualTo(180);
  }

  @Test
  void linesAndLotsOfAnOrderAllCount() {
    String orders = "Document number,Order date,Part number,Quantity,Received date";
    assertThat(
            Loads.ofMessages(
                    rows(
                        orders,
                        "PO1,2025-01-05,",
                        "A,10,",
                        "B,2,",
                        "A,3,2025-01-09",
                        "A,7,2025-02-01"))
                .records("part_number", "quantity"))
        .containsExactly("A|3", "A|7", "B|2");
  }
}
