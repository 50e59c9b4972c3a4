package dev.rotable.ingest.parquet;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rotable.ingest.store.Store;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.parquet.ParquetReadOptions;
import org.apache.parquet.conf.PlainParquetConfiguration;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.io.LocalInputFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Our writer against the Parquet library's reader. The other tests read it with DuckDB. */
class ParquetTest {
  record Wide(
      String text,
      Integer whole,
      Long big,
      Double real,
      Boolean flag,
      LocalDate day,
      LocalDateTime time,
      String never) {}

  @Property(seed = "1", tries = 40)
  void rowsComeBackEqualWhateverTheirNumberAndGaps(
      @ForAll @IntRange(max = 70) int rows, @ForAll long seed) throws IOException {
    assertRoundTrip(rows, new Random(seed));
  }

  @Test
  void fullRowGroupsOfDistinctTextComeBackEqual() throws IOException {
    assertRoundTrip(2 * Chunk.MOST_ROWS + 3, new Random(1));
  }

  @Test
  void wordsStandOnceInTheDictionaryAndStatisticsGiveTheExtremes(@TempDir Path folder)
      throws IOException {
    Path file = folder.resolve("rows.parquet");
    try (ParquetOut<Wide> out = ParquetOut.of(file, Wide.class)) {
      for (int i = 0; i < 30_000; i++) {
        out.write(
            new Wide(
                i == 7 ? "é" : "w" + i % 2000, i - 5, -1L - i, i / 2.0, true, null, null, null));
      }
    }
    var options =
        ParquetReadOptions.builder(new PlainParquetConfiguration())
            .withCodecFactory(new ZstdPages())
            .build();
    try (var reader = new ParquetFileReader(new LocalInputFile(file), options)) {
      assertThat(reader.getRowGroups().get(0).getColumns().subList(0, 4))
          .extracting(
              column ->
                  column.getStatistics().minAsString() + " " + column.getStatistics().maxAsString())
          .containsExactly("w0 é", "-5 29994", "-30000 -1", "-0.0 14999.5");
      var text = reader.getFileMetaData().getSchema().getColumns().get(0);
      assertThat(
              reader
                  .readNextRowGroup()
                  .getPageReader(text)
                  .readDictionaryPage()
                  .getDictionarySize())
          .isEqualTo(2001);
    }
  }

  private static void assertRoundTrip(int rows, Random random) throws IOException {
    RecordAccess access = RecordAccess.of(Wide.class);
    List<Wide> written = new ArrayList<>();
    for (int i = 0; i < rows; i++) {
      Object[] values = {
        "é" + i,
        random.nextInt(),
        random.nextLong(),
        random.nextGaussian(),
        random.nextBoolean(),
        LocalDate.ofEpochDay(random.nextInt(99_999) - 50_000),
        Micros.toLocalDateTime(random.nextLong() / 1000),
        null
      };
      values[random.nextInt(rows > Chunk.MOST_ROWS ? 1 : 0, values.length)] = null;
      written.add((Wide) access.create(values));
    }
    Path folder = Files.createTempDirectory("parquet");
    try {
      Path file = folder.resolve("rows.parquet");
      try (ParquetOut<Wide> out = ParquetOut.of(file, Wide.class)) {
        for (Wide row : written) {
          out.write(row);
        }
      }
      List<Object> read = new ArrayList<>();

      ParquetIn.read(file, Column.of(Wide.class), values -> read.add(access.create(values)));
      assertThat(read).isEqualTo(written);
    } finally {
      Store.delete(folder);
    }
  }
}
