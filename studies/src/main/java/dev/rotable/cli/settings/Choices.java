package dev.rotable.cli.settings;

import static java.util.stream.Collectors.joining;

import dev.rotable.cli.output.Words;
import java.util.List;
import java.util.Optional;

/** The constants that a key, a flag or a cell may name. */
public record Choices<E extends Enum<E>>(List<E> all) {
  /** This constant and the others of its enum. */
  public static <E extends Enum<E>> Choices<E> like(E constant) {
    return new Choices<>(List.of(constant.getDeclaringClass().getEnumConstants()));
  }

  /** Case, spaces and punctuation do not count. */
  public Optional<E> find(String name) {
    return all.stream().filter(choice -> Words.areAlike(choice.name(), name)).findFirst();
  }

  /** The words that complete "must be". */
  public String description() {
    return all.stream().map(Words::label).collect(joining(", ", "one of ", ""));
  }
}
