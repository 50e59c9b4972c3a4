package dev.rotable.models.experiment;

import dev.rotable.models.Require;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Every combination of some factors' levels. Treatments are numbered with the last factor fastest.
 */
public record Design(List<Factor> factors) {
  public static final int MAX_FACTORS = 6;
  public static final int MAX_TREATMENTS = 1_000;

  public Design {
    factors = List.copyOf(factors);
    Require.that(
        factors.size() <= MAX_FACTORS, "factors", factors.size(), "at most " + MAX_FACTORS);
    double treatments =
        factors.stream().mapToDouble(f -> f.levels.size()).reduce(1, (a, b) -> a * b);
    Require.that(
        treatments <= MAX_TREATMENTS, "treatments", (long) treatments, "at most " + MAX_TREATMENTS);
  }

  public int treatments() {
    return stride(-1);
  }

  /** Which of a factor's levels a treatment has. */
  public int level(int treatment, int factor) {
    return treatment / stride(factor) % size(factor);
  }

  public List<String> labels(int treatment) {
    return IntStream.range(0, factors.size())
        .mapToObj(factor -> factors.get(factor).levels.get(level(treatment, factor)))
        .toList();
  }

  int size(int factor) {
    return factors.get(factor).levels.size();
  }

  /** How far apart two treatments are that differ by one level of this factor. */
  int stride(int factor) {
    return IntStream.range(factor + 1, factors.size()).map(this::size).reduce(1, (a, b) -> a * b);
  }

  /** Something that is varied, and the values that it takes. */
  public record Factor(String name, List<String> levels) {
    public Factor {
      levels = List.copyOf(levels);
      Require.that(
          !levels.isEmpty() && Set.copyOf(levels).size() == levels.size(),
          "levels of " + name,
          levels,
          "one or more, all different");
    }
  }
}
