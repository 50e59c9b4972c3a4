package dev.rotable.ingest.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rotable.ingest.cleanse.value.DateOrder;
import dev.rotable.schemas.RecordKind;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.flink.util.InstantiationUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RecognitionTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          MAF       | Job Code,Action Taken Code,Rcvd Date,Rmvd PartNo,Flight Hours,Date
          FLIGHT    | LaunchDate,Buno,TFT
          SUPPLY    | JCN,NSN,Order Date,Received Date
          CATALOG   | NSN
          CATALOG   | NIIN,Nomenclature,Price,Date,Qty,Location
          SUPPLY    | Date,NIIN,Qty
          SUPPLY    | NIIN,Nomenclature,WUC,Order Date
          CATALOG   | Depot,NSN,Item Name,Quantity,Acquisition Value,Ship Date
          INSTALLATION | part_number,aircraft,installed_at,removed_at
          INSTALLATION | P/N,Nomenclature,BUNO,Date Installed,Date Removed
          INSTALLATION | NSN,TMS,Install Date,Removal Date
          INSTALLATION | Part No,Serial No,TSN,Remarks
          INSTALLATION | part_number,aircraft,serial_number
          CATALOG | NIIN,Part No,Nomenclature,TMS,Install Date
          MAF | Part No,Unit Price,Install Date,Removal Date
          MAF | JCN,Action Taken,Date,BUNO,Part No,Serial No,Install Date,Removal Date,TSN
          SUPPLY | Part No,Order Date,BUNO,Install Date
          ALLOWANCE | NIIN,Part No,CAGE,Nomenclature,Unit Price,Allowance Qty
          """)
  void kindIsToldFromTheHeader(RecordKind kind, String header) throws IOException {
    assertThat(Reading.ofText(folder, header).extracts().get(0).kind()).isEqualTo(kind);
  }

  @Test
  void mafFileWithAnUnknownHeaderIsRefusedRatherThanLoadedAsAnotherKind() {
    assertThatThrownBy(
            () -> Reading.ofText(folder, "JCN,Fix,Date,Part No,WUC\nA,R,2024-01-05,B,13"))
        .hasMessageEndingWith(
            """
            extract.csv: looks like maf records, but has no column for action_taken.
            Headers found: "JCN", "Fix", "Date", "Part No", "WUC".
            Name your headers in rotable.yaml:
              columns:
                maf:
                  action_taken: YOUR HEADER
            If it holds another kind of record, give --kind.\
            """);
  }

  @Test
  void requisitionsWithAnUnknownDateHeaderAreNotLoadedAsACatalog() {
    for (String header : List.of("NIIN,Qty,Wanted", "Doc No,NIIN,Nomenclature,Price,Wanted")) {
      assertThatThrownBy(() -> Reading.ofText(folder, header))
          .hasMessageContaining("looks like supply records, but has no column for ordered_at");
    }
  }

  @Test
  void unknownKindIsRefusedWithTheHeadersBelowTheTitle() {
    assertThatThrownBy(() -> Reading.ofText(folder, "Lista\nPF;CFF;UN\nA-1;2289;EA\n"))
        .hasMessageContaining("the kind of record is not recognised")
        .hasMessageContaining("Headers found: \"PF\", \"CFF\", \"UN\".")
        .hasMessageContaining("flight: departed_at, flight_hours");
  }

  @Test
  void usersOwnHeadersWinOverTheStandardOnes() throws IOException {
    ReadSettings settings =
        ReadSettings.defaults()
            .withAlias(RecordKind.CATALOG, "part_number", "P.F.")
            .withAlias(RecordKind.CATALOG, "cage", "cff");
    Reading reading = Reading.ofText(folder, "part_number;PF;CFF\nOLD;A-1;2289\n", settings);

    assertThat(reading.column("part_number")).containsExactly("A-1");
    assertThat(reading.column("cage")).containsExactly("02289");
    assertThat(reading.notices()).containsExactly("Ignored columns: \"part_number\".");
  }

  @Test
  void givenKindOverridesTheHeader() throws IOException {
    ReadSettings catalog = ReadSettings.defaults().withKind(RecordKind.CATALOG);

    assertThat(
            Reading.ofText(folder, "site,niin,allowance\nA,1,2", catalog).extracts().get(0).kind())
        .isEqualTo(RecordKind.CATALOG);
  }

  @Test
  void extractCanBeShippedToAnotherProcess() throws Exception {
    Reading reading = Reading.ofText(folder, "date;tft\n25/01/2024;1,5\n");

    try (ExtractReader reader = InstantiationUtil.clone(reading.extracts().get(0)).open()) {
      assertThat(reader.next()).isEqualTo(reading.rows().get(0));
      assertThat(reader.next()).isNull();
    }
  }

  @Test
  void fingerprintFollowsTheSettingsAndNotTheOrderOfGivingThem() {
    ReadSettings none = ReadSettings.defaults();
    ReadSettings cage = none.withAlias(RecordKind.MAF, "cage", "A");
    ReadSettings both = cage.withAlias(RecordKind.MAF, "wuc", "B");

    assertThat(none.withAlias(RecordKind.MAF, "wuc", "b").withAlias(RecordKind.MAF, "cage", "a"))
        .returns(both.fingerprint(), ReadSettings::fingerprint);
    assertThat(
            List.of(none, cage, both, none.withDateOrder(DateOrder.DMY), none.withDelimiter('^')))
        .extracting(ReadSettings::fingerprint)
        .doesNotHaveDuplicates();
  }

  @Test
  void foldersYieldOnlyTheirDataFilesInOrderAndOnce() throws IOException {
    for (String name :
        List.of(
            "b.CSV",
            "a/z.jsonl.gz",
            "export.txt",
            ".hidden.csv",
            "~$book.xlsx",
            "README.txt",
            "rotable.yaml",
            "match-decisions.csv",
            "truth/parts.csv",
            "store/store.properties",
            "store/log.avro")) {
      Files.createDirectories(folder.resolve(name).getParent());
      Files.writeString(folder.resolve(name), "date\ttft\n2024-01-05\t1\n");
    }
    Files.writeString(folder.resolve("origin.txt"), "Sent by the ship, in June.\nComplete.\n");
    Files.writeString(folder.resolve("manifest.json"), "{\n  \"seed\": 1\n}\n");
    Files.createSymbolicLink(folder.resolve("loop"), folder);

    assertThat(Extracts.files(List.of(folder, folder.resolve("b.CSV"))))
        .extracting(path -> folder.relativize(path).toString())
        .containsExactly("a/z.jsonl.gz", "b.CSV", "export.txt");
    assertThat(
            Extracts.files(
                List.of(
                    folder.resolve("b.CSV"),
                    folder.resolve("match-decisions.csv"),
                    folder.resolve("rotable.yaml"))))
        .containsExactly(folder.resolve("b.CSV"));
    assertThatThrownBy(() -> Extracts.files(List.of(folder.resolve("gone"))))
        .hasMessageEndingWith("gone: no such file or folder.");
  }
}
