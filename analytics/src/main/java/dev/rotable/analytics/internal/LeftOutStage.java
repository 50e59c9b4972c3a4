package dev.rotable.analytics.internal;

import dev.rotable.analytics.Results;
import dev.rotable.analytics.Stage;

/** A stage that the analysis does not run. Its tables have their columns and no rows. */
public record LeftOutStage(Stage stage) implements Stage {
  @Override
  public void attach(Inputs inputs, Results results) {
    stage.attach(inputs, results);
  }
}
