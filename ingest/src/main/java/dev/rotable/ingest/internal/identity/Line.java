package dev.rotable.ingest.internal.identity;

import static java.util.Comparator.comparingInt;
import static java.util.Comparator.naturalOrder;
import static java.util.Comparator.nullsFirst;
import static java.util.Objects.requireNonNull;

import dev.rotable.ingest.cleanse.internal.Spellings;
import dev.rotable.schemas.RecordKind;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Rows that revise one another, and what they say together. */
final class Line {
  /** A dated revision is later than one that is not. Equal times must not go by arrival. */
  private static final Comparator<Row> AMONG_IDS =
      Comparator.comparing(Row::updatedAt, nullsFirst(naturalOrder()))
          .thenComparing(row -> row.updatedAt() != null && row.isMessage())
          .thenComparing(
              (a, b) ->
                  a.updatedAt() == null || a.isMessage()
                      ? 0
                      : comparingInt(Row::fieldsSet).thenComparingLong(Row::content).compare(a, b))
          .thenComparing(Row.BY_LOAD);

  private static final Comparator<Row> BY_UPDATE =
      Comparator.comparing(Row::updatedAt, nullsFirst(naturalOrder())).thenComparing(Row.BY_LOAD);

  /** What people write where they have no serial number. */
  private static final Pattern NO_SERIAL = Pattern.compile("[0X?. -]*|NS?N|NOSN|TB[AD]");

  private final RecordKind kind;
  private final Context context;
  private final Set<Long> extracts = new HashSet<>(2);
  private List<Row> rows = List.of();
  private Account account;
  private @Nullable Row lead;
  private @Nullable String part;
  private boolean hasSerial;

  Line(List<Row> rows, Context context) {
    this.kind = rows.get(0).kind();
    this.context = context;
    account = new Account(kind, context);
    add(rows);
  }

  /** Takes in more revisions. */
  void add(List<Row> more) {
    List<Row> all = inOrder(Stream.concat(rows.stream(), more.stream()).toList());
    boolean areLater = all.subList(0, rows.size()).equals(rows);
    if (!areLater) {
      account = new Account(kind, context);
    }
    all.subList(areLater ? rows.size() : 0, all.size()).forEach(account::add);
    more.forEach(row -> extracts.add(row.extract()));
    rows = all;
    lead = null;
    part =
        get("part_number") instanceof String number ? Spellings.part(number) : (String) get("niin");
    hasSerial =
        account.get("serial_number") instanceof String serial
            && !NO_SERIAL.matcher(serial).matches();
  }

  /** The oldest first. Rows with an id keep their own order among any that have none. */
  static List<Row> inOrder(List<Row> rows) {
    if (rows.size() == 1) {
      return rows;
    }
    boolean areDated = rows.stream().allMatch(row -> row.updatedAt() != null);
    Iterator<Row> withId = rows.stream().filter(Row::goesById).sorted(AMONG_IDS).iterator();
    List<Row> ordered = new ArrayList<>(rows);
    ordered.sort(areDated ? BY_UPDATE : Row.BY_LOAD);
    ordered.replaceAll(row -> row.goesById() ? withId.next() : row);
    return ordered;
  }

  RecordKind kind() {
    return kind;
  }

  /** The oldest first. */
  List<Row> rows() {
    return rows;
  }

  Row latest() {
    return rows.get(rows.size() - 1);
  }

  /**
   * The row that stands for it: the first to say all that is known, so that sending it again
   * changes nothing, and else the last to add anything. A list's line restates what holds now.
   */
  Row lead() {
    if (rows.size() == 1 || kind == RecordKind.CATALOG || kind == RecordKind.ALLOWANCE) {
      return latest();
    }
    if (lead == null) {
      lead =
          rows.stream()
              .filter(row -> Arrays.equals(Account.fieldsOf(row, context), account.fields()))
              .min(Row.BY_LOAD)
              .orElse(account.lastToChange());
    }
    return lead;
  }

  Account account() {
    return account;
  }

  Heading stated() {
    return account.stated();
  }

  @Nullable String id() {
    return account.id();
  }

  @Nullable String key() {
    return stated().key();
  }

  /** Null if it has no value there, or its kind has no such column. */
  @Nullable Object get(String column) {
    return !hasSerial && column.equals("serial_number") ? null : account.get(column);
  }

  /** The same, however it is written: 0042 and 42 are one serial number. */
  @Nullable Object plain(String column) {
    Object value = get(column);
    // Two spellings of an aircraft that are still apart here have been shown to be two.
    return value == null || column.equals("aircraft") ? value : Spellings.comparable(column, value);
  }

  boolean has(String column) {
    return get(column) != null;
  }

  double amount(String column) {
    return get(column) instanceof Number amount ? amount.doubleValue() : 0;
  }

  /** When it happened. The kinds that are lists have no such time. */
  LocalDateTime time() {
    String column =
        kind == RecordKind.MAF
            ? "received_at"
            : kind == RecordKind.FLIGHT ? "departed_at" : "ordered_at";
    return (LocalDateTime) requireNonNull(get(column));
  }

  LocalDate day() {
    return time().toLocalDate();
  }

  /** Midnight is how a date without a time is read. */
  boolean hasTimeOfDay() {
    return !time().toLocalTime().equals(LocalTime.MIDNIGHT);
  }

  long daysFrom(Line other) {
    return Math.abs(ChronoUnit.DAYS.between(day(), other.day()));
  }

  /** Its part number however it is punctuated, or else its NIIN. */
  @Nullable String part() {
    return part;
  }

  boolean hasSamePart(Line other) {
    return (part() != null && part().equals(other.part())) || hasSame(other, "niin");
  }

  /** Whether both name a part in the same way, and those differ. */
  boolean hasOtherPart(Line other) {
    return !hasSamePart(other)
        && Stream.of("part_number", "niin").anyMatch(column -> has(column) && other.has(column));
  }

  /** Whether both have a value in the column, and it is the same. */
  boolean hasSame(Line other, String column) {
    return has(column) && Objects.equals(plain(column), other.plain(column));
  }

  /** Whether none of the columns has two different values. */
  boolean agrees(Line other, String... columns) {
    for (String column : columns) {
      if (has(column) && other.has(column) && !hasSame(other, column)) {
        return false;
      }
    }
    return true;
  }

  /** In how many columns both have a value, and those are equal, or are not. */
  int count(Line other, boolean areEqual) {
    @Nullable Object[] own = account.fields();
    @Nullable Object[] others = other.account.fields();
    int count = 0;
    for (int i = 0; i < own.length; i++) {
      count += own[i] != null && others[i] != null && own[i].equals(others[i]) == areEqual ? 1 : 0;
    }
    return count;
  }

  /** Equal for lines that say the same in every column. */
  List<@Nullable Object> content() {
    return Arrays.asList(account.fields().clone());
  }

  /** Whether one file lists both, which shows that neither revises the other. */
  boolean sharesAFile(Line other) {
    return !Collections.disjoint(extracts, other.extracts);
  }

  /** Equal messages are like the like rows of one file. */
  boolean isTwinMessageOf(Line other) {
    return latest().isMessage()
        && other.latest().isMessage()
        && latest().values().equals(other.latest().values());
  }

  boolean isIn(long extract) {
    return extracts.contains(extract);
  }

  /** Whether their keys, or else their ids, say that they are different records. */
  boolean isNamedApart(Line other) {
    return stated().isKeyedLike(other.stated())
        ? !Objects.equals(key(), other.key())
        : id() != null && other.id() != null && !id().equals(other.id());
  }

  boolean hasSameKey(Line other) {
    return key() != null && key().equals(other.key());
  }
}
