package dev.rotable.analytics.fleet;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class MainPeriodTest {
  private static final LocalDate JANUARY = LocalDate.of(2020, 1, 1);

  @Test
  void mistypedYearsAtBothEndsAreLeftOut() {
    NavigableMap<LocalDate, Long> hours = steady(12);
    hours.put(JANUARY.minusYears(18), 2L);
    hours.put(JANUARY.plusYears(2), 2L);
    assertThat(MainPeriod.of(hours)).isEqualTo(new MainPeriod(JANUARY, JANUARY.plusMonths(11)));
  }

  @Test
  void fullMonthAfterAStandDownCountsHoweverLongTheHistory() {
    NavigableMap<LocalDate, Long> hours = steady(120);
    hours.put(JANUARY.plusMonths(123), 600L);
    assertThat(MainPeriod.of(hours).lastMonth()).isEqualTo(JANUARY.plusMonths(123));
  }

  @Test
  void monthThatHasJustBegunCounts() {
    NavigableMap<LocalDate, Long> hours = steady(12);
    hours.put(JANUARY.plusMonths(12), 2L);
    assertThat(MainPeriod.of(hours).lastMonth()).isEqualTo(JANUARY.plusMonths(12));
  }

  @Property(seed = "1")
  void periodHoldsNearlyEverything(@ForAll long seed) {
    Random random = new Random(seed);
    NavigableMap<LocalDate, Long> hours = new TreeMap<>();
    random
        .ints(random.nextInt(1, 20), 0, 40)
        .forEach(month -> hours.put(JANUARY.plusMonths(month), 1L << random.nextInt(12)));
    MainPeriod period = MainPeriod.of(hours);
    long all = hours.values().stream().mapToLong(Long::longValue).sum();
    long held =
        hours.entrySet().stream()
            .filter(month -> period.includes(month.getKey()))
            .mapToLong(Map.Entry::getValue)
            .sum();
    assertThat((double) held).isGreaterThan(0.96 * all);
  }

  private static NavigableMap<LocalDate, Long> steady(int months) {
    NavigableMap<LocalDate, Long> hours = new TreeMap<>();
    IntStream.range(0, months).forEach(month -> hours.put(JANUARY.plusMonths(month), 1000L));
    return hours;
  }
}
