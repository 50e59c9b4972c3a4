package dev.rotable.ingest.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rotable.ingest.read.internal.FileRule;
import dev.rotable.schemas.RecordKind;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files of fleets other than the Navy's, with no settings. */
class FleetLogTest {
  @TempDir Path folder;

  /** A slash between spaces stands for a line break. */
  private Reading read(String text) throws IOException {
    return Reading.ofText(folder, text.replace(" / ", "\n"));
  }

  @Test
  void removalLogNeedsNoJobNumberOrActionCode() throws IOException {
    Reading log =
        read(
            """
            A/C,ATA,P/N Off,S/N Off,S/N On,Description,Rem. Date,Sched/Unsched,TSI,Operator
            N1,30-10,A,1,2,Valve,15-Jan-24,U,1200:30,XY
            """);
    assertThat(log.records())
        .singleElement()
        .satisfies(
            maf ->
                assertThat(maf.toString())
                    .contains(
                        "\"jcn\": \"\"",
                        "\"site\": \"XY\"",
                        "\"action_taken\": \"R\"",
                        "\"installed_serial_number\": \"2\"",
                        "\"hours_since_install\": 1200.5",
                        "\"ata\": \"3010\"",
                        "\"nomenclature\": \"Valve\""));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Removal date,P/N,Reason / 2024-01-15,A,Unscheduled                        | R | null
          Removal date,P/N,Reason / 2024-01-15,A,Non-scheduled                      | R | null
          Removal date,P/N,Reason / 2024-01-15,A,Time expired                       | R | 803
          Removal date,P/N,Reason / 2024-01-15,A,Robbed for N2                      | R | 812
          Removal date,P/N,Reason / 2024-01-15,A,check valve stuck                  | R | null
          Removal date,P/N,Scheduled? / 2024-01-15,A,Y                              | R | 803
          Removal date,P/N,Removal type,Shop finding / 2024-01-15,A,U,NFF           | R | 799
          Removal date,P/N,Removal type,Shop finding / 2024-01-15,A,S,NFF           | R | 803
          Removal date,P/N,Removal type,Shop finding / 2024-01-15,A,U,Overhaul      | R | null
          Date,P/N,Sort / 2024-01-15,A,Scheduled                                    | R | 803
          jcn,action,date / W1,Inspected and replaced,2024-01-15                    | R | null
          jcn,action,date / W1,Inspect,2024-01-15                                   | 0 | null
          WONUM,ASSETNUM,WORKTYPE,REPORTDATE / 1001,B1,CM,2024-01-15                | C | null
          WONUM,ASSETNUM,WORKTYPE,REPORTDATE / 1001,B1,PM,2024-01-15                | 0 | null
          Date,Vehicle,Work Type,Hour Meter / 2024-01-15,T1,Breakdown,5000          | C | null
          DifficultyDate,JASCCode,PartNumber,PartCondition / 2024-01-15,3240,A,SEIZED | C | null
          """)
  void wordsAndHeadersGiveTheCodesThatAreCounted(String text, String action, String malfunction)
      throws IOException {
    Reading log = read(text);
    assertThat(log.column("action_taken")).containsExactly(action);
    assertThat(log.column("malfunction")).containsExactly(malfunction);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          When,Part Number,Name / 2024-01-15,A,Pump                                 | nothing says what happened
          Date,P/N,Price,Name / 2024-01-15,A,1,Pump / 2024-01-16,A,1,Pump           | nothing says what happened
          Date,Vehicle,Description,Hours / 2024-01-15,T1,Hose,2                     | hours flown or hours of work
          Order,Order Type,Bas. start date / 4000123,PM01,2024-01-15                | values: {reason: {PM01: }}
          date,tail,flight time / 2024-01-15,N1,313 / 2024-01-15,N1,216             | units: {flight_hours: minutes}
          date,tail,hours / 2024-01-31,N1,5000 / 2024-02-29,N1,5100 / 2024-03-31,N1,5200 | units: {flight_hours: meter}
          date,tail,Hobbs / 2024-01-31,N1,100 / 2024-02-29,N1,160                   | units: {flight_hours: meter}
          date,tail,hours / 2024-01-15,N1,120 / 2024-01-16,N1,122 / 2024-01-17,N1,125 | minutes}, or seconds, or meter
          date,tail,hours,cycles / 2024-01-15,N1,5,9000 / 2024-01-16,N1,4,9004      | units: {cycles: meter}
          {"departed_at":20161,"flight_hours":1}                                    | 14 March 2025, in days since 1970, or the Julian date 9 June 2020
          """)
  void doubtIsRefusedWithWhatToWrite(String text, String message) {
    assertThatThrownBy(() -> read(text)).hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Removal date,P/N / 2024-01-15,A                                           | all count as unscheduled
          P/N,Reg,Date Installed,Date Removed / A,N1,2023-01-01,2024-01-15          | count no failures
          WONUM,WORKTYPE,REPORTDATE,STATUS / 1,CM,2024-01-15,CAN / 2,CM,2024-01-16,COMP | only: {STATUS: [COMP, "<>CAN"]}
          jcn,action,date,wuc / W1,R,2024-01-15,3010                                | 3010 is read as 03010
          NSN,Item Name,Price,Ship Date / 001234567,Pump,1,2024-01-15               | count for nothing
          """)
  void assumptionIsTold(String text, String notice) throws IOException {
    assertThat(read(text).notices()).anySatisfy(told -> assertThat(told).contains(notice));
  }

  @Test
  void ataCodesUnderAnyHeaderGainNoZero() throws IOException {
    assertThat(
            read("jcn,action,date,wuc / 1,R,2024-01-15,3010 / 2,R,2024-01-15,32-41-01")
                .column("ata"))
        .containsExactly("3010", "324101");
    Reading odd = read("Removal date,JASC / 2024-01-15,8011 / 2024-01-15,520");
    assertThat(odd.column("ata")).containsExactly("8011", "520");
    assertThat(odd.notes()).singleElement().asString().contains("may have lost the zero");
  }

  @Test
  void onlyFittedUnitsOfAListAreAgeing() throws IOException {
    Reading units = read("P/N,S/N,Status,TSN / A,1,On Aircraft,10 / A,2,In Store,20");
    assertThat(units.extracts().get(0).kind()).isEqualTo(RecordKind.INSTALLATION);
    assertThat(units.column("serial_number")).containsExactly("1");
    assertThat(units.rejections()).containsExactly("3: left out: Status is \"In Store\"");
  }

  @Test
  void dateInThreeColumnsAndMinutesInAHeaderNeedNoSettings() throws IOException {
    Reading flights = read("day,month,year,tailnum,Flight Time (min) / 30,6,2013,N1,90");
    assertThat(flights.column("departed_at")).containsExactly("2013-06-30T00:00");
    assertThat(flights.column("flight_hours")).containsExactly("1.5");
  }

  @Test
  void spoiltMonthIsNotTakenForADateOfItsOwn() throws IOException {
    assertThat(read("year,month,day,hours / 2013,6,30,1 / 2013,６,30,1").rejections())
        .noneMatch(reason -> reason.contains("julian_decade"));
  }

  @Test
  void columnOfRemarksDoesNotJoinTheReason() throws IOException {
    assertThat(read("Removal date,Reason,Note / 2024-01-15,Scheduled,checked").column("reason"))
        .containsExactly("Scheduled");
  }

  /** The spreadsheet took 1/2/2024 for 1 February, and left 1/13/2024 as text. */
  private Reading swapped(int days) throws IOException {
    return read(
        IntStream.range(0, days)
            .mapToObj(LocalDate.of(2024, 1, 2)::plusDays)
            .map(
                day ->
                    day.getDayOfMonth() > 12
                        ? day.getMonthValue() + "/" + day.getDayOfMonth() + "/2024"
                        : LocalDate.of(2024, day.getDayOfMonth(), day.getMonthValue()).toString())
            .collect(Collectors.joining(",A\n", "Removal date,P/N\n", ",A\n")));
  }

  @Test
  void datesThatASpreadsheetSwappedAreSwappedBackOnlyOnStrongEvidence() throws IOException {
    assertThat(swapped(150).column("received_at"))
        .isEqualTo(
            IntStream.range(0, 150)
                .mapToObj(n -> LocalDate.of(2024, 1, 2).plusDays(n) + "T00:00")
                .toList());
    Reading few = swapped(14);
    assertThat(few.column("received_at")).startsWith("2024-02-01T00:00");
    assertThat(few.notices()).anyMatch(notice -> notice.contains("may have swapped"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Date,Vehicle,Task / 2024-01-15,T1,Replace                  | MAF
          Date,Vehicle,Operation / 2024-01-15,T1,Repair              | MAF
          P/N,S/N,Reg,Position,TSN / A,1,N1,LH,10                    | INSTALLATION
          P/N,Name,Position,Trade / A,Pump,LH,Hyd                    | CATALOG
          P/N,Price,Line / A,1,7                                     | CATALOG
          Date,Tail,Hours,Position,Mechanic / 2024-01-15,N1,2,PIC,JD | FLIGHT
          """)
  void positionCraftAndLineChangeNoKind(String text, RecordKind kind) throws IOException {
    Reading file = read(text);
    assertThat(file.extracts().get(0).kind()).isEqualTo(kind);
    assertThat(file.records()).hasSize(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Created At,Start Date,Completion Date     | 2024-06-20,2024-01-10,2024-01-12 | 2024-01-10
          Created At,Start Date,Completion Date     | 2024-06-20,,2024-01-12           | 2024-01-12
          Created At,Start Date,Completion Date     | 2024-06-20,,                     | 2024-06-20
          Entered on,Finish date                    | 2024-06-20,2024-01-12            | 2024-01-12
          Creation date,Service date                | 2024-06-20,2024-01-10            | 2024-01-10
          Created on,Year,Month,Day                 | 2024-06-20,2024,1,10             | 2024-01-10
          Created on                                | 2024-06-20                       | 2024-06-20
          ERDAT,GSTRI,GLTRI                         | 2024-06-20,2024-01-10,2024-01-12 | 2024-01-10
          Created on,Bas. start date,Actual start   | 2024-06-20,2024-01-09,2024-01-10 | 2024-01-09
          REPORTDATE,ACTSTART,ACTFINISH             | 2024-01-09,2024-01-10,2024-01-12 | 2024-01-09
          """)
  void dateOfTheWorkIsPreferredToThatOfItsEntry(String headers, String dates, String read)
      throws IOException {
    assertThat(read("Asset,Work type," + headers + " / V1,Repair," + dates).column("received_at"))
        .containsExactly(read + "T00:00");
  }

  @Test
  void dateOfEntryHoldsIfTheSettingsNameIt() throws IOException {
    String log = "Asset,Work type,Created At,Start Date\nV1,Repair,2024-01-05,2024-01-10";
    for (ReadSettings settings :
        List.of(
            Reading.settings(FileRule.NONE.withColumn("received_at", List.of("Created At"))),
            ReadSettings.defaults().withAlias(RecordKind.MAF, "received_at", "Created At"))) {
      assertThat(Reading.ofText(folder, log, settings).column("received_at"))
          .containsExactly("2024-01-05T00:00");
    }
  }
}
