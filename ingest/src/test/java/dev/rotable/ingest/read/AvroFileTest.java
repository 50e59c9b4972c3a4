package dev.rotable.ingest.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rotable.schemas.avro.Maf;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.apache.avro.LogicalTypes;
import org.apache.avro.Schema;
import org.apache.avro.SchemaBuilder;
import org.apache.avro.file.CodecFactory;
import org.apache.avro.file.DataFileWriter;
import org.apache.avro.generic.GenericDatumWriter;
import org.apache.avro.generic.GenericRecord;
import org.apache.avro.generic.GenericRecordBuilder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AvroFileTest {
  @TempDir Path folder;

  private Path write(String codec, List<? extends GenericRecord> records) throws IOException {
    Path file = folder.resolve("records.avro");
    Schema schema = records.get(0).getSchema();
    var datums = new GenericDatumWriter<GenericRecord>(schema, new Maf().getSpecificData());
    try (var writer = new DataFileWriter<>(datums)) {
      writer.setCodec(CodecFactory.fromString(codec)).create(schema, file.toFile());
      for (GenericRecord record : records) {
        writer.append(record);
      }
    }
    return file;
  }

  @ParameterizedTest
  @ValueSource(strings = {"null", "deflate", "snappy", "zstandard", "bzip2"})
  void ownRecordsComeBackEqual(String codec) throws IOException {
    assertThat(Reading.of(write(codec, TextFormsTest.expected())).records())
        .isEqualTo(TextFormsTest.expected());
  }

  @Test
  void anotherSchemaIsReadThroughAliasesAndLogicalTypes() throws IOException {
    Schema schema =
        SchemaBuilder.record("Sortie")
            .fields()
            .name("LaunchDate")
            .type(LogicalTypes.date().addToSchema(Schema.create(Schema.Type.INT)))
            .noDefault()
            .name("TFT")
            .type(LogicalTypes.decimal(4, 2).addToSchema(Schema.create(Schema.Type.BYTES)))
            .noDefault()
            .requiredLong("Buno")
            .endRecord();
    GenericRecord sortie =
        new GenericRecordBuilder(schema)
            .set("LaunchDate", 19_727)
            .set("TFT", ByteBuffer.wrap(new byte[] {125}))
            .set("Buno", 161_850L)
            .build();
    Reading reading = Reading.of(write("null", List.of(sortie)));

    assertThat(reading.column("departed_at")).containsExactly("2024-01-05T00:00");
    assertThat(reading.column("flight_hours")).containsExactly("1.25");
    assertThat(reading.column("aircraft")).containsExactly("161850");
  }

  @Test
  void fileThatIsCutShortIsRefused() throws IOException {
    Path file = write("null", TextFormsTest.expected());
    byte[] whole = Files.readAllBytes(file);
    Files.write(file, Arrays.copyOf(whole, whole.length - 30));

    assertThatThrownBy(() -> Reading.of(file)).hasMessageContaining("the file is cut short");
  }
}
