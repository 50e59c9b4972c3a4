package dev.rotable.ingest.match;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Numbers that look alike, against what else the records say of them. */
class LookAlikeTest {
  private final Records records = new Records();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          12 | TI-100 name=Fuel_filter wuc=2911 | TI-100
          1  | TI-100 name=Fuel_filter          | TI-100
          1  | TI-100 wuc=2911                  | TI-100
          12 | TI-100 name=Wiper_blade          | TI-100
          12 | TI-100 wuc=3045                  | TI-100
          12 | TI-100 name=Motor wuc=2911       | TI-100
          1  | TL100 name=Filter wuc=2911       | TL100
          1  | TI-100 name=Motor wuc=2911       | TL-100
          1  | TI-100 name=Washer_motor         | TL-100
          12 | TI-100 name=MTR,WPR_ASSY         | TL-100
          12 | TI-100 name=UNKNOWN wuc=30       | TL-100
          1  | TL100 name=Noisy                 | TL-100
          1  | TL-100 name=Filter wuc=2911      | TL-100
          """)
  void anotherNameOrSystemKeepsALookAlikeApart(int count, String part, String key) {
    records.removals(16, "TL-100 name=Wiper_motor wuc=3042").removals(count - 1, part);
    assertThat(records.removal(part).outcome()).startsWith(key + " ");
  }

  @Test
  void slipsOfEachStillFindTheirOwnPart() {
    records.removals(16, "TL-100 name=Motor wuc=3042").removals(12, "TI-100 name=Filter wuc=2911");
    assertThat(records.removal("TI100 name=Filter wuc=2911").outcome())
        .isEqualTo("TI-100 common_spelling");
    assertThat(records.removal("T1-100").outcome()).isEqualTo("T1-100 ambiguous");
  }

  @ParameterizedTest
  @ValueSource(strings = {"854IOO-5", "845100-5"})
  void catalogsNameCountsToo(String number) {
    records.catalog("854100-5 niin=N5 name=PUMP,ROTARY wuc=74A10");
    Match match = records.removal(number + " name=Antenna wuc=74A10").results().get(0).match();
    assertThat(match.partKey()).isEqualTo(number);
    assertThat(match.evidence()).startsWith("other name or system: 854100-5");
  }

  @Test
  void twoPartsOfOneJobStayTwo() {
    records.catalog("TL-100 niin=N1");
    Records.Job job = records.removal("TL-100 name=Motor").onAircraft(9, "R", "TI-100 name=Filter");
    assertThat(job.outcomes()).containsExactly("N1 catalog", "TI-100 unmatched");
  }

  @Test
  void oneOrderForTheLookAlikeDoesNotMergeThem() {
    records
        .catalog("TL-100 niin=N1 name=Motor wuc=3042")
        .removals(5, "TI-100 name=Filter wuc=2911");
    assertThat(records.removal("TI-100 name=Filter wuc=2911").ordered(9, "niin=N1").outcome())
        .isEqualTo("TI-100 unmatched");
  }

  @Test
  void lookAlikeDoesNotLendItsNiin() {
    records.catalog("TL-100 name=Motor").removals(2, "TI-100 niin=N2 name=Filter");
    assertThat(records.removal("TL-100").outcome()).isEqualTo("TL-100 catalog");
  }
}
