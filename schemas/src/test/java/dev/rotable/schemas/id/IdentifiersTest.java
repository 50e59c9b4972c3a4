package dev.rotable.schemas.id;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class IdentifiersTest {

  @ParameterizedTest
  @ValueSource(
      strings = {
        "001234567",
        "1234567",
        "00-123-4567",
        "5826001234567",
        "5826-00-123-4567",
        "5826 00 123 4567",
        "7R5826-00-123-4567",
        "7R 5826-00-123-4567 FA",
        "7RH 5826-00-123-4567 FA",
        "7RH5826001234567",
        "5826001234567FA",
        "7R001234567"
      })
  void everySpellingOfAStockNumberGivesItsNiin(String written) {
    assertThat(Niin.parse(written)).contains("001234567");
  }

  @ParameterizedTest
  @CsvSource({"1005-DS-ABC-PART, DSABCPART", "1680-LL-H12-3456, LLH123456", "DSABCPART, DSABCPART"})
  void localStockNumbersKeepTheirLetters(String written, String niin) {
    assertThat(Niin.parse(written)).contains(niin);
  }

  @ParameterizedTest
  @ValueSource(strings = {"0", "5.826E+12", "58260012345", "854100-5", "MS21922-88", "NOTLISTED"})
  void otherTextIsNoNiin(String written) {
    assertThat(Niin.parse(written)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"2289, 02289", "779, 00779", "2E624, 2E624", "96906, 96906", "A12,", "123456,"})
  void cageHasFiveCharacters(String written, String cage) {
    assertThat(Cage.parse(written).orElse(null)).isEqualTo(cage);
  }

  @ParameterizedTest
  @CsvSource({"3000, 03000", "300000, 0300000", "7236, 7236", "13, 13", "72-36100, 7236100"})
  void onlySupportWucsRegainAZero(String written, String wuc) {
    assertThat(Wuc.parse(written)).contains(wuc);
  }

  @ParameterizedTest
  @CsvSource({
    "AB1-152-001 A, AB1152001A",
    "12152001, 012152001",
    "X1Y2Z3AAB1152001, X1Y2Z3AAB1152001"
  })
  void jcnLosesItsSeparatorsAndRegainsItsZeros(String written, String jcn) {
    assertThat(Jcn.parse(written)).contains(jcn);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "9.55167E+12",
        "9,55167E+12",
        "2E+62",
        "5-JAN",
        "JAN-24",
        "05-Jan-24",
        "1/5/2024",
        "1/1/8541",
        "05.01.2024",
        "2024-01-05 00:00:00"
      })
  void spreadsheetNumbersAndDatesAreDamage(String written) {
    assertThat(PartNumber.isDamaged(written)).isTrue();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"2E624", "10-12-24", "2001-01-05", "1.5AB6.8", "M83798/3-12", "DEC-100", "10E-5"})
  void numbersThatMerelyResembleThemAreSound(String written) {
    assertThat(PartNumber.isDamaged(written)).isFalse();
  }
}
