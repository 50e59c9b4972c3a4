package dev.rotable.ingest.match;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the records of one job say about each other. Removals are at hour 8. */
class JobMatcherTest {
  private final Records records =
      new Records()
          .catalog(
              "854100-5 niin=N5 wuc=74A10",
              "854100-6 niin=N6 wuc=74A10",
              "MS28775-028 niin=SEAL",
              "9551670012345 niin=LONG");

  @Test
  void requisitionChoosesBetweenSiblings() {
    assertThat(records.removal("854100").ordered(9, "niin=N6").outcome()).isEqualTo("N6 same_job");
  }

  @Test
  void catalogOutranksTheRequisition() {
    assertThat(records.removal("854100-5").ordered(9, "niin=N6").outcome()).isEqualTo("N5 catalog");
  }

  @Test
  void requisitionAndShopMafForOneSerialNumberOutvoteTheCatalog() {
    Records.Job job = records.removal("854100-5 serial=41").inShop(20, "854100-6 serial=41");
    assertThat(job.ordered(9, "niin=N6").outcomes()).startsWith("N6 same_job", "N6 catalog");
  }

  @Test
  void spellingChoosesTheMemberOfTheFamilyThatWasOrdered() {
    records.catalog("77001-1 niin=OLD family=NEW", "77001-2 niin=NEW");
    Match match = records.removal("7701-1").ordered(9, "niin=NEW").results().get(0).match();
    assertThat(match.partKey()).isEqualTo("NEW");
    assertThat(match.niin()).isEqualTo("OLD");
  }

  @Test
  void shopMafCorrectsTheRemoval() {
    assertThat(records.removal("854100-").inShop(20, "854100-6").outcome())
        .isEqualTo("N6 same_job");
    assertThat(records.removal("QX7 serial=41").inShop(20, "854100-5 serial=41").outcome())
        .isEqualTo("N5 same_job");
  }

  @Test
  void twoSpellingsOfAnUnknownPartGetOneKey() {
    assertThat(records.removal("66200-3").inShop(20, "6620O-3").outcomes())
        .containsExactly("66200-3 unmatched", "66200-3 common_spelling");
    assertThat(records.removal("77310-1").inShop(20, "7731O1-1").outcomes())
        .containsExactly("77310-1 unmatched", "77310-1 same_job");
  }

  @Test
  void uncataloguedPartTakesTheNiinOrderedAtItsRemoval() {
    Records.Job job =
        records
            .removal("66200-3")
            .inShop(20, "66200-3")
            .ordered(9, "niin=N3")
            .ordered(9, "niin=SEAL")
            .ordered(30, "niin=CARD");
    assertThat(job.outcomes()).startsWith("N3 same_job", "N3 same_job");
  }

  @ParameterizedTest
  @CsvSource({
    "30, niin=CARD",
    "30, 66200-7 niin=CARD",
    "30, 66201-3 niin=CARD",
    "9, niin=SEAL",
    "9, 41877-1 niin=CARD",
    "9, niin=CARD parent=66200-3",
    "9, niin=CARD suffix=A"
  })
  void requisitionForASubPartIsNotTakenForTheRemovedItem(int hour, String ordered) {
    for (int i = 0; i < 4; i++) {
      Records.Job job = records.removal("66200-3").inShop(20, "66200-3").ordered(hour, ordered);
      assertThat(job.outcomes()).startsWith("66200-3 unmatched", "66200-3 unmatched");
    }
  }

  @Test
  void requisitionForARepairInPlaceIsForAPieceOfIt() {
    assertThat(records.job().onAircraft(8, "C", "66200-3").ordered(9, "niin=N3").outcome())
        .isEqualTo("66200-3 unmatched");
  }

  @Test
  void twoUnknownNiinsOrderedTogetherDecideNothing() {
    assertThat(records.removal("66200-3").ordered(9, "niin=A").ordered(9, "niin=B").outcome())
        .isEqualTo("66200-3 unmatched");
  }

  @Test
  void timingIsNotTrustedInAFleetWhereItMisleads() {
    IntStream.range(0, 40).forEach(i -> records.removal("854100-5").ordered(9, "niin=SEAL"));
    assertThat(records.removal("66200-3").ordered(9, "niin=N3").outcome())
        .isEqualTo("66200-3 unmatched");
  }

  @Test
  void subAssemblyIsNotItsParent() {
    assertThat(records.removal("854100-5").inShop(20, "854100-7 suffix=A").outcomes())
        .containsExactly("N5 catalog", "854100-7 unmatched");
  }

  @Test
  void roundedNumberIsRestoredOnlyByARequisitionThatRoundsToIt() {
    assertThat(records.removal("9.55167E+12").ordered(9, "niin=LONG").outcome())
        .isEqualTo("LONG same_job");
    assertThat(records.removal("9.55167E+12").ordered(9, "niin=SEAL").outcome())
        .isEqualTo("9.55167E+12 damaged");
    assertThat(records.removal("9.55167E+12").outcome()).isEqualTo("9.55167E+12 damaged");
  }

  @Test
  void removalWithoutANumberTakesTheShopsPart() {
    assertThat(records.removal("wuc=74A10").inShop(20, "854100-5").outcome())
        .isEqualTo("N5 same_job");
  }

  @Test
  void misspelledParentIsTheJobsOwnItem() {
    Records.Job job = records.removal("854100-5").ordered(30, "niin=SEAL parent=854100");
    assertThat(job.results().get(1).parentKey()).isEqualTo("N5");
  }
}
