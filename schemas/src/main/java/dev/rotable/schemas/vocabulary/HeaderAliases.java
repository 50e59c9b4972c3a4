package dev.rotable.schemas.vocabulary;

import dev.rotable.schemas.RecordKind;
import java.text.Normalizer;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The headers by which the columns of one kind of record are known. */
public final class HeaderAliases {
  /** Remarks that leave a column's meaning alone. Others, such as "(minutes)", do not. */
  private static final Pattern REMARK =
      Pattern.compile(
          "[(\\[]\\s*(h|hrs?|hours|decimal|hh?:mm|usd|(us?)?\\s?\\$|dollars|ea|each|utc|gmt|z|zulu"
              + "|local|julian|y+ddd|optional|required|[dmy]{1,4}([-/. ]?[dmy]{1,4}){2}[ hms:]*)"
              + "\\s*[)\\]]",
          Pattern.CASE_INSENSITIVE);

  private static final Map<RecordKind, HeaderAliases> STANDARD = load();

  private final Map<String, Match> byKey;

  /**
   * The column that a header stands for.
   *
   * @param rank lower for the header to prefer where several stand for the column
   */
  public record Match(String column, int rank) {}

  private HeaderAliases(Map<String, Match> byKey) {
    this.byKey = byKey;
  }

  public static HeaderAliases of(RecordKind kind) {
    return STANDARD.getOrDefault(kind, new HeaderAliases(Map.of()));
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

  private static Map<RecordKind, HeaderAliases> load() {
    List<List<String>> rows = DataFile.rows("header-aliases.txt");
    Map<RecordKind, HeaderAliases> aliases = new EnumMap<>(RecordKind.class);
    for (RecordKind kind : RecordKind.values()) {
      Map<String, Match> byKey = new HashMap<>();
      kind.schema().getFields().forEach(f -> byKey.put(key(f.name()), new Match(f.name(), 0)));
      for (List<String> row : rows) {
        if (DataFile.split(row.get(0), " ").contains(kind.label())) {
          DataFile.split(row.get(2), ",").stream()
              .flatMap(HeaderAliases::expand)
              .forEach(alias -> byKey.putIfAbsent(key(alias), new Match(row.get(1), byKey.size())));
        }
      }
      aliases.put(kind, new HeaderAliases(byKey));
    }
    return aliases;
  }

  private static Stream<String> expand(String pattern) {
    int open = pattern.indexOf('{');
    if (open < 0) {
      return Stream.of(pattern);
    }
    int close = pattern.indexOf('}', open);
    return DataFile.split(pattern.substring(open + 1, close), "/").stream()
        .flatMap(
            choice -> expand(pattern.substring(0, open) + choice + pattern.substring(close + 1)));
  }
}
