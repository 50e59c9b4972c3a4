package dev.rotable.ingest.cleanse;

import dev.rotable.ingest.cleanse.Outcome.FieldNote;
import dev.rotable.ingest.cleanse.internal.FlightLimit;
import dev.rotable.schemas.avro.Flight;
import dev.rotable.schemas.avro.Installation;
import dev.rotable.schemas.avro.Maf;
import dev.rotable.schemas.avro.Supply;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.List;
import java.util.function.UnaryOperator;
import org.apache.avro.specific.SpecificRecordBase;
import org.jspecify.annotations.Nullable;

/** Checks between the fields of one record. */
final class Consistency {

  private final UnaryOperator<String> written;
  private final List<FieldNote> notes;

  /**
   * Checks that report to {@code notes}.
   *
   * @param written gives a column's value as it was written
   */
  Consistency(UnaryOperator<String> written, List<FieldNote> notes) {
    this.written = written;
    this.notes = notes;
  }

  /**
   * Sets aside the optional fields that contradict the rest of the record.
   *
   * @return what makes the whole record unusable, or null if nothing does
   */
  @Nullable FieldNote enforce(SpecificRecordBase record) {
    if (record instanceof Maf maf) {
      LocalDateTime received = maf.getReceivedAt();
      maf.setInWorkAt(notBefore("in_work_at", maf.getInWorkAt(), "received_at", received));
      maf.setCompletedAt(notBefore("completed_at", maf.getCompletedAt(), "received_at", received));
      checkWork(maf);
    } else if (record instanceof Supply supply) {
      supply.setReceivedAt(
          notBefore("received_at", supply.getReceivedAt(), "ordered_at", supply.getOrderedAt()));
    } else if (record instanceof Installation installation) {
      return checkPeriod(installation);
    } else if (record instanceof Flight flight && FlightLimit.isExceededBy(flight)) {
      return new FieldNote("flight_hours", written.apply("flight_hours"), FlightLimit.PROBLEM);
    }
    return null;
  }

  /** Without one of its dates an installation would be open-ended, and gain hours it never flew. */
  private @Nullable FieldNote checkPeriod(Installation installation) {
    for (FieldNote note : notes) {
      if (isLostDate(note)) {
        return note;
      }
    }
    LocalDateTime installed = installation.getInstalledAt();
    LocalDateTime removed = installation.getRemovedAt();
    if (installed == null || removed == null || !removed.isBefore(installed)) {
      return null;
    }
    if (isDayOf(removed, installed)) {
      installation.setRemovedAt(installed);
      return null;
    }
    return new FieldNote("removed_at", written.apply("removed_at"), "is before installed_at");
  }

  /** Databases write "no date" as a word such as OPEN, as 1900-01-01, or as an end in 9999. */
  private static boolean isLostDate(FieldNote note) {
    boolean isEnd = note.field().equals("removed_at");
    return (isEnd || note.field().equals("installed_at"))
        && note.value().chars().anyMatch(c -> c >= '1' && c <= '9')
        && !note.problem().equals(FieldRule.TOO_EARLY)
        && !(isEnd && note.problem().equals(FieldRule.TOO_LATE));
  }

  private void checkWork(Maf maf) {
    LocalDateTime inWork = maf.getInWorkAt();
    LocalDateTime completed = maf.getCompletedAt();
    if (inWork == null || completed == null || !completed.isBefore(inWork)) {
      return;
    }
    if (isDayOf(completed, inWork)) {
      maf.setCompletedAt(inWork);
    } else {
      note("in_work_at", "is after completed_at");
      maf.setInWorkAt(null);
    }
  }

  /** A bare date on the day of the start is no contradiction: it is taken as the start. */
  private @Nullable LocalDateTime notBefore(
      String column, @Nullable LocalDateTime time, String startColumn, LocalDateTime start) {
    if (time == null || !time.isBefore(start)) {
      return time;
    }
    if (isDayOf(time, start)) {
      return start;
    }
    note(column, "is before " + startColumn);
    return null;
  }

  private static boolean isDayOf(LocalDateTime day, LocalDateTime time) {
    return day.toLocalTime().equals(LocalTime.MIDNIGHT)
        && day.toLocalDate().equals(time.toLocalDate());
  }

  private void note(String column, String problem) {
    notes.add(new FieldNote(column, written.apply(column), problem));
  }
}
