package dev.rotable.studies.internal.causes;

import dev.rotable.sql.internal.Draft;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * The mathematics of the folder {@code causes} of SQL files. Each step reads the counts that one
 * file has made, and fills the tables of results that it left empty.
 */
public final class CauseSteps {
  /** By the file after which each runs. */
  public static final Map<String, Consumer<Draft>> ALL =
      Map.of(
          "causes/modification_test.sql", Modifications::screen,
          "causes/actor_test.sql", draft -> new BadActors(draft).screenParts(),
          "causes/trend_test.sql", CauseSteps::followThroughTime,
          "causes/system_test.sql", draft -> new BadActors(draft).screenSystems(),
          "causes/alert_test.sql", AlertCauses::screen);

  private CauseSteps() {}

  private static void followThroughTime(Draft draft) {
    List<Series> all = Series.read(draft, null);
    Trends.screen(draft, all);
    SystemAlerts.screen(draft, all);
    Map<String, Lives> lives = Lives.read(draft, null);
    new LifeFits(draft).judge(lives);
    Forecaster.forecastAll(draft, all, lives);
  }
}
