package dev.rotable.ingest.load;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rotable.ingest.load.internal.FileState;
import dev.rotable.schemas.InvalidInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import org.junit.jupiter.api.Test;

class ChangingFileTest extends Loading {
  @Test
  void fileThatIsCutAfterItsSurveyLoadsNothingAndIsLoadedWholeLater() throws IOException {
    write("in/a.csv", flights(0, 5));
    write("in/b.csv", flights(100, 200));
    List<SurveyedFile> files = survey("in");
    write("in/b.csv", flights(100, 130));
    assertRefused(files, "in/b.csv");

    load("in/b.csv", flights(100, 200));
    assertThat(rowsHeld()).isEqualTo(100);
  }

  @Test
  void fileThatChangesAndChangesBackIsRefused() throws IOException {
    Files.setLastModifiedTime(write("a.csv", flights(0, 100)), FileTime.fromMillis(0));
    List<SurveyedFile> files = survey("a.csv");
    write("a.csv", flights(0, 30));
    write("a.csv", flights(0, 100));

    assertRefused(files, "a.csv");
  }

  @Test
  void fileThatIsRemovedIsRefused() throws IOException {
    Path file = write("a.csv", flights(0, 5));
    List<SurveyedFile> files = survey("a.csv");
    Files.delete(file);

    assertRefused(files, "a.csv");
  }

  @Test
  void taskThatSeesOtherBytesRefusesThoughTheTimesAgree() throws IOException {
    Path file = write("a.csv", flights(0, 100));
    SurveyedFile whole = survey("a.csv").get(0);
    FileState then = FileState.of(file);
    FileState now = FileState.of(write("a.csv", flights(0, 30)));
    var seen =
        new FileState(
            now.name(), now.path(), now.mark(), now.statusTime(), then.sha256(), then.crc32c());

    assertRefused(
        List.of(
            new SurveyedFile(
                whole.extracts(), whole.bytes(), whole.content(), whole.settings(), file, seen)),
        "a.csv");
  }

  @Test
  void replacingMendsWhatAnEarlierReleaseLeftShortInItsPlaceAndOnlyOnce() throws IOException {
    Path file = write("a.csv", flights(0, 3));
    SurveyedFile whole = survey("a.csv").get(0);
    write("a.csv", flights(0, 1));
    load(
        List.of(
            new SurveyedFile(
                whole.extracts(), whole.bytes(), whole.content(), whole.settings(), file)),
        false);
    load("b.csv", HEADER + "2024-01-05,A0,7\n");
    makeLoadsOld();

    assertThat(load("a.csv", flights(0, 3)).get(0).feed()).isNull();
    replace("a.csv");
    assertThat(said).singleElement().asString().contains("has 3 rows, and the store held 1");
    assertThat(hours()).containsExactly(1.0, 1.0, 1.0, 7.0);
    assertThat(replace("a.csv").get(0).feed()).isNull();
  }

  private void assertRefused(List<SurveyedFile> files, String name) {
    assertThatThrownBy(() -> load(files, false))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageStartingWith(folder.resolve(name) + ": the file changed while it was being");
    assertThat(log().manifest().segments()).isEmpty();
    assertThat(log().manifest().files()).isEmpty();
  }
}
