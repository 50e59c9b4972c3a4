package dev.rotable.cli.match;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rotable.cli.Cli;
import dev.rotable.cli.DemoStore;
import dev.rotable.cli.settings.Section;
import dev.rotable.ingest.match.Decision;
import dev.rotable.ingest.read.Table;
import dev.rotable.ingest.store.Store;
import dev.rotable.sql.Row;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MatchingTest {
  private static final String DECISIONS = "match-decisions.csv";

  @TempDir Path folder;

  @Test
  void demoMeetsTheTarget() {
    Map<String, String> truth = new HashMap<>();
    for (Table.Row row : Table.read(DemoStore.input().resolve("truth/maf.csv")).rows()) {
      row.optionalText("niin").ifPresent(niin -> truth.put(row.text("mcn"), niin));
    }
    double mafs = 0;
    int right = 0;
    int wrong = 0;
    for (Row maf :
        Cli.rows(DemoStore.folder(), "SELECT mcn, coalesce(niin, '') AS niin FROM maf")) {
      String niin = maf.text("niin");
      mafs += truth.containsKey(maf.text("mcn")) ? 1 : 0;
      if (niin.equals(truth.get(maf.text("mcn")))) {
        right++;
      } else if (!niin.isEmpty()) {
        wrong++;
      }
    }
    assertThat(mafs).isGreaterThan(10_000);
    assertThat(right / mafs).isGreaterThanOrEqualTo(0.97);
    assertThat(wrong / mafs).isLessThanOrEqualTo(0.001);
  }

  @Test
  void everyMatchHasEvidenceAndEveryPartOnRecordIsListed() {
    assertThat(
            Cli.lines(
                DemoStore.folder(),
                "SELECT count(*) FROM maf WHERE part_key IS NOT NULL AND (match_evidence IS NULL OR"
                    + " part_key NOT IN (SELECT part_key FROM part))"))
        .containsExactly("0");
  }

  @Test
  void laterCatalogAndDecisionsRematchOldRecords() throws IOException {
    Path store = folder.resolve("store");
    Path mafs =
        write(
            "maf.csv",
            """
            jcn,action_taken,received_at,part_number
            AB1001001,R,2024-01-01,P/N 854100-5
            AB1001002,R,2024-01-01,M83798312
            AB1001003,R,2024-01-01,M83798312
            AB1001004,R,2024-01-01,9.55167E+12
            """);
    Cli.ok("ingest", mafs, "--store", store);
    Path catalog =
        write(
            "catalog.csv",
            """
            niin,part_number,nomenclature
            010000005,854100-5,PUMP
            010000012,M83798/3-12,HOSE
            010000002,M83798/31-2,HOSE
            """);
    Cli.ok("run", catalog, "--store", store);
    assertThat(
            Cli.lines(
                store,
                "SELECT rank, part_number, match_method, records, candidates FROM match_review"))
        .containsExactly(
            "1|M83798312|ambiguous|2|M83798/3-12 = 010000012 (fits as well as another);"
                + " M83798/31-2 = 010000002 (fits as well as another)",
            "2|9.55167E+12|damaged|1|null");

    write("store/" + DECISIONS, "part_number,niin\nm83798312,10000012\n");
    Cli.ok("analyze", "--store", store);
    assertThat(
            Cli.lines(
                store,
                "SELECT DISTINCT niin, match_method, match_evidence FROM maf WHERE niin NOTNULL"))
        .containsExactlyInAnyOrder(
            "010000005|normalized|same characters as 854100-5",
            "010000012|decision|match-decisions.csv row 2");
  }

  @Test
  void storeRemembersDecisionsFromBesideAnInputEvenOnceItIsGone() throws IOException {
    Path input = write("input/" + DECISIONS, "part_number,same_as\nA-1,B-1\nC-1,\n").getParent();
    Store store = Store.openOrCreate(folder.resolve("store"));
    DecisionsFiles.remember(List.of(input), store);
    assertThat(decisions(store)).extracting(Decision::sameAs).containsExactly("B-1");

    write("input/" + DECISIONS, "part_number,same_as\nA-1,B-2\n");
    assertThat(decisions(store)).extracting(Decision::sameAs).containsExactly("B-2");

    DecisionsFiles.remember(List.of(input), store);
    Store.delete(input);
    assertThat(decisions(store)).extracting(Decision::sameAs).containsExactly("B-2");
  }

  @Test
  void settingsCanNameTheDecisions() throws IOException {
    write("mine.csv", "Part Number;Keep apart\nA-1;yes\n");
    Section settings = Section.read(write("rotable.yaml", "match_decisions: mine.csv\n"));
    assertThat(MatchSection.from(settings, List.of(), folder).decisions())
        .containsExactly(new Decision("A-1", null, null, null, "mine.csv row 2"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "A-1,12X,|row 2: niin \"12X\" is not a NIIN or stock number.",
        "A-1,010000005,B-1|row 2: give only one of niin, same_as and keep_apart.",
        "A-1,010000005,/A-1,010000006,|row 3: A-1 is decided otherwise in",
        "A-1,,B-1/B-1,,A-1|row 2: same_as leads in a circle back to A-1."
      })
  void badDecisionIsRefusedWithItsRow(String rows, String problem) throws IOException {
    Path file = write(DECISIONS, "part_number,niin,same_as\n" + rows.replace('/', '\n'));
    assertThatThrownBy(() -> DecisionsReader.read(List.of(file)))
        .hasMessageStartingWith(file + " " + problem);
  }

  private static List<Decision> decisions(Store store) {
    return MatchSection.from(Section.empty(), List.of(), store.folder()).decisions();
  }

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }
}
