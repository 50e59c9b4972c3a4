package dev.rotable.ingest.internal.identity;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rotable.ingest.read.internal.FileRule;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Removals and work orders that more than one file has. */
class SameWorkTest {
  private static final String LOG = "Removal Date,A/C Reg,P/N,Removal Reason";
  private static final String ORDERS = "Work order,Report date,Asset,Work type";

  @Test
  void laterExportAddsItsColumnsAndCorrectionsAndErasesNothing() {
    String first = LOG + ",TSI,Qty\n2025-01-13,XX-A,P-1,Unscheduled,9200,2\n";
    String second = LOG + ",S/N Off,TSI\n2025-01-13,XXA,P1,Unscheduled,S7,920\n";
    String third = LOG + ",TSI\n2025-01-13,XX-A,P-1,Unscheduled,\n";

    assertThat(
            Loads.of(first, second, third)
                .records("aircraft", "serial_number", "hours_since_install", "quantity"))
        .containsExactly("XX-A|S7|920.0|2");
  }

  @Test
  void twinWheelsStayTwoAndEachGetsItsSerial() {
    String twins = LOG + "\n" + "2025-01-13,XX-A,WHEEL,Unscheduled\n".repeat(2);
    String numbered =
        LOG
            + ",S/N Off\n"
            + "2025-01-13,XX-A,WHEEL,Unscheduled,W1\n"
            + "2025-01-13,XX-A,WHEEL,Unscheduled,W2\n";

    assertThat(Loads.of(twins, twins).records()).hasSize(2);
    assertThat(Loads.of(twins).doubts())
        .extracting(Ruling.Doubt::suggestedKey)
        .containsExactly("received_at, aircraft, part_number");
    assertThat(Loads.of(twins, numbered).records("serial_number")).containsExactly("W1", "W2");
    assertThat(Loads.of(twins, numbered).doubts()).isEmpty();
  }

  @Test
  void otherSerialOrPositionIsAnotherRemoval() {
    for (String header : List.of("S/N Off", "Position")) {
      String file = LOG + "," + header + "\n2025-01-13,XX-A,WHEEL,Unscheduled,";
      assertThat(Loads.of(file + "1", file + "2").records()).as(header).hasSize(2);
    }
  }

  @Test
  void correctedReasonTakesItsCodeWithIt() {
    String row = LOG + "\n2025-01-13,XX-A,P-1,";
    for (Loads loads :
        List.of(
            Loads.of(row + "Scheduled", row + "Unscheduled"),
            Loads.ofOlderStore(row + "Scheduled", row + "Unscheduled"))) {
      assertThat(loads.records("reason", "malfunction")).containsExactly("Unscheduled|");
    }
    assertThat(Loads.of(row + "Unscheduled", row + "Scheduled").records("malfunction"))
        .containsExactly("803");
    assertThat(Loads.of(row + "NFF", row + "Unscheduled").records("malfunction"))
        .containsExactly("");
  }

  @Test
  void shopsFindingOutlivesAnExportWithoutItAndALogWithoutReasonsErasesNone() {
    String removal = LOG + "\n2025-01-13,XX-A,P-1,Unscheduled";
    String shop = "Removal Date,A/C Reg,P/N,Shop finding\n2025-01-13,XX-A,P-1,No fault found";
    String bare = "Removal Date,A/C Reg,P/N\n2025-01-13,XX-A,P-1";

    for (Loads loads : List.of(Loads.of(removal, shop, bare), Loads.of(shop, removal, bare))) {
      assertThat(loads.records("reason", "malfunction"))
          .containsExactly("Unscheduled; No fault found|799");
    }
  }

  @Test
  void breakdownStaysAFailureWhicheverLogComesLast() {
    StringBuilder changes = new StringBuilder(LOG);
    IntStream.rangeClosed(11, 22)
        .forEach(day -> changes.append("\n2025-01-" + day + ",M1,SEAL,scheduled"));
    String breakdowns = LOG + "\n2025-01-12,M1,SEAL,unscheduled\n2025-01-25,M1,SEAL,unscheduled";

    for (Loads loads :
        List.of(
            Loads.of(changes.toString(), breakdowns),
            Loads.of(breakdowns, changes.toString()),
            Loads.ofOlderStore(breakdowns, changes.toString()))) {
      assertThat(loads.records("malfunction")).hasSize(13).filteredOn(String::isEmpty).hasSize(2);
    }
  }

  @Test
  void constantReasonDoesNotOverruleALogOfFailures() {
    for (Map.Entry<String, String> constant :
        Map.of("reason", "scheduled", "malfunction", "803", "action_taken", "scheduled")
            .entrySet()) {
      Loads loads =
          Loads.of("Failure date,Asset,Part number\n2025-01-12 06:00,M1,SEAL")
              .then(
"""
Removal date,Asset,Part number
2025-01-12 06:00,M1,SEAL
2025-01-20 06:00,M1,SEAL\
""",
                  FileRule.NONE.withConstant(constant.getKey(), constant.getValue()));

      assertThat(loads.records("action_taken", "malfunction")).containsExactly("R|", "R|803");
    }
  }

  @Test
  void fittingAPartDoesNotReviseItsRemoval() {
    String row = "Date,Aircraft,Part number,Action\n2025-01-13,XX-A,P-1,";
    assertThat(Loads.of(row + "Removed", row + "Installed").records("action_taken"))
        .containsExactly("P", "Q");
  }

  @Test
  void rowsMeetWhetherTheyHaveAnIdAnOrderNumberOrNeither() {
    String row = "2025-01-13,XX-A,P-1,Unscheduled";
    Loads loads =
        Loads.of(
            LOG + ",TSI\n" + row + ",50",
            LOG + ",Work order\n" + row + ",WO1",
            LOG + ",MCN,TSI\n" + row + ",M1,",
            "Removal Date,P/N,Work order,S/N Off\n2025-01-13,P-1,WO1,S1");

    assertThat(loads.records("mcn", "jcn", "serial_number", "hours_since_install"))
        .containsExactly("M1|WO1|S1|50.0");
  }

  @Test
  void blankErasesOnlyWithAnIdAndALackingColumnNever() {
    String first =
        "mcn,action_taken,received_at,man_hours,quantity,malfunction\nM1,R,2025-01-13,2,3,799";

    assertThat(
            Loads.of(first, "mcn,action_taken,received_at,man_hours\nM1,R,2025-01-13,")
                .records("man_hours", "quantity", "malfunction"))
        .containsExactly("|3|799");
  }

  @Test
  void orderThatWasOpenIsRevisedInItsDatePartAndType() {
    Loads loads =
        Loads.of(
            ORDERS + ",Labor hours\nWO1,2025-01-13,R1,Preventive,2",
            ORDERS + ",Labor hours,Part number\nWO1,2025-01-13,R1,Corrective,5,P-1",
            ORDERS + ",Part number\nWO1,2025-01-15,R1,Corrective,P-1");

    assertThat(loads.records("received_at", "action_taken", "man_hours"))
        .containsExactly("2025-01-15T00:00|C|5.0");
  }

  @Test
  void jobNumberThatRecursAYearLaterIsAnotherJob() {
    assertThat(
            Loads.of(
                    ORDERS + "\nWO1,2024-01-13,R1,Corrective",
                    ORDERS + "\nWO1,2025-01-13,R1,Corrective")
                .records())
        .hasSize(2);
  }

  @Test
  void keyMakesOneRecordOfRowsThatDifferInAllElseAndTwoOfLikeRows() {
    String first =
        LOG
            + ",Ref\n"
            + "2025-01-13,XX-A,P-1,Unscheduled,1\n"
            + "2025-01-13,XX-A,P-1,Unscheduled,2\n"
            + "2025-01-13,XX-A,P-1,Unscheduled,2";
    Loads loads =
        new Loads()
            .then(first, Loads.key("Ref"))
            .then(
                LOG + ",Ref\n2024-11-02,XX-B,P-2,Unscheduled,1\n2025-01-13,XX-A,P-1,Unscheduled,3",
                Loads.key("Ref"));

    assertThat(loads.records("aircraft", "part_number"))
        .containsExactly("XX-A|P-1", "XX-A|P-1", "XX-B|P-2");
    assertThat(loads.doubts()).isEmpty();
  }

  @Test
  void shortEvidenceKeepsBothRowsAndSaysSo() {
    String removal = LOG + "\n2025-01-13,XX-A,P-1,Unscheduled";
    for (String other :
        List.of(
            LOG + "\n2025-01-14,XX-A,P-1,Unscheduled",
            "Removal Date,P/N\n2025-01-13,P-1",
            "Defect date,Aircraft,Defect\n2025-01-13,XX-A,Leak")) {
      Loads loads = Loads.of(removal, other);
      assertThat(loads.records()).as(other).hasSize(2);
      assertThat(loads.doubts())
          .as(other)
          .singleElement()
          .extracting(Ruling.Doubt::isCountedOnce)
          .isEqualTo(false);
    }
  }

  @Test
  void removalsEitherSideOfAMonthsEndRaiseNoDoubt() {
    Loads loads =
        Loads.of(
            LOG + "\n2025-01-02,XX-B,P-1,Unscheduled\n2025-01-31,XX-A,P-1,Unscheduled",
            LOG + "\n2025-02-01,XX-A,P-1,Unscheduled\n2025-02-20,XX-B,P-1,Unscheduled");

    assertThat(loads.records()).hasSize(4);
    assertThat(loads.doubts()).isEmpty();
  }

  @Test
  void numbersThatASpreadsheetRewroteStillAgree() {
    for (List<String> forms :
        List.of(
            List.of("Work order", "000004000100", "4000100"),
            List.of("MCN", "0042", "42"),
            List.of("S/N Off", "S-0047", "S47"),
            List.of("S/N Off", "TBD", "S47"),
            List.of("Position", "LH", "Left"))) {
      String file = LOG + "," + forms.get(0) + "\n2025-01-13,XX-A,P-1,Unscheduled,";
      assertThat(Loads.of(file + forms.get(1), file + forms.get(2)).records())
          .as(forms.get(0))
          .hasSize(1);
    }
    String part = LOG + "\n2025-01-13,XX-A,%s,Unscheduled";
    assertThat(Loads.of(part.formatted("0012345"), part.formatted("12345")).records()).hasSize(1);
  }

  @Test
  void logsWithNumbersOfTheirOwnAreJoinedByTheSerialAndElseDoubted() {
    String row = LOG + ",Work order,S/N Off\n2025-01-13,XX-A,P-1,";
    Loads bySerial = Loads.of(row + "Unscheduled,TL1,S1", row + "NFF,SHOP9,S1");
    Loads without = Loads.of(row + "Unscheduled,TL1,", row + "Unscheduled,SHOP9,");

    assertThat(bySerial.records("malfunction")).containsExactly("799");
    assertThat(without.records()).hasSize(2);
    assertThat(without.doubts()).hasSize(1);
  }

  @Test
  void faultsOfOneDayWithTheirOwnTimesAndWordsAreTwo() {
    String log = "Failure date,Asset,Part number,Defect\n2025-01-13 ";
    assertThat(
            Loads.of(log + "06:10,EX1,HOSE,Boom hose", log + "21:40,EX1,HOSE,Bucket hose")
                .records())
        .hasSize(2);
    assertThat(
            Loads.of(log + "06:10,EX1,HOSE,Boom hose", log + "21:40,EX1,HOSE,Boom hose").records())
        .hasSize(1);
  }

  @Test
  void machineOfOneNumberAtTwoSitesIsPointedOut() {
    String row = LOG + ",Site\n2025-01-13,7,P-1,Unscheduled,";
    assertThat(Loads.of(row + "NORTH", row + "SOUTH").doubts())
        .extracting(Ruling.Doubt::isCountedOnce)
        .containsExactly(true);
  }

  @Test
  void formOfTheNavyIsRecodedButAShopsFormIsAnother() {
    String form = "jcn,received_at,transaction,action_taken\nAB1005001,2025-01-05,";
    assertThat(Loads.of(form + "11,C", form + "11,A").records("action_taken")).containsExactly("A");
    assertThat(Loads.of(form + "23,R", form + "31,A").records()).hasSize(2);
  }

  @Test
  void olderExportThatOverrulesANewerIsPointedOut() {
    String older = LOG + "\n2025-01-02,XX-B,P-1,Unscheduled\n2025-01-13,XX-A,P-1,Unscheduled";
    String newer = LOG + "\n2025-01-13,XX-A,P-1,Scheduled\n2025-02-20,XX-B,P-1,Unscheduled";

    assertThat(Loads.of(newer, older).rulings()).contains(new Ruling.Overruled(1, 2, 2));
    assertThat(Loads.of(older, newer).rulings()).noneMatch(Ruling.Overruled.class::isInstance);
  }

  @Test
  void thousandsOfLikeRowsFindTheirOwnInAnExportWithAnotherColumn() {
    String row = "2025-01-13,XX-A,RIVET,Unscheduled";
    assertThat(
            Loads.of(
                    LOG + ("\n" + row).repeat(2000),
                    LOG + ",TSI" + ("\n" + row + ",5").repeat(2000))
                .records())
        .hasSize(2000);
  }
}
