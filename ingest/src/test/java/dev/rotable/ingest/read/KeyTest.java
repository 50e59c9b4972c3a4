package dev.rotable.ingest.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rotable.ingest.read.internal.FileRule;
import dev.rotable.schemas.RecordKind;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class KeyTest {
  @TempDir Path folder;

  private static ReadSettings key(String... names) {
    return Reading.settings(FileRule.NONE.withKey(List.of(names)));
  }

  @Test
  void valuesSpelledInTwoWaysGiveOneKey() throws IOException {
    String log =
        """
        Removal date,Reg,Ref
        2024-01-15,ZZ-ABC,r7
        15-Jan-24,zzabc,R7
        2024-01-16,ZZ-ABC,R7
        """;
    List<String> keys = Reading.ofText(folder, log, key("Removal date", "Reg", "Ref")).keys();

    assertThat(keys.get(0)).isEqualTo(keys.get(1)).isNotEqualTo(keys.get(2));
    assertThat(Reading.ofText(folder, log, key("ref", "aircraft", "received_at")).keys())
        .isEqualTo(keys);
  }

  @Test
  void rowWithABlankInItsKeyHasNone() throws IOException {
    Reading log =
        Reading.ofText(
            folder, "Removal date,Reg,Ref\n2024-01-15,,1\n2024-01-15,N1,N/A", key("Reg", "Ref"));

    assertThat(log.keys()).containsExactly("null", "null");
    assertThat(log.notices()).noneMatch(notice -> notice.contains("Ignored"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"Ref", "serial_number"})
  void nameThatTheFileLacksIsRefused(String name) {
    assertThatThrownBy(() -> Reading.ofText(folder, "Removal date,P/N\n2024-01-15,A", key(name)))
        .hasMessageContaining(
            "extract.csv: the settings name the header \"" + name + "\", which is not there")
        .hasMessageContaining("Headers found: \"Removal date\", \"P/N\"");
  }

  @Test
  void everySheetMustHaveTheKey() throws IOException {
    Path file = folder.resolve("book.xlsx");
    try (OutputStream out = Files.newOutputStream(file);
        var book = new Workbook(out, "test", "1.0")) {
      WorkbookTest.row(book.newWorksheet("May"), 0, "Removal date", "P/N", "Ref");
      WorkbookTest.row(book.newWorksheet("June"), 0, "Removal date", "P/N");
    }

    assertThatThrownBy(() -> Reading.of(file, key("Ref")))
        .hasMessageContaining("[June]: the settings name the header \"Ref\"");
  }

  @Test
  void onlyAnEntryThatUsesALaterSettingChangesItsFingerprint() {
    FileRule rule = FileRule.NONE.withKind(RecordKind.MAF);

    assertThat(rule.text())
        .isEqualTo(
            "FileRule[kind=MAF, isSkipped=false, notation="
                + rule.notation()
                + ", columns={}, values={}, constants={}, only={}, units={}]");
    assertThat(
            List.of(
                rule.text(),
                rule.withKey(List.of("A")).text(),
                rule.withFillDown(List.of("A")).text()))
        .doesNotHaveDuplicates();
  }
}
