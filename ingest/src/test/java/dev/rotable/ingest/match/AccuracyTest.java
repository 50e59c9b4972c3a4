package dev.rotable.ingest.match;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rotable.ingest.match.OtherFleet.Habit;
import dev.rotable.ingest.match.OtherFleet.Score;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AccuracyTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "NO_CAGE NO_WUC",
        "NO_CATALOG",
        "DATES_ONLY SHOP_COPIES_SPELLING",
        "ORDERS_AFTER_INDUCTION",
        "SEALS_ORDERED_TOO",
        "MANY_ORDERS_LOST",
        "CONSECUTIVE_NUMBERS NO_WUC"
      })
  void targetHoldsOnPoorerRecords(String habits) {
    Score score = score(habits);
    assertThat(score.right()).isGreaterThanOrEqualTo(0.97);
    assertThat(score.wrong()).isLessThanOrEqualTo(0.001);
  }

  @ParameterizedTest
  @ValueSource(strings = {"NO_SUPPLY", "NO_SUPPLY NO_CATALOG NO_CAGE NO_WUC"})
  void withoutNiinsSpellingsAreStillGatheredAndSeldomMerged(String habits) {
    Score score = score(habits);
    assertThat(score.gathered()).isGreaterThanOrEqualTo(0.95);
    assertThat(score.wrong()).isLessThanOrEqualTo(0.001);
    assertThat(score.merged()).isLessThanOrEqualTo(0.001);
  }

  private static Score score(String habits) {
    return new OtherFleet(
            7,
            600,
            Arrays.stream(habits.split(" ")).map(Habit::valueOf).collect(Collectors.toSet()))
        .score();
  }
}
