package dev.rotable.ingest.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rotable.ingest.cleanse.Outcome;
import dev.rotable.ingest.read.internal.FileRule;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FillDownTest {
  private static final String ORDERS =
      """
      Work order,Failure date,Asset,Work type,Site,Part number,Qty,Man hours
      W1,2024-02-01,L1,Corrective,North,A,3,5
      ,,,,,B,2,
      ,,,,,,,1
      W2,2024-02-05,,Corrective,,C,,
      ,,,,,D,,
      """;

  @TempDir Path folder;

  private static ReadSettings fillDown(String names) {
    return Reading.settings(FileRule.NONE.withFillDown(List.of(names.split(","))));
  }

  private Reading read(String names, String text) throws IOException {
    return Reading.ofText(folder, text, fillDown(names));
  }

  private List<String> advice(String text) throws IOException {
    return Reading.ofText(folder, text.replace(" / ", "\n")).notices().stream()
        .filter(notice -> notice.contains("fill_down"))
        .toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"Work order,Asset", "jcn,aircraft", "work order,Failure date,Asset,Work type"})
  void lineTakesWhatDescribesItsOwnParentButNoAmountOrPart(String names) throws IOException {
    Reading log = read(names, ORDERS);

    assertThat(
            log.columns(
                "jcn", "received_at", "aircraft", "site", "part_number", "quantity", "man_hours"))
        .containsExactly(
            "W1 2024-02-01T00:00 L1 NORTH A 3 5.0",
            "W1 2024-02-01T00:00 L1 NORTH B 2 null",
            "W1 2024-02-01T00:00 L1 NORTH null 1 1.0",
            "W2 2024-02-05T00:00 L1 null C 1 null",
            "W2 2024-02-05T00:00 L1 null D 1 null");
    assertThat(log.notices()).noneMatch(notice -> notice.contains("fill_down"));
  }

  @Test
  void listedPartIsFilledToo() throws IOException {
    assertThat(read("Work order,Part number", ORDERS).column("part_number"))
        .containsExactly("A", "B", "B", "C", "D");
  }

  @Test
  void jobUnderTheSameAssetIsANewParent() throws IOException {
    Reading log =
        read(
            "Reg",
            """
            Reg,Removal date,Reason,P/N
            N1,2024-02-01,Scheduled,A
            ,2024-03-01,,B
            ,,,C
            """);

    assertThat(log.columns("aircraft", "received_at", "reason"))
        .containsExactly(
            "N1 2024-02-01T00:00 Scheduled",
            "N1 2024-03-01T00:00 null",
            "N1 2024-03-01T00:00 null");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Reg,Removal date,P/N", ",,Total", "N1 total,,", "N2,2024-02-02,B,stray"})
  void nothingCarriesOverAHeaderATotalOrABrokenRow(String row) throws IOException {
    Reading log = read("Reg", "Reg,Removal date,P/N\nN1,2024-02-01,A\n" + row + "\n,2024-02-03,C");

    assertThat(log.columns("aircraft", "part_number")).containsExactly("N1 A", "null C");
  }

  @Test
  void rowsFollowAHeaderInAnotherOrder() throws IOException {
    Reading log =
        read(
            "Reg",
            "Reg,Removal date,P/N\nN1,2024-02-01,A\nP/N,Reg,Removal date\nB,N2,2024-02-02\nC,,");

    assertThat(log.columns("aircraft", "part_number")).containsExactly("N1 A", "N2 B", "N2 C");
  }

  @Test
  void jsonObjectMayLeaveOutItsParentsKeys() throws IOException {
    Reading log =
        read(
            "Reg",
            """
            {"Reg": "N1", "Removal date": "2024-02-01", "P/N": "A"}
            {"P/N": "B"}
            """);

    assertThat(log.columns("aircraft", "part_number")).containsExactly("N1 A", "N1 B");
  }

  @Test
  void readerThatSkipsTheParentStillKnowsIt() throws IOException {
    try (ExtractReader reader = read("Work order,Asset", ORDERS).extracts().get(0).open()) {
      reader.skip(4);

      assertThat(reader.next().outcome())
          .isInstanceOfSatisfying(
              Outcome.Accepted.class,
              line ->
                  assertThat(List.of(line.record().get("jcn"), line.record().get("aircraft")))
                      .containsExactly("W2", "L1"));
    }
  }

  @Test
  void filterSeesTheParentsStatus() throws IOException {
    FileRule rule = FileRule.NONE.withFillDown(List.of("WO")).withOnly("Status", List.of("Done"));
    Reading log =
        Reading.ofText(
            folder,
            "WO,Removal date,Status,P/N\n1,2024-02-01,Done,A\n,,,B\n2,2024-02-02,Open,C\n,,,D",
            Reading.settings(rule));

    assertThat(log.column("part_number")).containsExactly("A", "B");
  }

  @Test
  void headerThatTheFileLacksIsRefused() {
    assertThatThrownBy(() -> read("Work order,Machine", ORDERS))
        .hasMessageContaining("the settings name the header \"Machine\", which is not there");
  }

  @Test
  void rejectedLineSaysWhatToWrite() throws IOException {
    assertThat(Reading.ofText(folder, ORDERS).rejections())
        .hasSize(3)
        .allMatch(reason -> reason.contains("fill_down: [Work order, Failure date, Work type]"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Reg,Removal date,P/N / N1,2024-02-01,A / ,2024-02-02,B / ,2024-02-03,C         | [Reg]
          Reg,P/N,Removal date / N1,A,2024-02-01 / ,,2024-02-02                          | [Reg, P/N]
          WO,Removal date,Reg,P/N / 1,2024-02-01,N1,A / 1,,,B                            | [Removal date, Reg]
          """)
  void linesThatLoseTheirParentArePointedOut(String text, String headers) throws IOException {
    assertThat(advice(text)).singleElement().asString().contains("fill_down: " + headers);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Reg,Removal date / N1,2024-02-01 / N1,2024-02-02 / ,2024-02-03 / ,2024-02-04",
        "Removal date,Reg / 2024-02-01,N1 / ,N2 / 2024-02-03,N3",
        "JCN,Aircraft,Site,Date,Action / J1,N1,X,2024-02-01,R / J1,,,2024-02-02,C"
      })
  void valuesThatAreMerelyMissingGetNoSuchAdvice(String text) throws IOException {
    assertThat(advice(text)).isEmpty();
  }

  @Test
  void narrativeThatRunsOverIsNoSecondEvent() throws IOException {
    Reading log =
        read("Reg", "Reg,Removal date,P/N,Problem\nN1,2024-02-01,A,Leaks\n,,,at the seal\n,,B,");

    assertThat(log.columns("aircraft", "part_number")).containsExactly("N1 A", "N1 B");
    assertThat(log.rejections()).containsExactly("3: received_at is missing");
  }

  @Test
  void nameOfAGroupOrAFooterIsNoRecord() throws IOException {
    Reading log =
        read("Reg,Removal date", "Reg,Removal date,P/N\nN1,,\n,2024-02-01,A\nEnd of report,,");

    assertThat(log.columns("aircraft", "part_number")).containsExactly("N1 A");
  }
}
