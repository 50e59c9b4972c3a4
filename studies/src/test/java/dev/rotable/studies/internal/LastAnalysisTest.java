package dev.rotable.studies.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rotable.cli.Feature;
import dev.rotable.ingest.engine.Engine;
import dev.rotable.ingest.load.FileIngest;
import dev.rotable.ingest.load.SurveyedFile;
import dev.rotable.ingest.log.Compaction;
import dev.rotable.ingest.log.LogSnapshot;
import dev.rotable.ingest.store.Store;
import dev.rotable.studies.Progress;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LastAnalysisTest {
  @TempDir Path folder;

  @Test
  void compactionIsNoChange() throws IOException {
    Store store = Store.openOrCreate(folder.resolve("store"));
    SettingsReader.Found settings =
        SettingsReader.read(
            null, List.of(), store.folder(), Feature.Period.ALL, Only.EVERYTHING, Progress.SILENT);
    try (Engine engine = Engine.embedded(1);
        Store.Turn turn = store.awaitTurn(() -> {})) {
      for (int job = 1; job <= 8; job++) {
        Path file =
            Files.writeString(
                folder.resolve("maf.csv"),
                "jcn,action_taken,received_at\nAAA01000" + job + ",R,2024-01-10\n");
        new FileIngest(store.log(), engine, turn.scratch())
            .load(SurveyedFile.all(List.of(file), settings.settings().reading()), rows -> {});
      }
      LogSnapshot before = store.log().snapshot();
      Compaction.run(store.log(), turn.scratch());
      LogSnapshot after = store.log().snapshot();

      assertThat(after.manifest().segments()).hasSizeLessThan(before.manifest().segments().size());
      assertThat(LastAnalysis.inputs(after, settings))
          .isEqualTo(LastAnalysis.inputs(before, settings));
    }
  }

  @Test
  void aNewDatabaseMakesTheReportStale() throws IOException {
    Store store = Store.openOrCreate(folder);
    LastAnalysis last = new LastAnalysis(store);
    Files.writeString(store.report(), "a report");
    last.noteReport();
    assertThat(last.hasCurrentReport()).isTrue();
    last.noteDatabase("other inputs");
    assertThat(last.hasCurrentReport()).isFalse();
  }

  @Test
  void buildsDifferByWhatTheirJarsHoldAndNotByWhereTheyAre() throws IOException {
    assertThat(build("a.jar", "SELECT 1"))
        .isEqualTo(build("b.jar", "SELECT 1"))
        .isNotEqualTo(build("c.jar", "SELECT 2"));
  }

  private String build(String name, String view) throws IOException {
    Path jar = folder.resolve(name);
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(jar))) {
      out.putNextEntry(new ZipEntry("dev/rotable/"));
      out.putNextEntry(new ZipEntry("dev/rotable/view.sql"));
      out.write(view.getBytes(UTF_8));
    }
    try (URLClassLoader classes = new URLClassLoader(new URL[] {jar.toUri().toURL()}, null)) {
      return Build.id(classes);
    }
  }
}
