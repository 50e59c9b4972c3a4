package dev.rotable.cli;

import dev.rotable.analytics.Stage;
import dev.rotable.cli.settings.Section;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** A model that runs as a stage of every analysis. */
public interface Feature {

  /** Reads the model's own section of the settings, and returns its stage. */
  Stage stage(Section settings, Period period);

  /**
   * The days chosen with {@code --from} and {@code --to}, both included. Null leaves an end open.
   */
  record Period(@Nullable LocalDate from, @Nullable LocalDate to) {
    public static final Period ALL = new Period(null, null);
  }
}
