package dev.rotable.ingest.load;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rotable.ingest.log.Manifest;
import dev.rotable.ingest.read.ReadSettings;
import dev.rotable.schemas.RecordKind;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Where known content stands among the loads when it comes again, is copied, or is moved. */
class LoadOrderTest extends Loading {
  private static String flown(int hours) {
    return HEADER + "2024-01-05,A1," + hours + "\n";
  }

  @ParameterizedTest
  @CsvSource({
    "in/a.csv, in/a.csv, in/a.csv",
    "in/a.csv, in/b.csv, in/c.csv",
    "in/2024-05-01/a.csv, in/2024-05-02/a.csv, in/2024-05-03/a.csv",
    "in/x/a.csv, in/y/a.csv, in/z/a.csv",
    "in/Mon/a.csv, in/Tue/a.csv, in/Wed/a.csv"
  })
  void contentThatComesAgainIsTheLatestAndThenStaysPut(String first, String second, String third)
      throws IOException {
    load(first, flown(2));
    load(second, flown(20));
    assertThat(load(third, flown(2)).get(0).feed()).isNotNull();
    assertThat(said).first().asString().contains("counts as the latest load");
    load("fix.csv", flown(3));

    Manifest before = log().manifest();
    load("in");
    assertThat(log().manifest()).isEqualTo(before);
    assertThat(said).isEmpty();
    assertThat(hours()).containsExactly(2.0, 20.0, 2.0, 3.0);
  }

  @Test
  void oneRunOrdersFilesAsSeveralDoAndForgettingTheRepeatUndoesIt() throws IOException {
    write("in/a.csv", flown(2));
    write("in/b.csv", flown(20));
    write("in/c.csv", flown(2));
    load("in");
    assertThat(hours()).containsExactly(2.0, 20.0, 2.0);

    forget("in/c.csv");
    assertThat(hours()).containsExactly(2.0, 20.0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.csv b.csv c.csv", "day1/a.csv day2/a.csv day3/a.csv"})
  void copiedOrMovedFolderOverrulesNoCorrection(String names) throws IOException {
    for (String place : List.of("in/", "copy/")) {
      String[] name = names.split(" ", -1);
      write(place + name[0], flown(2));
      write(place + name[1], flown(20));
      write(place + name[2], flown(2));
    }
    load("in");
    load("fix/a.csv", flown(3));

    load("copy");
    assertThat(said).singleElement().asString().contains("and 2 more", "does not overrule");
    move("in", "moved");
    replace("moved");
    assertThat(hours()).containsExactly(2.0, 20.0, 2.0, 3.0);
  }

  @Test
  void equalFilesInFoldersOfTwoAircraftBothCountInPlaceOfAReadingWithoutTheirFolders()
      throws IOException {
    String csv = "departed_at,flight_hours\n2024-01-05,2\n";
    Path first = write("in/aircraft=101/part.csv", csv);
    write("in/aircraft=102/part.csv", csv);
    SurveyedFile now = SurveyedFile.all(List.of(first), ReadSettings.defaults()).get(0);
    String bareDigest = now.content().substring(0, now.content().indexOf('@'));
    load(
        List.of(new SurveyedFile(now.extracts(), now.bytes(), bareDigest, "earlier", first)),
        false);

    load("in");
    assertThat(hours()).containsExactly(2.0, 2.0);
    assertThat(said).noneMatch(line -> line.contains("other content"));
    assertThat(load("in")).allMatch(receipt -> receipt.feed() == null);
  }

  @Test
  void fileThatIsRenamedOrSetAsideKeepsItsPlace() throws IOException {
    load("in/a.csv", flown(2));
    load("in/b.csv", flown(20));
    move("in/a.csv", "in/z.csv");
    write("in/b_old.csv", flown(20));
    write("in/b.csv", flown(3));

    load("in");
    assertThat(hours()).containsExactly(2.0, 20.0, 3.0);
  }

  @Test
  void earlierVersionThatMendsTheLogKeepsItsPlace() throws IOException {
    load("a.csv", flown(2));
    load("a.csv", flown(20));
    Files.delete(log().segments().resolve(log().manifest().segments().get(0).file()));

    load("a.csv", flown(2));
    assertThat(hours()).containsExactly(2.0, 20.0);
    assertThat(load("a.csv", flown(20)).get(0).feed()).isNull();
  }

  @Test
  void otherSettingsRenewEveryReadingOfTheContent() throws IOException {
    load("a.csv", flown(2));
    load("a.csv", flown(20));
    load("a.csv", flown(2));
    List<Long> feeds = log().manifest().loads().stream().map(load -> load.feed()).toList();

    ReadSettings other = ReadSettings.defaults().withKind(RecordKind.FLIGHT);
    load(SurveyedFile.all(List.of(folder.resolve("a.csv")), other), false);
    assertThat(log().manifest().withdrawnFeeds()).containsOnly(feeds.get(0), feeds.get(2));
    assertThat(hours()).containsExactly(2.0, 20.0, 2.0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"at once", "loaded unchanged", "loaded corrected"})
  void fileOfAMovedFolderReplacesItsEarlierSelfInItsPlace(String meanwhile) throws IOException {
    load("in/a.csv", flown(2));
    load("later.csv", flown(7));
    move("in", "moved");
    if (meanwhile.equals("loaded unchanged")) {
      load("moved");
    } else if (meanwhile.equals("loaded corrected")) {
      load("moved/a.csv", flown(3));
      assertThat(said).singleElement().asString().contains("with other content, as", "--replace");
    }

    replace("moved/a.csv", flown(3));
    assertThat(said).first().asString().contains("replaces " + folder.resolve("in/a.csv"));
    assertThat(hours())
        .isEqualTo(meanwhile.endsWith("corrected") ? List.of(7.0, 3.0) : List.of(3.0, 7.0));
  }

  @Test
  void unchangedFileBesideItShowsThatAFolderMovedTwice() throws IOException {
    write("in/a.csv", flown(2));
    write("in/b.csv", HEADER + "2024-03-01,A2,5\n");
    load("in");
    move("in", "next");
    load("next");
    move("next", "last");
    write("last/a.csv", HEADER + "2024-02-05,A9,3\n");

    replace("last");
    assertThat(hours()).containsExactly(3.0, 5.0);
  }

  @ParameterizedTest
  @CsvSource({"north, south, A2", "2024-05-01, 2024-05-02, A1"})
  void fileOfAnotherSiteOrNightReplacesNothing(String gone, String given, String aircraft)
      throws IOException {
    String catalog = "part_number,unit_price\nPUMP,5\n";
    write(gone + "/catalog.csv", catalog);
    write(gone + "/flights.csv", flown(2));
    load(gone);
    move(gone, "elsewhere");
    write(given + "/catalog.csv", catalog);
    write(given + "/flights.csv", HEADER + "2024-01-05," + aircraft + ",3\n");

    replace(given);
    assertThat(hours()).containsExactly(2.0, 3.0);
    assertThat(said).singleElement().asString().contains("is gone and still counts", "forget");
  }

  @Test
  void correctedCopyFollowsItsOriginalAndPrecedesTheNextFile() throws IOException {
    write("in/a.csv", flown(2));
    write("in/b.csv", flown(7));
    load("in");
    load("copy/a.csv", flown(2));

    replace("copy/a.csv", flown(3));
    assertThat(hours()).containsExactly(2.0, 3.0, 7.0);
    assertThat(log().manifest().loads()).map(load -> load.loadedAt()).doesNotHaveDuplicates();
  }

  private void move(String from, String to) throws IOException {
    Files.move(folder.resolve(from), folder.resolve(to));
  }
}
