package dev.rotable.ingest.cleanse;

import dev.rotable.ingest.cleanse.internal.Stated;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import org.apache.avro.specific.SpecificRecordBase;
import org.jspecify.annotations.Nullable;

/** What became of one row or message. */
public sealed interface Outcome {
  /** Whether a filter kept the row out, with nothing wrong with it. */
  default boolean isLeftOut() {
    return false;
  }

  /** Whether the row was rejected for what it holds. */
  default boolean isFaulty() {
    return this instanceof Rejected && !isLeftOut();
  }

  /** A usable record, with a note for each optional field that could not be used as written. */
  record Accepted(SpecificRecordBase record, List<FieldNote> notes, Stated stated)
      implements Outcome {
    /** One that states nothing beyond its record. */
    public Accepted(SpecificRecordBase record, List<FieldNote> notes) {
      this(record, notes, Stated.NOTHING);
    }
  }

  /**
   * A row or message that withdraws a record.
   *
   * @param id null if only the key of the message names the record
   * @param updatedAt the revisions up to this time go; if null, those that were loaded before it
   * @param fields its cleansed values, as text
   */
  record Deleted(@Nullable String id, @Nullable LocalDateTime updatedAt, Map<String, String> fields)
      implements Outcome {}

  /** A row that cannot be used, with its text as it was read. */
  record Rejected(String reason, String raw) implements Outcome {
    /** The views know such a row by these words too. */
    private static final String LEFT_OUT = "left out: ";

    /** A row with nothing wrong with it, which a filter keeps out of the records. */
    public static Rejected leftOut(String why, String raw) {
      return new Rejected(LEFT_OUT + why, raw);
    }

    @Override
    public boolean isLeftOut() {
      return reason.startsWith(LEFT_OUT);
    }
  }

  /** An optional field that was set aside or is suspect, with its value as written. */
  record FieldNote(String field, String value, String problem) {}
}
