package dev.rotable.ingest.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rotable.ingest.cleanse.value.DateOrder;
import dev.rotable.ingest.cleanse.value.DecimalMark;
import dev.rotable.schemas.InvalidInputException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NotationTest {
  private static final ReadSettings NONE = ReadSettings.defaults();
  private static final String PAST_THE_SAMPLE =
      "2024-01-01,1\n".repeat(NotationScan.SAMPLE_ROWS + 1);

  @TempDir Path folder;

  private Reading flights(ReadSettings settings, String... dates) throws IOException {
    String rows = Arrays.stream(dates).map(date -> date + ",1\n").collect(Collectors.joining());
    return Reading.ofText(folder, "departed_at,flight_hours\n" + rows, settings);
  }

  private static List<String> days(Reading reading, String column) {
    return reading.column(column).stream().map(time -> time.substring(0, 10)).toList();
  }

  @Test
  void lastRowOfALongFileSettlesTheOrderOfTheFirst() throws IOException {
    String text = "date,tft\n" + "03/04/2024,1\n".repeat(5000) + "25/04/2024,1\n";

    assertThat(days(Reading.ofText(folder, text), "departed_at")).startsWith("2024-04-03");
  }

  @Test
  void eachColumnHasItsOwnOrder() throws IOException {
    Reading reading =
        Reading.ofText(
            folder,
            "pn,ordered_at,received_at\nA,03/04/2024,03/04/2024\nB,03/25/2024,26/03/2024\n");

    assertThat(days(reading, "ordered_at")).startsWith("2024-03-04");
    assertThat(days(reading, "received_at")).startsWith("2024-04-03");
  }

  @Test
  void columnWithNoEvidenceFollowsTheOthersAndSaysSo() throws IOException {
    Reading reading = Reading.ofText(folder, "pn,ordered_at,received_at\nA,25/03/24,03/04/24\n");

    assertThat(days(reading, "received_at")).containsExactly("2024-04-03");
    assertThat(reading.notices())
        .singleElement()
        .asString()
        .startsWith("received_at is read as dmy");
  }

  @Test
  void ambiguousOrderIsRefusedUntilItIsSet() throws IOException {
    assertThatThrownBy(() -> flights(NONE, "01/01/24", "03/04/24"))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageEndingWith(
            "extract.csv row 3: departed_at \"03/04/24\" could be 4 March 2024 or 3 April 2024."
                + " Set date_order to mdy or dmy in rotable.yaml.");
    assertThat(days(flights(NONE.withDateOrder(DateOrder.DMY), "03/04/24"), "departed_at"))
        .containsExactly("2024-04-03");
  }

  @Test
  void columnInBothOrdersIsRefused() {
    assertThatThrownBy(() -> flights(NONE, "25/03/2024", "03/26/2024", "03/04/2024"))
        .hasMessageContaining("has the day first, but \"03/26/2024\" in row 3 has the month first");
  }

  @Test
  void oneTypoDoesNotTurnAColumnAround() throws IOException {
    String text = "date,tft\n13/01/2024,1\n03/04/2024,1\n" + "03/25/2024,1\n".repeat(10);
    Reading reading = Reading.ofText(folder, text);

    assertThat(days(reading, "departed_at")).startsWith("2024-03-04");
    assertThat(reading.rejections())
        .containsExactly(
            "2: departed_at \"13/01/2024\" is not a date in its column's date_order, mdy");
  }

  @Test
  void settingGivesWayOnlyToAColumnThatPlainlyRefutesIt() throws IOException {
    ReadSettings dayFirst = NONE.withDateOrder(DateOrder.DMY);
    Reading refuting = flights(dayFirst, "3/4/24", "3/24/24", "3/25/24", "3/26/24");

    assertThat(days(refuting, "departed_at")).startsWith("2024-03-04");
    assertThat(refuting.notices()).singleElement().asString().contains("do not fit date_order dmy");
    assertThat(days(flights(dayFirst, "3/4/24", "3/24/24"), "departed_at"))
        .containsExactly("2024-04-03");
  }

  @Test
  void shortYearInFrontIsNotTakenForADay() throws IOException {
    String[] dates = {"24-01-05", "24-01-11", "24-02-17"};

    assertThatThrownBy(() -> flights(NONE, dates)).hasMessageContaining("may start with its year");
    assertThat(days(flights(NONE.withDateOrder(DateOrder.YMD), dates), "departed_at"))
        .startsWith("2024-01-05");
  }

  @Test
  void datesMetAfterTheSampleAreStillSettledByTheWholeFile() throws IOException {
    Reading reading =
        Reading.ofText(folder, "date,tft\n" + PAST_THE_SAMPLE + "03/04/2024,1\n25/04/2024,1\n");

    assertThat(reading.extracts().get(0).isSettled()).isFalse();
    assertThat(days(reading, "departed_at")).endsWith("2024-04-03", "2024-04-25");
  }

  @Test
  void strayAmbiguousDateIsRejectedAndNotGuessed() throws IOException {
    Reading reading = Reading.ofText(folder, "date,tft\n" + PAST_THE_SAMPLE + "03/04/2024,1\n");

    assertThat(reading.rejections()).singleElement().asString().contains("Set date_order");
  }

  @Test
  void impossibleDateCostsOnlyItsRow() throws IOException {
    assertThat(flights(NONE, "2024-01-05", "31/02/24").rejections())
        .singleElement()
        .asString()
        .startsWith("3: departed_at \"31/02/24\" is not a date");
  }

  @Test
  void julianDateWithNoDecadeIsRefusedUntilItIsSet() throws IOException {
    assertThatThrownBy(() -> flights(NONE, "6324")).hasMessageContaining("Set julian_decade");
    assertThat(days(flights(NONE.withJulianDecade(1995), "6324", "0005", "5"), "departed_at"))
        .containsExactly("1996-11-19", "2000-01-05", "2000-01-05");
  }

  @Test
  void julianDateTakesItsDecadeFromTheFullDatesBesideIt() throws IOException {
    Reading reading = Reading.ofText(folder, "pn,ordered_at,received_at\nA,9360,2020-01-09\n");

    assertThat(days(reading, "ordered_at")).containsExactly("2019-12-26");
    assertThat(reading.notices()).singleElement().asString().contains("2015 to 2024");
  }

  @Test
  void smallNumberAmongFullDatesIsNotTakenForAJulianDate() throws IOException {
    assertThat(flights(NONE, "2024-01-05", "2024-01-06", "2024").rejections())
        .singleElement()
        .asString()
        .startsWith("4: departed_at \"2024\"");
  }

  @Test
  void decimalMarkIsSettledByTheColumn() throws IOException {
    assertThat(Reading.ofText(folder, "pn;price\nA;1.250\nB;3,5\n").column("unit_price"))
        .containsExactly("1250.0", "3.5");
    assertThat(Reading.ofText(folder, "pn;price\nA;1.250\nB;3.5\n").column("unit_price"))
        .containsExactly("1.25", "3.5");
  }

  @Test
  void ambiguousDecimalMarkIsRefusedUntilItIsSet() throws IOException {
    String text = "pn;price\nA;1,250\n";

    assertThatThrownBy(() -> Reading.ofText(folder, text)).hasMessageContaining("Set decimal_mark");
    assertThat(
            Reading.ofText(folder, text, NONE.withDecimalMark(DecimalMark.COMMA))
                .column("unit_price"))
        .containsExactly("1.25");
  }

  @Test
  void commaInACommaSeparatedFileGroupsThousandsAndSaysSo() throws IOException {
    Reading reading = Reading.ofText(folder, "pn,price\nA,\"1,250\"\n");

    assertThat(reading.column("unit_price")).containsExactly("1250.0");
    assertThat(reading.notices()).singleElement().asString().contains("decimal_mark");
  }
}
