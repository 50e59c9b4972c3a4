package dev.rotable.ingest.read.form;

import static org.assertj.core.api.Assertions.assertThat;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class DelimitedRowsTest {

  @Provide
  Arbitrary<List<List<String>>> tables() {
    return Arbitraries.strings()
        .withChars("ab,;\"\n é")
        .ofMaxLength(12)
        .map(text -> text.strip())
        .list()
        .ofSize(3)
        .filter(row -> !row.get(0).isEmpty())
        .list()
        .ofMinSize(1)
        .ofMaxSize(8);
  }

  @Property(seed = "31")
  void readsWhateverFastCsvWrites(@ForAll("tables") List<List<String>> table) throws IOException {
    Path file = Files.createTempFile("rows", ".csv");
    List<List<String>> read = new ArrayList<>();
    try {
      try (CsvWriter writer = CsvWriter.builder().build(file)) {
        table.forEach(writer::writeRecord);
      }
      try (Rows rows = Forms.sheets(file, null, ',').get(0).open()) {
        for (RawRow row = rows.next(); row != null; row = rows.next()) {
          read.add(row.texts());
        }
      }
    } finally {
      Files.delete(file);
    }
    assertThat(read).isEqualTo(table);
  }
}
