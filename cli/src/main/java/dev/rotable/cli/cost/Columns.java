package dev.rotable.cli.cost;

import dev.rotable.ingest.read.Table;
import dev.rotable.models.cost.Domain;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Checked cells of the tables that a scenario names. */
final class Columns {
  private Columns() {}

  static OptionalDouble optionalNumber(Table.Row row, String column, Domain domain) {
    return row.optionalNumber(column).isEmpty()
        ? OptionalDouble.empty()
        : OptionalDouble.of(number(row, column, domain));
  }

  static double number(Table.Row row, String column, Domain domain) {
    double value = row.number(column);
    if (!domain.contains(value)) {
      throw row.invalid(column + " is " + row.text(column) + " (must be " + domain.rule() + ")");
    }
    return value;
  }

  static <E extends Enum<E>> E choice(Table.Row row, String column, E fallback) {
    String text = row.optionalText(column).orElse(fallback.name());
    List<E> choices = List.of(fallback.getDeclaringClass().getEnumConstants());
    for (E choice : choices) {
      if (letters(choice.name()).equals(letters(text))) {
        return choice;
      }
    }
    String allowed = choices.stream().map(Columns::name).collect(Collectors.joining(", "));
    throw row.invalid(column + " is " + text + " (must be one of " + allowed + ")");
  }

  /** A blank input means "no such events", so a misspelt header must not pass unmentioned. */
  static void noteUnused(Path file, Table table, List<String> known, Consumer<String> notes) {
    Set<String> used = known.stream().map(Columns::letters).collect(Collectors.toSet());
    List<String> unused =
        table.headers().stream().filter(header -> !used.contains(letters(header))).toList();
    if (!unused.isEmpty()) {
      notes.accept(
          file
              + ": these columns are not inputs and were ignored: "
              + String.join(", ", unused)
              + ".");
    }
  }

  static String name(Enum<?> choice) {
    return choice.name().toLowerCase(Locale.ROOT);
  }

  private static String letters(String text) {
    return text.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]", "");
  }
}
