package dev.rotable.ingest.read;

import dev.rotable.ingest.cleanse.Outcome;
import dev.rotable.ingest.cleanse.internal.Stated;
import dev.rotable.ingest.cleanse.value.Cell;
import dev.rotable.ingest.cleanse.value.DecimalMark;
import dev.rotable.ingest.cleanse.value.Notation;
import dev.rotable.ingest.read.form.AvroRow;
import dev.rotable.ingest.read.form.JsonRow;
import dev.rotable.ingest.read.form.RawRow;
import dev.rotable.schemas.RecordKind;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.apache.avro.generic.GenericRecord;
import org.jspecify.annotations.Nullable;

/**
 * Cleanses single messages by the aliases and rules of JSON Lines and Avro files. Whatever a
 * message holds, the result is an outcome and never an exception. Not thread-safe.
 *
 * <p>A message has no column around it to judge by, so a date such as 03/04/24 needs the settings,
 * and the decimal mark is a point unless they say otherwise.
 */
public final class MessageCleanser {
  private final RowReading reading;

  public MessageCleanser(RecordKind kind, ReadSettings settings) {
    Notation set = settings.notation();
    var notation =
        new Notation(
            set.dateOrder(),
            set.julianDecade(),
            Objects.requireNonNullElse(set.decimalMark(), DecimalMark.POINT));
    Function<String, Notation> notations = column -> notation;
    reading =
        new RowReading(
            new Mappings(kind, List.of(), settings),
            new Conversions(kind, settings, notations, true),
            notations);
  }

  /** Cleanses one JSON object in UTF-8. */
  public Outcome fromJson(byte @Nullable [] message) {
    return message == null || message.length == 0
        ? new Outcome.Rejected("the message is empty", "")
        : cleanse(JsonRow.of(message));
  }

  /** Cleanses a record of any schema. One that is already cleansed comes back equal. */
  public Outcome fromAvro(GenericRecord message) {
    return cleanse(AvroRow.of(1, message));
  }

  /**
   * Cleanses a JSON object whose writer may give a date as a bare number.
   *
   * @param times the text of a date or time for such a number; null to leave the number as it is
   */
  public Outcome fromJson(byte[] message, Function<String, @Nullable String> times) {
    return cleanse(withTimes(JsonRow.of(message), times));
  }

  /** The id of the record that a JSON object describes, however little else it holds. */
  public @Nullable String idIn(byte[] json, Function<String, @Nullable String> times) {
    RawRow row = JsonRow.of(json);
    return row.names().isEmpty() ? null : reading.id(withTimes(row, times));
  }

  private RawRow withTimes(RawRow row, Function<String, @Nullable String> times) {
    List<Cell> cells = new ArrayList<>(row.cells());
    for (int i = 0; i < cells.size(); i++) {
      String time =
          cells.get(i).isNumber() && reading.isTime(row, i)
              ? times.apply(cells.get(i).text())
              : null;
      if (time != null) {
        cells.set(i, Cell.of(time));
      }
    }
    return new RawRow(row.number(), row.names(), cells, row.raw(), row.fault(), row.doubt());
  }

  private Outcome cleanse(RawRow row) {
    String fault = row.fault();
    Outcome outcome =
        fault != null ? new Outcome.Rejected(fault, row.raw().get()) : reading.of(row, null);
    // Producers leave out a field that is empty, so a message is taken to have every column.
    return outcome instanceof Outcome.Accepted whole
        ? new Outcome.Accepted(
            whole.record(), whole.notes(), new Stated(whole.stated().key(), null))
        : outcome;
  }
}
