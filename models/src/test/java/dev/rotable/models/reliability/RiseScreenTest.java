package dev.rotable.models.reliability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.PoissonSampler;
import org.apache.commons.rng.simple.RandomSource;
import org.junit.jupiter.api.Test;

/** Also the measurement behind the alert figures in the manual, which it prints. */
class RiseScreenTest {
  private static final int PARTS = 3000;
  private static final int FLEETS = 400;

  private final UniformRandomProvider random = RandomSource.XO_SHI_RO_256_PP.create(7L);
  private final RiseScreen screen = new RiseScreen(0.05);

  @Test
  void pValueIsTheBinomialTail() {
    // Three or four heads in four fair tosses.
    assertThat(new RateRise(1, 100, 3, 100).pValue()).isCloseTo(5.0 / 16, within(1e-12));
  }

  @Test
  void partsTooRareToTestDoNotHideARise() {
    List<RateRise> parts = new ArrayList<>(Collections.nCopies(5000, new RateRise(1, 12, 0, 3)));
    RateRise risen = new RateRise(4, 12, 7, 3);
    parts.add(risen);
    assertThat(screen.rises(parts, Function.identity()))
        .extracting(RiseScreen.Finding::subject)
        .containsExactly(risen);
  }

  @Test
  void steadyFleetsSeldomAlarmAndDoublingsOfBusyPartsAreFound() {
    int[] quarterlyRemovals = {5, 10, 20, 40, 80};
    int[] found = new int[quarterlyRemovals.length];
    int alarmed = 0;
    for (int fleet = 0; fleet < FLEETS; fleet++) {
      List<RateRise> parts = new ArrayList<>();
      for (int rank = 1; rank <= PARTS; rank++) {
        parts.add(part(100 / Math.pow(rank, 0.8), 1));
      }
      alarmed += screen.rises(parts, Function.identity()).isEmpty() ? 0 : 1;
      int size = fleet % quarterlyRemovals.length;
      parts.add(part(quarterlyRemovals[size], 2));
      List<Integer> indexes = IntStream.rangeClosed(0, PARTS).boxed().toList();
      if (screen.rises(indexes, parts::get).stream().anyMatch(rise -> rise.subject() == PARTS)) {
        found[size]++;
      }
    }
    int trials = FLEETS / quarterlyRemovals.length;
    System.out.printf(
        "False alarms in %d of %d steady fleets; doublings from %s a quarter found in %s of %d%n",
        alarmed, FLEETS, Arrays.toString(quarterlyRemovals), Arrays.toString(found), trials);
    assertThat(alarmed).isLessThanOrEqualTo(FLEETS / 20);
    assertThat(found[3]).isGreaterThan(trials * 3 / 4);
  }

  private RateRise part(double quarterlyRemovals, double factor) {
    return new RateRise(
        PoissonSampler.of(random, 4 * quarterlyRemovals).sample(),
        12,
        PoissonSampler.of(random, factor * quarterlyRemovals).sample(),
        3);
  }
}
