package dev.rotable.ingest.internal.identity;

import static dev.rotable.ingest.parquet.Column.Type.DOUBLE;
import static dev.rotable.ingest.parquet.Column.Type.LONG;
import static dev.rotable.ingest.parquet.Column.Type.TEXT;
import static dev.rotable.ingest.parquet.Column.Type.TIME;
import static java.util.Objects.requireNonNull;

import com.google.common.base.Strings;
import dev.rotable.ingest.cleanse.internal.Negative;
import dev.rotable.ingest.cleanse.internal.RecordId;
import dev.rotable.ingest.cleanse.internal.Spellings;
import dev.rotable.ingest.cleanse.internal.Stated;
import dev.rotable.ingest.log.Fingerprint;
import dev.rotable.ingest.log.Segment;
import dev.rotable.ingest.log.SegmentReader;
import dev.rotable.ingest.parquet.Column;
import dev.rotable.ingest.parquet.ParquetIn;
import dev.rotable.schemas.RecordKind;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.apache.avro.Schema;
import org.jspecify.annotations.Nullable;

/**
 * The few columns of a row that say where to look for others of its event. A whole log can be
 * glanced through before its job starts.
 */
public final class Glance {
  /** The log's columns that a glance reads. A kind may lack any of them. */
  private enum Seen {
    FEED(LONG),
    EXTRACT(LONG),
    FINGERPRINT(LONG),
    NOTES(TEXT),
    MESSAGE_KEY(TEXT),
    ROW_KEY(TEXT),
    STATED_KEY(TEXT),
    MCN(TEXT),
    FLIGHT_ID(TEXT),
    DOCUMENT_NUMBER(TEXT),
    JCN(TEXT),
    AIRCRAFT(TEXT),
    AIRCRAFT_TYPE(TEXT),
    PART_NUMBER(TEXT),
    NIIN(TEXT),
    REASON(TEXT),
    FLIGHT_HOURS(DOUBLE),
    RECEIVED_AT(TIME),
    DEPARTED_AT(TIME),
    ORDERED_AT(TIME),
    INSTALLED_AT(TIME);

    final String label = name().toLowerCase(Locale.ROOT);
    final Column.Type type;

    Seen(Column.Type type) {
      this.type = type;
    }
  }

  private static final List<Column> COLUMNS =
      Arrays.stream(Seen.values()).map(seen -> new Column(seen.label, seen.type)).toList();

  private final RecordKind kind;
  private final @Nullable Object[] cells;
  private final @Nullable String ownId;

  private Glance(RecordKind kind, @Nullable Object[] cells, @Nullable String ownId) {
    this.kind = kind;
    this.cells = cells;
    this.ownId = ownId;
  }

  /** Hands over each row of a segment in turn. A glance is valid only until the next. */
  public static void through(Path folder, Segment segment, Consumer<Glance> out)
      throws IOException {
    RecordKind kind = RecordKind.valueOf(segment.table().name());
    int id = RecordId.column(kind).map(name -> COLUMNS.indexOf(new Column(name, TEXT))).orElse(-1);
    ParquetIn.read(
        folder.resolve(segment.file()),
        COLUMNS,
        cells -> out.accept(new Glance(kind, cells, id < 0 ? null : (String) cells[id])));
  }

  @SuppressWarnings("EnumOrdinal") // The cells are in the order of the constants.
  static Glance of(RecordKind kind, SegmentReader.Logged row) {
    @Nullable Object[] cells = new Object[COLUMNS.size()];
    for (Seen seen : Seen.values()) {
      Schema.Field field = kind.schema().getField(seen.label);
      cells[seen.ordinal()] =
          switch (seen) {
            case FEED -> row.origin().feed();
            case EXTRACT -> row.extract();
            case MESSAGE_KEY -> row.messageKey();
            case FINGERPRINT -> row.fingerprint();
            case NOTES -> row.notes();
            case ROW_KEY -> row.rowKey();
            case STATED_KEY -> row.stated().key();
            default -> field == null ? null : row.record().get(field.pos());
          };
    }
    return new Glance(kind, cells, RecordId.of(row.record()));
  }

  /** The record's own id, or else the key of a change feed's row; null if it has neither. */
  @Nullable String id() {
    return ownId != null ? Spellings.number(ownId) : text(Seen.ROW_KEY);
  }

  /**
   * Equal for all rows that may be of one event, as long as they fill the same {@link #shape}. Rows
   * of other shapes meet later, by their date.
   */
  public String group() {
    String key = text(Seen.STATED_KEY);
    if (key != null) {
      return "key " + key;
    }
    if (id() != null && (kind != RecordKind.INSTALLATION || ownId == null)) {
      return "id " + id();
    }
    String aircraft = aircraft() == null ? null : Spellings.unpadded(aircraft());
    String number = text(Seen.PART_NUMBER);
    String part = number == null ? text(Seen.NIIN) : Spellings.part(number);
    return switch (kind) {
      case MAF ->
          hasJob()
              ? "job " + Spellings.number(requireNonNull(text(Seen.JCN)))
              : Fingerprint.textOf(aircraft, part, aircraft == null && part == null ? month() : "");
      case FLIGHT -> Fingerprint.textOf(aircraft, month());
      case SUPPLY -> Fingerprint.textOf(part, requireNonNull(time()).toLocalDate());
      case INSTALLATION -> Fingerprint.textOf(aircraft, part, get(Seen.INSTALLED_AT));
      case CATALOG, ALLOWANCE -> "content " + get(Seen.FINGERPRINT);
    };
  }

  /** Which of the things that a {@link #group} goes by the row has. */
  Shape shape() {
    String key = text(Seen.STATED_KEY);
    if (key != null || id() != null) {
      return key == null ? Shape.BY_ID : new Shape(Stated.names(key), 0);
    }
    if (kind == RecordKind.MAF && hasJob()) {
      return Shape.BY_JOB;
    }
    int part = text(Seen.PART_NUMBER) != null ? 4 : text(Seen.NIIN) != null ? 8 : 0;
    return new Shape(null, (aircraft() != null ? 2 : 0) + part);
  }

  /** The columns of a key, or else a bit for each of job, aircraft, part number and NIIN. */
  record Shape(@Nullable String key, int filled) {
    static final Shape BY_ID = new Shape(null, -1);
    static final Shape BY_JOB = new Shape(null, 1);
  }

  /** When it happened; null for the kinds that are lists. */
  @Nullable LocalDateTime time() {
    return (LocalDateTime)
        switch (kind) {
          case MAF -> get(Seen.RECEIVED_AT);
          case FLIGHT -> get(Seen.DEPARTED_AT);
          case SUPPLY -> get(Seen.ORDERED_AT);
          case CATALOG, ALLOWANCE, INSTALLATION -> null;
        };
  }

  /** Whether the row needs a ruling even if no other shares its group. */
  public boolean mayBeCredit() {
    String notes = text(Seen.NOTES);
    return kind == RecordKind.MAF
        && (id() == null || text(Seen.STATED_KEY) != null)
        && notes != null
        && notes.contains(Negative.PROBLEM);
  }

  RecordKind kind() {
    return kind;
  }

  public long feed() {
    return (Long) requireNonNull(get(Seen.FEED));
  }

  long extract() {
    return (Long) requireNonNull(get(Seen.EXTRACT));
  }

  boolean isMessage() {
    return get(Seen.MESSAGE_KEY) != null;
  }

  @Nullable String aircraft() {
    return text(Seen.AIRCRAFT);
  }

  @Nullable String aircraftType() {
    return text(Seen.AIRCRAFT_TYPE);
  }

  @Nullable String reason() {
    return text(Seen.REASON);
  }

  /** Whether it gives one aircraft more hours than a day has. */
  boolean exceedsADay() {
    return aircraft() != null && get(Seen.FLIGHT_HOURS) instanceof Double hours && hours > 24;
  }

  private YearMonth month() {
    return YearMonth.from(requireNonNull(time()));
  }

  private boolean hasJob() {
    return !Strings.isNullOrEmpty(text(Seen.JCN));
  }

  private @Nullable String text(Seen column) {
    return (String) get(column);
  }

  @SuppressWarnings("EnumOrdinal") // The cells are in the order of the constants.
  private @Nullable Object get(Seen column) {
    return cells[column.ordinal()];
  }
}
