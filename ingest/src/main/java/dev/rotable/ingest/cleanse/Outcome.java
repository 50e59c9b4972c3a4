package dev.rotable.ingest.cleanse;

import java.util.List;
import org.apache.avro.specific.SpecificRecordBase;

/** What became of one row or message. */
public sealed interface Outcome {

  /** A usable record, with a note for each optional field that could not be used as written. */
  record Accepted(SpecificRecordBase record, List<FieldNote> notes) implements Outcome {}

  /** A row that cannot be used, with its text as it was read. */
  record Rejected(String reason, String raw) implements Outcome {}

  /** An optional field that was set aside or is suspect, with its value as written. */
  record FieldNote(String field, String value, String problem) {}
}
