package dev.rotable.schemas.internal;

import dev.rotable.schemas.RecordKind;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.apache.avro.Schema;

/**
 * Every version that a record's schema has had. A single-object message names its schema only by a
 * fingerprint, and producers built against an earlier release go on sending theirs.
 */
public final class SchemaVersions {
  /** The kinds that the first release had. */
  public static final Set<RecordKind> FIRST_KINDS =
      Collections.unmodifiableSet(EnumSet.range(RecordKind.MAF, RecordKind.ALLOWANCE));

  private SchemaVersions() {}

  /** The versions of the record with this simple name, from the first to the current one. */
  public static List<Schema> named(String record) {
    List<Schema> versions = new ArrayList<>();
    while (true) {
      String file = record + "-" + (versions.size() + 1) + ".avsc";
      try (InputStream in = SchemaVersions.class.getResourceAsStream(file)) {
        if (in == null) {
          return versions;
        }
        versions.add(new Schema.Parser().parse(in));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  /** How many fields the first version had. Those added since follow them, and say so. */
  public static int originalFields(Schema record) {
    List<Schema.Field> fields = record.getFields();
    int count = fields.size();
    while (fields.get(count - 1).propsContainsKey("since")) {
      count--;
    }
    return count;
  }
}
