package dev.rotable.schemas.vocabulary;

import dev.rotable.schemas.RecordKind;
import dev.rotable.schemas.internal.DataFile;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;

/** The headers by which the columns of one kind of record are known. */
public final class HeaderAliases {
  /** Remarks that leave a column's meaning alone. Others, such as "(minutes)", do not. */
  private static final Pattern REMARK =
      Pattern.compile(
          "[(\\[]\\s*(h|hrs?|hours|fh|flight"
              + " hours|y/n|decimal|hh?:mm|usd|(us?)?\\s?\\$|dollars|ea|each|utc|gmt|z|zulu|local|julian|y+ddd|optional|required|[dmy]{1,4}([-/."
              + " ]?[dmy]{1,4}){2}[ hms:]*)\\s*[)\\]]",
          Pattern.CASE_INSENSITIVE);

  private static final int FIRST_FLEET_RANK = 100_000;

  private static final Map<RecordKind, HeaderAliases> STANDARD = new ConcurrentHashMap<>();
  private static final List<List<String>> NAVY_ROWS = DataFile.rows("header-aliases.txt");
  private static final List<List<String>> FLEET_ROWS = DataFile.rows("fleet-aliases.txt");
  private static final HeaderAliases LOGS = logs();

  private final Map<String, Match> byKey;

  /**
   * The column that a header stands for.
   *
   * @param rank lower for the header to prefer where several stand for the column
   */
  public record Match(String column, int rank) {
    /** Whether the header is that of an airline or a work-order system, rather than the Navy. */
    public boolean isOfOtherFleets() {
      return rank >= FIRST_FLEET_RANK;
    }
  }

  private HeaderAliases(Map<String, Match> byKey) {
    this.byKey = byKey;
  }

  public static HeaderAliases of(RecordKind kind) {
    return STANDARD.computeIfAbsent(kind, HeaderAliases::load);
  }

  /** Those of a MAF, and the plainer words of removal logs, fault reports and work orders. */
  public static HeaderAliases ofLogs() {
    return LOGS;
  }

  /** These aliases and the user's own, given as header to column, which take precedence. */
  public HeaderAliases with(Map<String, String> columnByHeader) {
    if (columnByHeader.isEmpty()) {
      return this;
    }
    Map<String, Match> extended = new HashMap<>(byKey);
    columnByHeader.forEach((header, column) -> extended.put(key(header), new Match(column, -1)));
    return new HeaderAliases(extended);
  }

  public Optional<Match> match(String header) {
    Match match = byKey.get(key(header));
    if (match == null && (header.indexOf('(') >= 0 || header.indexOf('[') >= 0)) {
      match = byKey.get(key(REMARK.matcher(header).replaceAll("")));
    }
    return Optional.ofNullable(match);
  }

  /** What remains of a header once case, accents, spacing and punctuation are set aside. */
  public static String key(String header) {
    var key = new StringBuilder(header.length());
    String plain = Normalizer.normalize(header, Normalizer.Form.NFKD).toLowerCase(Locale.ROOT);
    for (int i = 0; i < plain.length(); i++) {
      char c = plain.charAt(i);
      if (Character.isLetterOrDigit(c)) {
        key.append(c);
      } else if (c == '#' && !key.isEmpty()) {
        key.append("no");
      }
    }
    return key.toString();
  }

  private static HeaderAliases load(RecordKind kind) {
    Map<String, Match> byKey = new HashMap<>();
    kind.schema().getFields().forEach(f -> byKey.put(key(f.name()), new Match(f.name(), 0)));
    read(NAVY_ROWS, kind.label(), 1, byKey);
    read(FLEET_ROWS, kind.label(), FIRST_FLEET_RANK, byKey);
    return new HeaderAliases(byKey);
  }

  private static HeaderAliases logs() {
    Map<String, Match> byKey = new HashMap<>(of(RecordKind.MAF).byKey);
    Map<String, Match> plain = new HashMap<>();
    read(FLEET_ROWS, "log", 2 * FIRST_FLEET_RANK, plain);
    // "Maintenance type" is a code on a Navy form, and elsewhere says whether work was scheduled.
    byKey.putAll(plain);
    return new HeaderAliases(byKey);
  }

  private static void read(
      List<List<String>> rows, String kind, int firstRank, Map<String, Match> byKey) {
    for (List<String> row : rows) {
      if (DataFile.split(row.get(0), " ").contains(kind)) {
        for (String alias : DataFile.expanded(row.get(2))) {
          byKey.putIfAbsent(key(alias), new Match(row.get(1), firstRank + byKey.size()));
        }
      }
    }
  }
}
