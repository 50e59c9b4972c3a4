package dev.rotable.schemas.internal;

import static org.apache.avro.SchemaNormalization.parsingFingerprint64;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rotable.schemas.RecordKind;
import dev.rotable.schemas.avro.Flight;
import java.io.IOException;
import java.time.LocalDateTime;
import java.util.List;
import org.apache.avro.Schema;
import org.apache.avro.generic.GenericData;
import org.apache.avro.generic.GenericRecord;
import org.apache.avro.generic.GenericRecordBuilder;
import org.apache.avro.message.BinaryMessageEncoder;
import org.apache.avro.util.ClassSecurityValidator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SchemaVersionsTest {
  @ParameterizedTest
  @EnumSource
  void currentSchemaIsKeptAsTheLastVersion(RecordKind kind) {
    String name = kind.schema().getName();
    List<Schema> versions = SchemaVersions.named(name);
    assertThat(versions.stream().map(version -> parsingFingerprint64(version)))
        .as("the versions; copy %s.avsc to %s-%d.avsc beside them", name, name, versions.size() + 1)
        .endsWith(parsingFingerprint64(kind.schema()));
  }

  /** The log's fingerprints go by position, and its older segments have no value to give. */
  @ParameterizedTest
  @EnumSource
  void fieldsAreOnlyAppendedAndThenOptionalAndMarkedWithTheirVersion(RecordKind kind) {
    List<Schema.Field> current = kind.schema().getFields();
    int number = 0;
    int earlier = 0;
    for (Schema version : SchemaVersions.named(kind.schema().getName())) {
      number++;
      assertThat(current.stream().map(Schema.Field::name))
          .startsWith(version.getFields().stream().map(Schema.Field::name).toArray(String[]::new));
      for (Schema.Field field : current.subList(earlier, version.getFields().size())) {
        assertThat(field.getObjectProp("since"))
            .as("\"since\" of " + field.name())
            .isEqualTo(number == 1 ? null : number);
        assertThat(number == 1 || field.schema().isNullable())
            .as(field.name() + " is optional")
            .isTrue();
      }
      earlier = version.getFields().size();
    }
  }

  @Test
  void generatedClassTakesTheArgumentsAndTheMessagesOfTheFirstVersion() throws IOException {
    ClassSecurityValidator.setGlobal(
        type -> type == Flight.class || ClassSecurityValidator.DEFAULT.isTrusted(type));
    Schema first = SchemaVersions.named("Flight").get(0);
    GenericRecord old =
        new GenericRecordBuilder(first).set("departed_at", 0L).set("flight_hours", 1.5).build();
    assertThat(
            Flight.fromByteBuffer(
                new BinaryMessageEncoder<GenericRecord>(GenericData.get(), first).encode(old)))
        .isEqualTo(
            new Flight(null, LocalDateTime.of(1970, 1, 1, 0, 0), null, null, null, 1.5, 1, null));
  }
}
