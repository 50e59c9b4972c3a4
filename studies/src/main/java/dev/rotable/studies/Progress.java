package dev.rotable.studies;

import java.util.function.Function;
import java.util.function.LongConsumer;

/** Hears what long work has to say on the way: where its settings are from, warnings, and steps. */
@FunctionalInterface
public interface Progress {
  Progress SILENT = line -> {};

  void say(String line);

  /** Runs one step of the work, which now and then reports how many rows it has read. */
  default <T> T during(String activity, Function<LongConsumer, T> work) {
    say(activity);
    return work.apply(rows -> {});
  }
}
