package dev.rotable.cli.match;

import dev.rotable.cli.read.OwnTable;
import dev.rotable.ingest.cleanse.value.Spelling;
import dev.rotable.ingest.match.Decision;
import dev.rotable.ingest.read.Table;
import dev.rotable.schemas.InvalidInputException;
import dev.rotable.schemas.id.Cage;
import dev.rotable.schemas.id.Niin;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the analyst's decisions, and refuses those that contradict one another. */
final class DecisionsReader {
  private record Subject(String partNumber, @Nullable String cage) {}

  private record Written(Decision decision, Table.Row row) {}

  private final Map<Subject, Written> decided = new LinkedHashMap<>();

  private DecisionsReader() {}

  static List<Decision> read(List<Path> files) {
    DecisionsReader reader = new DecisionsReader();
    files.forEach(reader::add);
    reader.decided.values().forEach(reader::refuseCircle);
    return reader.decided.values().stream().map(Written::decision).toList();
  }

  private void add(Path file) {
    Table table = OwnTable.read(file);
    table.require("part_number");
    if (Stream.of("niin", "same_as", "keep_apart").noneMatch(table::has)) {
      throw new InvalidInputException(
          file
              + ": needs a column niin, same_as or keep_apart. Headers found: "
              + String.join(", ", table.headers())
              + ".");
    }
    for (Table.Row row : table.rows()) {
      decision(row, file.getFileName() + " row " + row.line())
          .ifPresent(decision -> add(decision, row));
    }
  }

  private void add(Decision decision, Table.Row row) {
    Written earlier =
        decided.putIfAbsent(
            new Subject(decision.partNumber(), decision.cage()), new Written(decision, row));
    if (earlier != null
        && !(Objects.equals(earlier.decision.niin(), decision.niin())
            && Objects.equals(earlier.decision.sameAs(), decision.sameAs()))) {
      throw row.invalid(
          decision.partNumber()
              + " is decided otherwise in "
              + earlier.row.invalid("keep one of the two.").getMessage());
    }
  }

  /** Empty for a row that is not decided yet. */
  private static Optional<Decision> decision(Table.Row row, String origin) {
    String niin = identifier(row, "niin", Niin::parse, "a NIIN or stock number");
    String sameAs = row.optionalText("same_as").map(Spelling::identifier).orElse(null);
    boolean apart = row.optionalBool("keep_apart").orElse(false);
    int answers = (niin == null ? 0 : 1) + (sameAs == null ? 0 : 1) + (apart ? 1 : 0);
    if (answers > 1) {
      throw row.invalid("give only one of niin, same_as and keep_apart.");
    }
    if (answers == 0) {
      return Optional.empty();
    }
    String number = Spelling.identifier(row.text("part_number"));
    String cage = identifier(row, "cage", Cage::parse, "a CAGE code of five characters");
    return Optional.of(
        new Decision(number, cage, niin, number.equals(sameAs) ? null : sameAs, origin));
  }

  private static @Nullable String identifier(
      Table.Row row, String column, Function<String, Optional<String>> parser, String kind) {
    return row.optionalText(column)
        .map(
            text ->
                parser
                    .apply(Spelling.withoutZeroFraction(Spelling.identifier(text)))
                    .orElseThrow(
                        () -> row.invalid(column + " \"" + text + "\" is not " + kind + ".")))
        .orElse(null);
  }

  private void refuseCircle(Written start) {
    Set<Decision> seen = new HashSet<>();
    Written step = start;
    while (step != null && step.decision.sameAs() != null) {
      if (!seen.add(step.decision)) {
        throw step.row.invalid(
            "same_as leads in a circle back to " + step.decision.partNumber() + ".");
      }
      String next = step.decision.sameAs();
      step =
          decided.getOrDefault(
              new Subject(next, step.decision.cage()), decided.get(new Subject(next, null)));
    }
  }
}
