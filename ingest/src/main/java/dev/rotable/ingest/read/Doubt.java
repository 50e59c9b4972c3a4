package dev.rotable.ingest.read;

import dev.rotable.ingest.read.internal.FileRule;

/**
 * Something that the user must settle before a sheet can be read.
 *
 * @param problem whole sentences, which may start with a row
 * @param likeliest the settings that would settle it in the likeliest way
 * @param isGuess whether they are too unsure for {@code init} to switch on
 */
record Doubt(String problem, FileRule likeliest, boolean isGuess) {

  /** A doubt whose words already say what to write. */
  static Doubt of(String problem) {
    return new Doubt(problem, FileRule.NONE, true);
  }

  /** Both, to be settled at once. */
  Doubt and(Doubt other) {
    return new Doubt(
        problem + " " + other.problem, likeliest.then(other.likeliest), isGuess || other.isGuess);
  }
}
