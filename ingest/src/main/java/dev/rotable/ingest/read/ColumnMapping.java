package dev.rotable.ingest.read;

import com.google.common.primitives.Ints;
import dev.rotable.ingest.cleanse.Columns;
import dev.rotable.ingest.cleanse.internal.RecordId;
import dev.rotable.ingest.read.internal.FileRule;
import dev.rotable.schemas.RecordKind;
import dev.rotable.schemas.internal.SchemaVersions;
import dev.rotable.schemas.vocabulary.HeaderAliases;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Where the columns of one kind of record stand among a file's headers. */
final class ColumnMapping {
  private static final int[] NOWHERE = {};
  private static final Pattern MINUTES = Pattern.compile(".*(minutes|mins|min)|minutes.*");

  /** They tell the rows of one event apart, and say nothing of what kind of record a file holds. */
  private static final Set<String> DETAILS = Set.of("position", "craft", "line");

  private final RecordKind kind;
  private final List<String> headers;
  private final List<String> columns;
  private final FileRule rule;

  /** The indexes of each column's headers. Only a date or a reason has more than one. */
  private final int[][] sources;

  private final boolean givesMinutes;
  private List<int[]> spareDates = List.of();

  private boolean usesLaterHeaders;
  private LogHeaders.@Nullable Deed deed;

  ColumnMapping(RecordKind kind, List<String> headers, HeaderAliases aliases, FileRule rule) {
    this.kind = kind;
    this.headers = headers;
    this.rule = rule;
    columns = Columns.of(kind);
    sources = new int[columns.size()][];
    Arrays.fill(sources, NOWHERE);
    rule.columns().forEach(this::placeByRule);
    placeByAliases(aliases);
    joinDateParts();
    givesMinutes =
        headerOf("flight_hours")
            .filter(header -> MINUTES.matcher(HeaderAliases.key(header)).matches())
            .isPresent();
  }

  /** The mapping for a removal log, a fault report or a list of work orders. */
  static ColumnMapping ofLog(List<String> headers, ReadSettings settings) {
    var log = new ColumnMapping(RecordKind.MAF, headers, settings.logAliases(), settings.rule());
    // A Navy form has both a date of receipt and an action, under whatever headers.
    boolean hasJcn =
        new ColumnMapping(RecordKind.MAF, headers, settings.aliases(RecordKind.MAF), FileRule.NONE)
            .headerOf("jcn")
            .filter(header -> HeaderAliases.key(header).matches("jcn.*|jobcontrol.*"))
            .isPresent();
    for (String other : hasJcn ? List.<String>of() : List.of("in_work_at", "completed_at")) {
      if (!log.has("received_at")) {
        log.place("received_at", log.sources(other));
      }
    }
    if (!log.has("action_taken")) {
      log.deed = LogHeaders.deed(log);
    }
    // A blank date of removal or of failure means that there was none.
    if (!LogHeaders.isDatedByDeed(log)) {
      log.dateByWork(settings);
    }
    if (log.deed == LogHeaders.Deed.REMOVAL
        && !log.has("nomenclature")
        && !log.rule.columns().containsKey("discrepancy")
        && log.headerOf("discrepancy").filter("description"::equalsIgnoreCase).isPresent()) {
      log.place("nomenclature", log.sources("discrepancy"));
      log.place("discrepancy", NOWHERE);
    }
    log.usesLaterHeaders = true;
    return log;
  }

  /**
   * Puts the dates of the work before the one on which the row was typed in. Work that has not
   * begun has none, so there that one still serves.
   */
  private void dateByWork(ReadSettings settings) {
    int[] entry =
        IntStream.range(0, headers.size())
            .filter(index -> LogHeaders.isEntryDate(headers.get(index), settings))
            .limit(1)
            .toArray();
    if (entry.length == 0 || rule.columns().containsKey("received_at")) {
      return;
    }
    int[] own = sources("received_at");
    boolean isEntry = own.length == 1 && LogHeaders.isEntryDate(headers.get(own[0]), settings);
    List<int[]> dates =
        Stream.of(
                isEntry ? DateParts.among(headers) : own,
                sources("in_work_at"),
                sources("completed_at"),
                isEntry ? own : entry)
            .filter(indexes -> indexes.length > 0)
            .toList();
    place("received_at", dates.get(0));
    spareDates = dates.subList(1, dates.size());
  }

  /** The index of a header that the settings name, or -1. */
  static int indexOf(List<String> headers, String header) {
    int exact = headers.indexOf(header);
    String key = HeaderAliases.key(header);
    for (int i = 0; exact < 0 && !key.isEmpty() && i < headers.size(); i++) {
      if (HeaderAliases.key(headers.get(i)).equals(key)) {
        return i;
      }
    }
    return exact;
  }

  private void placeByRule(String column, List<String> names) {
    if (columns.contains(column)) {
      int[] found = names.stream().mapToInt(n -> indexOf(headers, n)).filter(i -> i >= 0).toArray();
      if (Columns.type(column) == Columns.Type.TIME) {
        place(column, DateParts.inOrder(found, headers));
      } else {
        place(column, column.equals("reason") || found.length == 0 ? found : new int[] {found[0]});
      }
    }
  }

  private void placeByAliases(HeaderAliases aliases) {
    int[] ranks = new int[columns.size()];
    for (int index = 0; index < headers.size(); index++) {
      HeaderAliases.Match match = aliases.match(headers.get(index)).orElse(null);
      if (match == null || rule.columns().containsKey(match.column()) || isTakenByRule(index)) {
        continue;
      }
      int column = columns.indexOf(match.column());
      if (match.column().equals("reason")) {
        sources[column] = Ints.concat(sources[column], new int[] {index});
      } else if (sources[column].length == 0 || match.rank() < ranks[column]) {
        sources[column] = new int[] {index};
        ranks[column] = match.rank();
      }
    }
    for (int rank : ranks) {
      usesLaterHeaders |= new HeaderAliases.Match("", rank).isOfOtherFleets();
    }
  }

  private boolean isTakenByRule(int index) {
    return rule.columns().keySet().stream().anyMatch(c -> Ints.contains(sources(c), index));
  }

  /** A header "Month" is a date, unless a year stands beside it. */
  private void joinDateParts() {
    String date =
        switch (kind) {
          case MAF -> "received_at";
          case FLIGHT -> "departed_at";
          case SUPPLY -> "ordered_at";
          case CATALOG, ALLOWANCE, INSTALLATION -> null;
        };
    if (date != null && !rule.columns().containsKey(date)) {
      int[] parts = DateParts.among(headers);
      if (parts.length > 0 && (!has(date) || Ints.contains(parts, sources(date)[0]))) {
        place(date, parts);
        usesLaterHeaders = true;
      }
    }
  }

  private void place(String column, int[] indexes) {
    sources[columns.indexOf(column)] = indexes;
  }

  private int[] sources(String column) {
    return columns.contains(column) ? sources[columns.indexOf(column)] : NOWHERE;
  }

  RecordKind kind() {
    return kind;
  }

  List<String> headers() {
    return headers;
  }

  /** What the headers alone say was done, in a log that has no column for it. */
  Optional<LogHeaders.Deed> deed() {
    return Optional.ofNullable(deed);
  }

  /** Whether a header is read that the first release would have ignored. */
  boolean usesLaterHeaders() {
    return usesLaterHeaders;
  }

  /** The indexes of the headers of each date to fall back on where received_at is blank. */
  List<int[]> spareDates() {
    return spareDates;
  }

  boolean givesMinutes() {
    return givesMinutes;
  }

  /** The number of columns found that say something of the kind. */
  int size() {
    return (int)
        IntStream.range(0, sources.length)
            .filter(i -> sources[i].length > 0 && !DETAILS.contains(columns.get(i)))
            .count();
  }

  /** Whether the columns found say more than when and where, which rows of any kind may. */
  boolean showsKind() {
    long general =
        Stream.of("received_at", "departed_at", "site", "aircraft", "aircraft_type")
            .filter(column -> sources(column).length > 0)
            .count();
    return size() >= 2 && size() > general;
  }

  /** The same without columns added to the kind later, which must not change a file's kind. */
  int originalSize() {
    int original = SchemaVersions.originalFields(kind.schema());
    return (int) Arrays.stream(sources, 0, original).filter(indexes -> indexes.length > 0).count();
  }

  /** Whether a header or a constant gives the column. */
  boolean has(String column) {
    return sources(column).length > 0 || rule.constants().containsKey(column);
  }

  /** Whether these are the headers of a Navy form, with a JCN, an action and a date. */
  boolean isNavyForm() {
    return has("jcn") && has("action_taken") && has("received_at");
  }

  boolean isComplete() {
    return missing().isEmpty();
  }

  /** The unmet requirements, each as the columns that would meet it. */
  List<List<String>> missing() {
    if (has("deleted")
        && RecordId.column(kind).filter(this::has).isPresent()
        && size() == (has("updated_at") ? 3 : 2)) {
      return List.of(); // A list of deletions needs no more.
    }
    return Columns.required(kind).stream()
        .filter(choice -> choice.stream().noneMatch(this::has))
        .filter(choice -> deed == null || !choice.contains("action_taken"))
        .toList();
  }

  Optional<String> columnAt(int index) {
    for (int column = 0; column < sources.length; column++) {
      if (Ints.contains(sources[column], index)) {
        return Optional.of(columns.get(column));
      }
    }
    return Optional.empty();
  }

  Optional<String> headerOf(String column) {
    return headersOf(column).stream().findFirst();
  }

  List<String> headersOf(String column) {
    return Arrays.stream(sources(column)).mapToObj(headers::get).toList();
  }

  /** The headers that stand for no column. */
  List<String> ignored() {
    return headersWhere(Optional::isEmpty);
  }

  /** Those that may yet turn out to be a column: "Task" may hold "Replace" as well as a number. */
  List<String> unclaimed() {
    return headersWhere(
        column ->
            column.isEmpty()
                || (DETAILS.contains(column.get()) && !rule.columns().containsKey(column.get())));
  }

  private List<String> headersWhere(Predicate<Optional<String>> test) {
    return IntStream.range(0, headers.size())
        .filter(index -> test.test(columnAt(index)))
        .mapToObj(headers::get)
        .filter(header -> !header.isEmpty())
        .toList();
  }

  /** The indexes of the headers of the column at a position. The array is not to be changed. */
  int[] sourcesAt(int position) {
    return sources[position];
  }
}
