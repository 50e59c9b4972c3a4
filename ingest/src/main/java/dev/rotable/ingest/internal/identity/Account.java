package dev.rotable.ingest.internal.identity;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.rotable.ingest.cleanse.internal.Stated;
import dev.rotable.schemas.RecordKind;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import org.apache.avro.Schema;
import org.jspecify.annotations.Nullable;

/**
 * The values that some revisions leave, when each is laid over those before it. A stated value
 * wins, and a blank erases nothing. Only a row with an id is the whole of its record: there a blank
 * does erase what that record said before, unless the row's file has no such column.
 */
final class Account {
  /** They hold 1 where the row gives nothing. */
  private static final Set<String> DEFAULTED = Set.of("quantity", "sorties");

  /** The files of one run are loaded microseconds apart, and no run is as quick as this. */
  private static final long MICROS_OF_A_RUN = 100_000;

  private final RecordKind kind;
  private final Context context;
  private final @Nullable Object[] fields;

  /** The row that gave each field its value. */
  private final @Nullable Row[] givers;

  /** The last row to give a field another value than it had. */
  private final @Nullable Row[] correctors;

  private Heading stated;
  private @Nullable String id;
  private @Nullable Row lastToChange;
  private Ruling.@Nullable Overruled overruled;

  Account(RecordKind kind, Context context) {
    this.kind = kind;
    this.context = context;
    stated = Heading.of(kind, Stated.NOTHING);
    fields = new Object[kind.schema().getFields().size()];
    givers = new Row[fields.length];
    correctors = new Row[fields.length];
  }

  /** A row's own values, with its credits, and its aircraft as that is usually spelt. */
  static @Nullable Object[] fieldsOf(Row row, Context context) {
    @Nullable Object[] fields = Value.array(row.kind(), row.values());
    row.credits().forEach(credit -> fields[credit.position()] = credit.get());
    Schema.Field aircraft = row.kind().schema().getField("aircraft");
    if (aircraft != null && fields[aircraft.pos()] instanceof String written) {
      fields[aircraft.pos()] = context.aircraft(written);
    }
    return fields;
  }

  void add(Row row) {
    @Nullable Object[] next = fieldsOf(row, context);
    if (lastToChange != null) {
      @Nullable Object[] own = next.clone();
      keepWhatIsNotStated(row, next);
      if (kind == RecordKind.MAF) {
        Row earlier = requireNonNullElse(giver("reason"), lastToChange);
        WorkDone.in(fields, stated, earlier)
            .then(WorkDone.in(own, row.stated(), row), isWhole(row, earlier), context)
            .writeTo(next);
      }
      for (int i = 0; i < next.length; i++) {
        boolean isGiven = next[i] != null && next[i].equals(own[i]);
        Row giver = givers[i];
        givers[i] = isGiven ? row : giver;
        if (fields[i] != null && !fields[i].equals("") && !fields[i].equals(next[i])) {
          correctors[i] = row;
          overruled =
              giver != null && isOlderExportOfOneRun(row, giver)
                  ? new Ruling.Overruled(
                      giver.origin().feed(), giver.origin().row(), row.origin().feed())
                  : null;
        }
      }
    } else {
      Arrays.fill(givers, row);
    }
    stated = lastToChange == null ? row.stated() : stated.then(row.stated());
    lastToChange = lastToChange != null && Arrays.equals(fields, next) ? lastToChange : row;
    id = row.id() != null ? row.id() : id;
    System.arraycopy(next, 0, fields, 0, next.length);
  }

  private void keepWhatIsNotStated(Row row, @Nullable Object[] next) {
    for (Schema.Field field : kind.schema().getFields()) {
      int i = field.pos();
      if (fields[i] == null || fields[i].equals(next[i])) {
        continue;
      }
      boolean isLacking = row.stated().lacks(field.name());
      boolean isBlank =
          next[i] == null || next[i].equals("") || (isLacking && DEFAULTED.contains(field.name()));
      if (isBlank && (isLacking || !isWhole(row, givers[i]))) {
        next[i] = fields[i];
      }
    }
    // A date alone does not take the time of day from the same date.
    for (int i = 0; i < next.length; i++) {
      if (fields[i] instanceof LocalDateTime time
          && time.truncatedTo(ChronoUnit.DAYS).equals(next[i])
          && !isWhole(row, givers[i])) {
        next[i] = time;
      }
    }
  }

  private boolean isOlderExportOfOneRun(Row row, Row before) {
    Known.Extent own = context.extent(row).orElse(null);
    return own != null
        && row.updatedAt() == null
        && row.origin().loadedAt() - before.origin().loadedAt() < MICROS_OF_A_RUN
        && context
            .extent(before)
            .filter(
                other -> !other.first().isBefore(own.first()) && other.last().isAfter(own.last()))
            .isPresent()
        && own.spansDays();
  }

  /** Present if its last correction looks like a step back. */
  Optional<Ruling> overruled() {
    return Optional.ofNullable(overruled);
  }

  /** A change feed's message, or a row with an id, is all that its record now holds. */
  private static boolean isWhole(Row row, @Nullable Row earlier) {
    return earlier != null && row.id() != null && earlier.id() != null;
  }

  /** The array is not to be changed. */
  @Nullable Object[] fields() {
    return fields;
  }

  @Nullable Object get(String column) {
    Schema.Field field = kind.schema().getField(column);
    // A MAF without a job holds an empty text there.
    return field == null || "".equals(fields[field.pos()]) ? null : fields[field.pos()];
  }

  /** The latest row that gave the column its value. */
  @Nullable Row giver(String column) {
    return givers[kind.schema().getField(column).pos()];
  }

  /** The last row that changed the column's value, if one did. */
  @Nullable Row corrector(String column) {
    return correctors[kind.schema().getField(column).pos()];
  }

  Heading stated() {
    return stated;
  }

  @Nullable String id() {
    return id;
  }

  Row lastToChange() {
    return requireNonNull(lastToChange);
  }
}
