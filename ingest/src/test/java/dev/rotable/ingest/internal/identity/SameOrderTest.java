package dev.rotable.ingest.internal.identity;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class SameOrderTest {
  private static final String ORDERS =
      "Document number,Part number,Order date,Quantity,Received date\n";
  private static final String LINE = "PO-1,P-1,2025-01-10,";

  @Test
  void eachPartOfAnOrderCountsAndIsRevisedAlone() {
    Loads loads =
        Loads.of(ORDERS + LINE + "5,\nPO-1,P-2,2025-01-10,3,", ORDERS + LINE + "4,2025-01-20");
    assertThat(loads.records("part_number", "quantity", "received_at"))
        .containsExactly("P-1|4|2025-01-20T00:00", "P-2|3|");
  }

  @Test
  void lotsCountOnceEachAsTheExportsFollowThemIn() {
    String first = LINE + "3,2025-01-15\n";
    Loads loads = Loads.of(ORDERS + LINE + "10,", ORDERS + first + LINE + "7,");
    assertThat(loads.records("quantity", "received_at"))
        .containsExactly("3|2025-01-15T00:00", "7|");

    loads.then(ORDERS + first + LINE + "7,2025-02-09");
    assertThat(loads.records("quantity", "received_at"))
        .containsExactly("3|2025-01-15T00:00", "7|2025-02-09T00:00");
    assertThat(loads.doubts()).isEmpty();
  }

  @Test
  void historyOfOneRequisitionIsOneRecordAndLikeLinesWithNumbersAreTwo() {
    assertThat(
            Loads.of(ORDERS + LINE + "10,\n" + LINE + "10,2025-01-15\n" + LINE + "10,2025-01-15")
                .sum("quantity"))
        .isEqualTo(10);
    assertThat(
            Loads.of(ORDERS + LINE + "10,\n" + LINE + "3,2025-01-15\n" + LINE + "7,2025-01-16")
                .sum("quantity"))
        .isEqualTo(10);
    assertThat(Loads.of("Line," + ORDERS + "1," + LINE + "5,\n2," + LINE + "5,").sum("quantity"))
        .isEqualTo(10);
  }

  @Test
  void otherPartCorrectsAMilitaryDocumentButAddsToAnOrderWithADoubt() {
    String military = ORDERS + "R9010141830001,%s,2025-01-10,1,";
    Loads order = Loads.of(ORDERS + LINE + "1,", ORDERS + "PO-1,P-2,2025-01-10,1,");

    assertThat(
            Loads.of(military.formatted("P-1"), military.formatted("P-2")).records("part_number"))
        .containsExactly("P-2");
    assertThat(order.records()).hasSize(2);
    assertThat(order.doubts()).hasSize(1);
  }

  @Test
  void receiptWithAnotherDateIsARevisionThatMayBeAnotherLot() {
    Loads loads = Loads.of(ORDERS + LINE + "5,2025-01-15", ORDERS + LINE + "5,2025-01-16");
    assertThat(loads.sum("quantity")).isEqualTo(5);
    assertThat(loads.doubts()).extracting(Ruling.Doubt::isCountedOnce).containsExactly(true);
  }

  @Test
  void zerosDoNotMakeAnotherOrderButAnotherSiteAndDateDo() {
    String padded = "Line," + ORDERS + "%s,P-1,2025-01-10,5,";
    String sited = "Site," + ORDERS + "%s,1001,P-1,%s,";

    assertThat(
            Loads.of(padded.formatted("00010,0004500001"), padded.formatted("10,4500001"))
                .sum("quantity"))
        .isEqualTo(5);
    assertThat(
            Loads.of(
                    sited.formatted("NORTH", "2025-01-10,4"),
                    sited.formatted("SOUTH", "2025-02-03,9"))
                .sum("quantity"))
        .isEqualTo(13);
  }

  @Test
  void oneRowForAllLotsReplacesThemAndAPartReceiptAloneIsDoubted() {
    Loads summed =
        Loads.of(
            ORDERS + LINE + "4,2025-01-15\n" + LINE + "6,2025-01-20",
            ORDERS + LINE + "10,2025-01-20");

    assertThat(summed.records("quantity")).containsExactly("10");
    assertThat(summed.doubts()).isEmpty();
    assertThat(Loads.of(ORDERS + LINE + "10,", ORDERS + LINE + "4,2025-01-15").doubts()).hasSize(1);
  }

  @Test
  void demandWithoutANumberGainsItsReceiptAndItsNumber() {
    Loads loads =
        Loads.of(
            "Part number,Order date,Quantity\nP-1,2025-01-10,5", ORDERS + LINE + "5,2025-01-15");
    assertThat(loads.records("document_number", "received_at"))
        .containsExactly("PO-1|2025-01-15T00:00");
  }
}
