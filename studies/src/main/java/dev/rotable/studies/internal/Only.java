package dev.rotable.studies.internal;

import dev.rotable.schemas.InvalidInputException;
import dev.rotable.sql.Database;
import dev.rotable.sql.internal.LeftOut;
import dev.rotable.studies.StoredResults;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * What an analysis computes, as {@code --only} says. All else rests on the records and their
 * reliability, so those are never left out.
 *
 * @param leftOut the folders of SQL files, and the stages of the same names, that do no work
 */
public record Only(List<String> leftOut) {
  public static final Only EVERYTHING = new Only(List.of());

  private static final List<String> TOPICS =
      List.of("reliability", "causes", "cost", "avcal", "spares", "pool");

  public static Only of(List<String> names) {
    List<String> wanted =
        names.stream().map(name -> name.strip().toLowerCase(Locale.ROOT)).toList();
    Optional<String> unknown = wanted.stream().filter(name -> !TOPICS.contains(name)).findFirst();
    if (unknown.isPresent() || wanted.isEmpty()) {
      throw new InvalidInputException(
          "Invalid --only: \"%s\" (must be one or more of %s)"
              .formatted(unknown.orElse(""), String.join(", ", TOPICS)));
    }
    return new Only(TOPICS.stream().skip(1).filter(topic -> !wanted.contains(topic)).toList());
  }

  /** Opens a store's results for a question about one topic, unless that was left out. */
  public static Database resultsWith(String topic, StoredResults store) {
    Database database = store.database();
    Optional<String> advice = LeftOut.advice(database, topic);
    if (advice.isPresent()) {
      database.close();
      throw new InvalidInputException(store.folder() + ": " + advice.get());
    }
    return database;
  }
}
