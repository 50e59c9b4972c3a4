package dev.rotable.analytics.internal.meter;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rotable.analytics.fleet.Hours;
import dev.rotable.ingest.fact.FlightFact;
import dev.rotable.ingest.fact.MeterFact;
import dev.rotable.ingest.log.Origin;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MeterStepTest {
  private static MeterFact reading(int day, double total) {
    LocalDateTime time = LocalDateTime.of(2024, 1, 1, 0, 0).plusDays(day);
    return new MeterFact(
        total, null, new FlightFact(time, null, "N1", null, 0, 1, new Origin(1, day, 1)));
  }

  private static List<MeterStep> steps(List<MeterFact> readings) {
    List<MeterStep> steps = new ArrayList<>();
    MeterStep.of(readings, steps::add);
    return steps;
  }

  @ParameterizedTest
  @CsvSource({
    "5000 5100 5200,        null 100.0 100.0,      0",
    "5000 5100 40 140,      null 100.0 40.0 100.0, 1", // reset
    "5000 5100 3000 3100,   null 100.0 null 100.0, 1", // a used meter with fewer hours
    "5000 5100 9000 9100,   null 100.0 null 100.0, 1", // or with more
    "5000 5100 520 5300,    null 100.0 null 200.0, 1", // a digit left out
    "5000 5100 52000 5300,  null 100.0 null 200.0, 1"
  })
  void monthlyReadingsGiveWhatWasFlownOrSayWhyNot(String totals, String hours, int doubts) {
    List<MeterFact> readings = new ArrayList<>();
    Arrays.stream(totals.split(" "))
        .forEach(total -> readings.add(reading(30 * readings.size(), Double.parseDouble(total))));
    assertThat(steps(readings))
        .map(step -> String.valueOf(step.hours()))
        .containsExactly(hours.split(" "));
    assertThat(steps(readings)).filteredOn(step -> step.hoursProblem() != null).hasSize(doubts);
  }

  @Property(tries = 100, seed = "16")
  void readingsInAnyOrderGiveBackTheHoursOnEachDayAfterTheFirst(
      @ForAll @Size(min = 1, max = 20) List<@IntRange(min = 1, max = 120) Integer> gaps,
      @ForAll Random random) {
    List<MeterFact> readings = new ArrayList<>(List.of(reading(0, 1000)));
    int day = 0;
    long tenths = 0;
    for (int gap : gaps) {
      day += gap;
      tenths += random.nextInt(gap * 120);
      readings.add(reading(day, 1000 + tenths / 10.0));
    }
    Collections.shuffle(readings, random);
    List<FlightFact> flights = new ArrayList<>();
    steps(readings).forEach(step -> step.flights(flights::add));

    assertThat(flights).extracting(FlightFact::departedAt).hasSize(day).doesNotHaveDuplicates();
    assertThat(flights.stream().mapToLong(flight -> Hours.toNanos(flight.flightHours())).sum())
        .isEqualTo(tenths * 100_000_000);
  }
}
