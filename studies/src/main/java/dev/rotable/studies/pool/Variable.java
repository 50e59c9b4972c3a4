package dev.rotable.studies.pool;

import dev.rotable.cli.settings.Range;
import dev.rotable.cli.settings.Section;
import dev.rotable.models.pool.Distribution;
import dev.rotable.models.pool.Family;
import dev.rotable.models.pool.Fit;
import dev.rotable.models.pool.Frequencies;
import dev.rotable.studies.pool.Simulated.Chosen;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** How to draw the daily demand, or the turnaround. */
record Variable(Law law, OptionalDouble mean, Optional<Frequencies> observed) {

  static Variable read(Section keys, @Nullable Law flag, OptionalDouble mean) {
    Law written = keys.choice("distribution", Law.FITTED);
    Section observed = keys.section("observed");
    Map<Integer, Long> counts = new HashMap<>();
    for (String key : observed.keys()) {
      counts.put(wholeKey(observed, key), (long) observed.integer(key, Range.NON_NEGATIVE));
    }
    if (!counts.isEmpty() && counts.values().stream().allMatch(count -> count == 0)) {
      throw keys.invalid("observed", "holds no observation");
    }
    return new Variable(
        flag == null ? written : flag,
        mean,
        counts.isEmpty() ? Optional.empty() : Optional.of(new Frequencies(counts)));
  }

  static int wholeKey(Section section, String key) {
    if (!key.matches("0|[1-9][0-9]{0,3}")) {
      throw section.invalid(key, "is not a whole number from 0 to 9999");
    }
    return Integer.parseInt(key);
  }

  /**
   * Empty if there is neither a mean nor an observation.
   *
   * @param least where a law starts, unless the observations or the mean lie below it
   */
  Optional<Chosen> choose(String name, int least, Optional<Frequencies> recorded) {
    Frequencies data = observed.or(() -> recorded).orElse(null);
    if (data == null) {
      if (law == Law.EMPIRICAL) {
        throw new IllegalArgumentException(
            "An empirical " + name + " needs a history or " + name + ".observed, and has neither.");
      }
      Law assumed = law == Law.FITTED ? Law.GEOMETRIC : law;
      return mean.stream()
          .mapToObj(m -> Distribution.of(family(assumed), m < least ? 0 : least, m))
          .map(distribution -> new Chosen(assumed, distribution, List.of()))
          .findAny();
    }
    int from = Math.min(least, data.least());
    List<Fit> fits = Arrays.stream(Family.values()).map(f -> Fit.of(f, from, data)).toList();
    Distribution fitted =
        switch (law) {
          case FITTED -> Fit.best(fits, data);
          case EMPIRICAL -> Distribution.empirical(data);
          case GEOMETRIC, POISSON -> Distribution.of(family(law), from, data.mean());
        };
    Family family = fitted.family();
    return Optional.of(
        new Chosen(
            family == null ? Law.EMPIRICAL : Law.valueOf(family.name()),
            fitted.withMean(mean.orElse(fitted.mean())),
            fits));
  }

  private static Family family(Law law) {
    return Family.valueOf(law.name());
  }
}
