package dev.rotable.synthetic;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.DiscreteProbabilityCollectionSampler;
import org.apache.commons.rng.sampling.ListSampler;
import org.apache.commons.rng.sampling.distribution.PoissonSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.apache.commons.rng.simple.RandomSource;

/** A stream of random draws. Streams of one seed and different purposes are independent. */
final class Chance {
  private final UniformRandomProvider source;
  private final ZigguratSampler.NormalizedGaussian gaussian;

  Chance(long seed, String purpose) {
    long mixed = RandomSource.SPLIT_MIX_64.create(seed).nextLong() + purpose.hashCode();
    source = RandomSource.XO_SHI_RO_256_PP.create(mixed);
    gaussian = ZigguratSampler.NormalizedGaussian.of(source);
  }

  boolean of(double probability) {
    return source.nextDouble() < probability;
  }

  double uniform(double least, double most) {
    return least + (most - least) * source.nextDouble();
  }

  int below(int bound) {
    return source.nextInt(bound);
  }

  /** Both ends are included. */
  int between(int least, int most) {
    return least + source.nextInt(most - least + 1);
  }

  /** Log-normal, with the given mean and the given standard deviation of the logarithm. */
  double around(double mean, double spread) {
    return mean * StrictMath.exp(spread * gaussian.sample() - spread * spread / 2);
  }

  int poisson(double mean) {
    return mean > 0 ? PoissonSampler.of(source, mean).sample() : 0;
  }

  <T> T among(List<T> choices) {
    return choices.get(below(choices.size()));
  }

  char among(String characters) {
    return characters.charAt(below(characters.length()));
  }

  <T> Supplier<T> weighted(List<T> choices, ToDoubleFunction<T> weight) {
    double[] weights = choices.stream().mapToDouble(weight).toArray();
    return new DiscreteProbabilityCollectionSampler<>(source, choices, weights)::sample;
  }

  <T> List<T> shuffled(List<T> items) {
    List<T> copy = new ArrayList<>(items);
    ListSampler.shuffle(source, copy);
    return copy;
  }
}
