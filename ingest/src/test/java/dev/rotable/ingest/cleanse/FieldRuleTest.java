package dev.rotable.ingest.cleanse;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rotable.ingest.cleanse.value.Cell;
import dev.rotable.ingest.cleanse.value.Notation;
import dev.rotable.schemas.RecordKind;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import org.junit.jupiter.api.Test;

class FieldRuleTest {
  private static final Clock NEW_YEAR =
      Clock.fixed(Instant.parse("2024-01-01T00:00:00Z"), ZoneOffset.UTC);

  @Test
  void timeMayLieUpTo366DaysAhead() {
    FieldRule rule = rule("received_at");

    assertThat(rule.apply(Cell.of("2025-01-01 00:00:00")).problem()).isNull();
    assertThat(rule.apply(Cell.of("2025-01-01 00:00:01")).problem())
        .isEqualTo("is more than a year in the future");
  }

  @Test
  void identifiersAreReadAlikeWhetherRememberedOrNot() {
    FieldRule rule = rule("cage");

    for (int read = 0; read < 4000; read++) {
      int code = 1000 + read % 2000;
      assertThat(rule.apply(Cell.of(Integer.toString(code))).value()).isEqualTo("0" + code);
    }
  }

  private static FieldRule rule(String column) {
    return FieldRule.of(RecordKind.MAF, column, () -> Notation.UNKNOWN, NEW_YEAR);
  }
}
