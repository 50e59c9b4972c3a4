package dev.rotable.ingest.internal.identity;

import dev.rotable.ingest.flow.Key;
import dev.rotable.ingest.log.Origin;
import dev.rotable.schemas.RecordKind;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What was decided about some rows of the log. */
public sealed interface Ruling {

  /**
   * A record that counts.
   *
   * @param origin the row that stands for it
   * @param isAmended whether other rows gave it values that this row does not have
   */
  record Current(RecordKind kind, List<Value> values, boolean isAmended, Origin origin)
      implements Ruling {
    /** Its values in the order of its kind's columns. */
    public @Nullable Object[] fields() {
      return Value.array(kind, values);
    }
  }

  /** A row that is no record of its own, and the row of the record that it went into. */
  record Merged(RecordKind kind, long feed, long sourceRow, long intoFeed, long intoRow, Role role)
      implements Ruling {
    static Merged of(Row row, Row into, Role role) {
      return new Merged(
          row.kind(),
          row.origin().feed(),
          row.origin().row(),
          into.origin().feed(),
          into.origin().row(),
          role);
    }
  }

  /** A value that an older export changed, only because its file's name sorts later. */
  record Overruled(long feed, long sourceRow, long byFeed) implements Ruling {}

  /** What a merged row is to its record. */
  enum Role {
    /** An earlier or later account of the same thing. */
    REVISION,
    /** A part of it, whose hours and costs are added. */
    LINE,
    /** A total of hours that the record is among. */
    TOTAL
  }

  /**
   * Two rows that may or may not be one event.
   *
   * @param isCountedOnce whether they were taken for one
   * @param suggestedKey the columns of a key that would make them one, if any is safe
   */
  record Doubt(
      RecordKind kind,
      long feed,
      long sourceRow,
      long otherFeed,
      long otherRow,
      String reason,
      boolean isCountedOnce,
      @Nullable String suggestedKey)
      implements Ruling {

    static Doubt countedTwice(Line one, Line other, String reason, @Nullable String key) {
      return of(one.lead(), other.lead(), reason, false, key);
    }

    static Doubt countedOnce(Row one, Row other, String reason) {
      return of(one, other, reason, true, null);
    }

    static Doubt of(Row a, Row b, String reason, boolean isOnce, @Nullable String key) {
      Origin first = Row.LOAD_ORDER.compare(a.origin(), b.origin()) < 0 ? a.origin() : b.origin();
      Origin second = first.equals(a.origin()) ? b.origin() : a.origin();
      return new Doubt(
          a.kind(), first.feed(), first.row(), second.feed(), second.row(), reason, isOnce, key);
    }
  }

  /**
   * An event that has yet to meet the rows of other shapes.
   *
   * @param period its day; for a flight, the first of its month
   */
  record Unsettled(RecordKind kind, LocalDate period, List<List<Row>> lines) implements Ruling {
    public Key key() {
      return Key.of(kind, period);
    }
  }
}
