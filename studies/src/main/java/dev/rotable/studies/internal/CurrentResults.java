package dev.rotable.studies.internal;

import dev.rotable.cli.Feature.Period;
import dev.rotable.cli.settings.SettingsFile;
import dev.rotable.ingest.store.Store;
import dev.rotable.schemas.InvalidInputException;
import dev.rotable.sql.Database;
import dev.rotable.sql.Row;
import dev.rotable.sql.Sql;
import dev.rotable.studies.Progress;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Opens a store's results for the report and the models. Results of an earlier release lack tables
 * that these read, so they are first made again from the log, with the same settings.
 */
public final class CurrentResults {
  private CurrentResults() {}

  /** The results as they were written, by whichever release: a query needs no particular table. */
  public static Database asWritten(Store store, Progress progress) {
    Database database = Database.open(store.database());
    if (new LastAnalysis(store).isBehindTheLog()) {
      progress.say(
          "Records were loaded or withdrawn after these results were made. \"rotable analyze\""
              + " brings them up to date.");
    }
    return database;
  }

  /**
   * Do not hold the store's turn, which a new analysis needs.
   *
   * @param config the settings file; null for the one that the store remembers
   */
  public static Database open(Store store, @Nullable Path config, Progress progress) {
    Database database = asWritten(store, progress);
    if (!only(database, "read_is_first_layout").isTrue("is_first_layout")
        && only(database, "read_is_current_layout").isTrue("is_current_layout")) {
      return database;
    }
    Row earlier;
    try (database) {
      earlier = only(database, "read_earlier_settings");
    }
    Optional<String> changed = earlier.optionalText("changed");
    if (changed.isPresent() && SettingsFile.find(config, List.of(), store.folder()).isEmpty()) {
      throw new InvalidInputException(
          store.folder()
              + ": its results are from an earlier release, and must be made again. They used"
              + " settings that the store does not have ("
              + changed.get()
              + "). Run \"rotable analyze --config FILE\" with those settings.");
    }
    progress.say("The results are from an earlier release, so the store is analysed again.");
    Period period = new Period(day(earlier, "from_day"), day(earlier, "to_day"));
    new Runs(store.folder(), config, period, Only.EVERYTHING, progress, unused -> {})
        .analyze(Set.of(), Runs::localEngine, unused -> {});
    return Database.open(store.database());
  }

  private static Row only(Database database, String query) {
    return database.rows(Sql.file("upgrade/" + query + ".sql")).get(0);
  }

  private static @Nullable LocalDate day(Row row, String column) {
    return row.optionalText(column).map(LocalDate::parse).orElse(null);
  }
}
