package dev.rotable.ingest.match;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rotable.ingest.match.Finding.Candidate;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a spelling means when its own job says nothing more. */
class PartMatcherTest {
  private final Records records =
      new Records()
          .catalog("854100-5 niin=N5 cage=11111 wuc=74A10", "MS21907W4 niin=N7 cage=96906");

  @ParameterizedTest
  @CsvSource({
    "854100-5 niin=N9, N9 record_niin",
    "854100-5, N5 catalog",
    "854100-5 cage=11111, N5 catalog",
    "P/N 854IOO 5, N5 normalized",
    "854100-5 cage=11112, N5 normalized",
    "MS21907W4 cage=81343, N7 normalized",
    "85410-5 wuc=74A10, N5 near_spelling",
    "845100-5 cage=11111, N5 near_spelling",
    "85410-5, 85410-5 unmatched",
    "85410-5 cage=11111 wuc=13C20, 85410-5 unmatched",
    "854101-5 cage=11111, 854101-5 unmatched",
    "854100-6 cage=11111 wuc=74A10, 854100-6 unmatched",
    "854100-5 cage=99999, 854100-5 unmatched",
    "9.55167E+12, 9.55167E+12 damaged",
    "5-JAN, 5-JAN damaged",
    "wuc=74A10, null no_part"
  })
  void usesTheStrongestEvidenceAndNeverLikenessAlone(String part, String outcome) {
    assertThat(records.removal(part).outcome()).isEqualTo(outcome);
  }

  @ParameterizedTest
  @CsvSource({
    "M83798/3-12, M83798/31-2, M83798312",
    "1.5AB68, 1.5AB6.8, 15AB68",
    "123450-1, 123405-1, 12345-1"
  })
  void twoCandidatesLeaveASpellingAmbiguous(String one, String other, String written) {
    records.catalog(one + " niin=A cage=22222", other + " niin=B cage=22222");
    assertThat(records.removal(one).outcome()).isEqualTo("A catalog");
    assertThat(records.removal(written + " cage=22222").outcome())
        .isEqualTo(written + " ambiguous");
    assertThat(records.findings(records.evidence()))
        .filteredOn(Candidate.class::isInstance)
        .extracting(finding -> ((Candidate) finding).candidateNiin())
        .containsExactlyInAnyOrder("A", "B");
  }

  @Test
  void cageChoosesBetweenTwoMakersOfOneNumber() {
    records.catalog("854100-5 niin=N8 cage=22222");
    assertThat(records.removal("854100-5 cage=22222").outcome()).isEqualTo("N8 catalog");
    assertThat(records.removal("854100-5").outcome()).isEqualTo("854100-5 ambiguous");
  }

  @Test
  void roundedNumberIsNotGuessedFromTheCatalog() {
    records.catalog("9551670000000 niin=A cage=22222", "9.55167E+12 niin=B");
    assertThat(records.removal("9.55167E+12 cage=22222").outcome())
        .isEqualTo("9.55167E+12 damaged");
  }

  @Test
  void supersededNiinsFoldIntoTheLastOfTheChain() {
    records.catalog(
        "77001-1 niin=A family=B", "77001-2 niin=B family=C", "niin=X family=Y", "niin=Y family=X");
    Match match = records.removal("77001-1").results().get(0).match();
    assertThat(match.partKey()).isEqualTo("C");
    assertThat(match.niin()).isEqualTo("A");
    assertThat(records.removal("niin=Y").outcome()).isEqualTo("X record_niin");
  }

  @Test
  void otherJobsTeachWhatASpellingAndItsMisspellingsMean() {
    records.removal("66200-3 wuc=45A10").ordered(9, "niin=N3");
    records.job().ordered(9, "ALT-99 niin=N5");
    assertThat(records.removal("66200-3").outcome()).isEqualTo("N3 other_jobs");
    assertThat(records.removal("662OO3").outcome()).isEqualTo("N3 normalized");
    assertThat(records.removal("6620-3 wuc=45A10").outcome()).isEqualTo("N3 near_spelling");
    assertThat(records.removal("ALT-99").outcome()).isEqualTo("N5 other_jobs");
  }

  @Test
  void oneSubstituteIssueDoesNotMergeASibling() {
    records.removals(3, "854100-6").removal("854100-6").ordered(9, "niin=N5");
    assertThat(records.removal("854100-6").outcome()).isEqualTo("854100-6 unmatched");
  }

  @Test
  void placeholdersTeachNothing() {
    records.removal("UNKNOWN").ordered(9, "UNKNOWN niin=N3");
    assertThat(records.removal("UNKNOWN").outcome()).isEqualTo("UNKNOWN unmatched");
  }

  @ParameterizedTest
  @CsvSource({
    "P/N 662OO-3, 66200-3 common_spelling",
    "6620-3, 66200-3 common_spelling",
    "66200-4, 66200-4 unmatched",
    "66201-3, 66201-3 unmatched"
  })
  void withoutACatalogRareMisspellingsJoinTheCommonSpelling(String written, String outcome) {
    assertThat(new Records().removals(10, "66200-3").removal(written).outcome()).isEqualTo(outcome);
  }

  @Test
  void twoCommonSpellingsStayApart() {
    records.removals(10, "66200-3 wuc=45A10").removals(8, "62600-3 wuc=45A10");
    assertThat(records.removal("62600-3 wuc=45A10").outcome()).isEqualTo("62600-3 unmatched");
  }

  @Test
  void catalogLineWithoutANiinTakesTheOneThatWasOrdered() {
    records.catalog("66200-3 wuc=45A10").removal("66200-3").ordered(9, "niin=N3");
    assertThat(records.findings(records.evidence()))
        .filteredOn(finding -> finding instanceof Part part && "45A10".equals(part.wuc()))
        .extracting(finding -> ((Part) finding).partKey())
        .containsExactly("N3");
  }

  @Test
  void decisionsOverruleEverythingButANiinOnTheRecord() {
    records
        .decide("8541005", null, null)
        .decide("WIDGET", null, "854100-5")
        .decide("MS21907W4", "N1", null);
    assertThat(records.removal("8541005").ordered(9, "niin=N5").outcome())
        .isEqualTo("8541005 decision");
    assertThat(records.removal("WIDGET").outcome()).isEqualTo("N5 decision");
    assertThat(records.removal("MS21907W4").outcome()).isEqualTo("N1 decision");
    assertThat(records.removal("MS21907-W4").outcome()).isEqualTo("N1 normalized");
    assertThat(records.removal("MS21907W4 niin=N7").outcome()).isEqualTo("N7 record_niin");
  }

  @Property(seed = "3", tries = 15)
  void findingsDoNotDependOnTheOrderOfTheEvidence(@ForAll long seed) {
    Records fleet = new OtherFleet(seed, 60, Set.of(OtherFleet.Habit.SEALS_ORDERED_TOO)).records;
    List<Evidence> shuffled = fleet.evidence();
    Collections.shuffle(shuffled, new Random(seed));
    assertThat(new HashSet<>(fleet.findings(shuffled)))
        .isEqualTo(new HashSet<>(fleet.findings(fleet.evidence())));
  }
}
