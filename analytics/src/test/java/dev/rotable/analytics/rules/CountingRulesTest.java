package dev.rotable.analytics.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rotable.ingest.fact.MafFact;
import dev.rotable.ingest.log.Origin;
import java.time.LocalDateTime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CountingRulesTest {
  private final CountingRules rules = CountingRules.defaults();

  private static MafFact maf(String level, String action, String malfunction, String transaction) {
    return new MafFact(
        "AB1001001",
        LocalDateTime.of(2024, 1, 1, 8, 0),
        null,
        null,
        null,
        level,
        null,
        null,
        null,
        null,
        null,
        null,
        1,
        action,
        malfunction,
        transaction,
        null,
        null,
        null,
        null,
        null,
        null,
        null,
        new Origin(0, 0, 0));
  }

  @ParameterizedTest
  @CsvSource({
    "O, R, 070, 23, UNSCHEDULED_REMOVAL, true,",
    " , P,    ,   , UNSCHEDULED_REMOVAL, true,",
    "O, R, 846, 23, UNSCHEDULED_REMOVAL, true,",
    "O, R, 799, 23, UNSCHEDULED_REMOVAL, false,",
    "O, R, 803, 23, SCHEDULED_REMOVAL, false,",
    "O, R, 811, 23, REMOVAL_FOR_OTHER_WORK, false,",
    "O, R, 812, 23, CANNIBALIZATION, false,",
    "O, T, 070, 18, CANNIBALIZATION, false,",
    "O, T, 814, 41, DIRECTIVE, false,",
    "I, C, 070, 47, DIRECTIVE, false,",
    "O, Z, W04, 11, AIRCRAFT_REPAIR, true,",
    "O, B, 805, 11, OTHER, false,",
    " , C, 070, 32, OTHER, false, REPAIRED",
    " , 7, 070,   , OTHER, false, BCM",
    "I, R, 070,   , OTHER, false, OPEN",
    "D, C, 070,   , OTHER, false,",
  })
  void codesCountAsTheContractSays(
      String level,
      String action,
      String malfunction,
      String transaction,
      Work work,
      boolean failure,
      Disposition disposition) {
    MafFact maf = maf(level, action, malfunction, transaction);
    assertThat(rules.work(maf)).isEqualTo(work);
    assertThat(rules.reportsFailure(maf)).isEqualTo(failure);
    assertThat(rules.disposition(maf)).isEqualTo(disposition);
  }

  @Test
  void changedListRestoresLostZeros() {
    assertThat(
            rules
                .with(CodeList.SCHEDULED_MALFUNCTIONS, "68-70, w04")
                .work(maf("O", "R", "070", null)))
        .isEqualTo(Work.SCHEDULED_REMOVAL);
  }

  @Test
  void fallingRangeIsRefused() {
    assertThatThrownBy(() -> rules.with(CodeList.BCM_ACTIONS, "9-1"))
        .hasMessage("holds 9-1 (must be codes of length 1, or rising ranges of numbers)");
  }
}
