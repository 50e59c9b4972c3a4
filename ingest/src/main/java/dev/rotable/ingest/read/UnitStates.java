package dev.rotable.ingest.read;

import dev.rotable.ingest.cleanse.value.Cell;
import dev.rotable.ingest.read.internal.FileRule;
import dev.rotable.schemas.internal.DataFile;
import dev.rotable.schemas.vocabulary.HeaderAliases;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the column of a list of units that says which of them are on an aircraft. */
final class UnitStates {
  private static final Pattern HEADER =
      Pattern.compile(".*(status|state|location|position|disposition).*");
  private static final List<String> FITTED = words("fitted");
  private static final List<String> SPARE = words("spare");

  private UnitStates() {}

  /** A filter that keeps the fitted units, and those without a status. */
  static FileRule filter(Sample sample) {
    for (String header : sample.headers()) {
      if (HEADER.matcher(HeaderAliases.key(header)).matches()) {
        List<Cell> values = sample.under(header);
        if (Sample.share(values, cell -> isAny(FITTED, cell) || isAny(SPARE, cell)) >= 0.5
            && values.stream().anyMatch(cell -> isAny(FITTED, cell))) {
          Stream<String> seen = values.stream().filter(c -> isAny(FITTED, c)).map(Cell::text);
          return FileRule.NONE.withOnly(
              header,
              Stream.of(seen, FITTED.stream(), Stream.of("")).flatMap(s -> s).distinct().toList());
        }
      }
    }
    return FileRule.NONE;
  }

  private static boolean isAny(List<String> words, Cell cell) {
    String key = HeaderAliases.key(cell.text());
    return words.stream().anyMatch(word -> word.replace(" ", "").equals(key));
  }

  private static List<String> words(String state) {
    return DataFile.rows("unit-states.txt").stream()
        .filter(row -> row.get(0).equals(state))
        .flatMap(row -> DataFile.expanded(row.get(1)).stream())
        .toList();
  }
}
