package dev.rotable.analytics.avcal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rotable.analytics.avcal.Sighting.Activity;
import dev.rotable.analytics.avcal.Sighting.Slot;
import dev.rotable.analytics.avcal.Sighting.Source;
import dev.rotable.analytics.avcal.SiteFact.Flown;
import dev.rotable.analytics.avcal.SiteFact.Wing;
import dev.rotable.analytics.fleet.internal.SiteCoverage;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class SurveyTest {
  private static final LocalDate DAY = LocalDate.of(2024, 1, 10);

  private final List<Sighting> sightings = new ArrayList<>();

  @Test
  void flightWithoutASiteGoesWhereItsAircraftIsMaintained() {
    work("A", "F-14", "101", 5, DAY);
    work("B", "F-14", "102", 5, DAY);
    fly(null, "F-14", "101", 30, DAY);
    fly("ELSEWHERE", "F-14", "102", 99, DAY);
    assertThat(survey().get("A").types()).containsExactly(new Flown("F-14", 1, 30, 1));
    assertThat(survey().get("B").types()).isEmpty();
    assertThat(survey()).doesNotContainKey("ELSEWHERE");
  }

  @Test
  void flightWithoutASiteOrAnAircraftIsSharedByWorkOnItsType() {
    work("A", "F-14", null, 2, DAY);
    work("B", "F-14", null, 1, DAY);
    work("C", "S-3", null, 9, DAY);
    fly(null, "F-14", null, 100, DAY);
    assertThat(survey().get("A").types()).containsExactly(new Flown("F-14", null, 67, 1));
    assertThat(survey().get("B").types()).containsExactly(new Flown("F-14", null, 33, 1));
  }

  @Test
  void aircraftThatMovesTakesItsFlightsAlong() {
    work("A", "F-14", "101", 9, DAY);
    work("B", "F-14", "101", 1, DAY.plusYears(1));
    fly(null, "F-14", "101", 30, DAY.plusYears(1));
    assertThat(survey().get("A").types()).isEmpty();
    assertThat(survey().get("B").types()).containsExactly(new Flown("F-14", 1, 30, 1));
  }

  @Test
  void workWithoutAnySiteTakesEveryFlight() {
    work(null, null, null, 1, DAY);
    fly("A", null, "101", 3, DAY);
    fly("B", null, "102", 4, DAY);
    assertThat(survey().get(null).types()).containsExactly(new Flown("unknown", 2, 7, 1));
  }

  @Test
  void monthsWithoutAnyRecordDoNotDiluteTheTempo() {
    work("A", "F-14", null, 1, DAY);
    fly("A", "F-14", null, 1, LocalDate.of(2031, 3, 5));
    assertThat(survey().get("A").types().get(0).days()).isEqualTo(22 + 5);
  }

  private Map<String, Wing> survey() {
    Map<String, Wing> wings = new HashMap<>();
    Survey.of(
        sightings,
        new Deployment(null, null),
        site -> SiteCoverage.of(site, List.of()),
        wing -> wings.put(wing.site(), wing));
    return wings;
  }

  private void work(String site, String type, String aircraft, int records, LocalDate day) {
    Slot slot = new Slot(Source.WORK, site, type, aircraft, day.withDayOfMonth(1));
    sightings.add(new Activity(slot, 0, records, day, day, day.atStartOfDay()));
  }

  private void fly(String site, String type, String aircraft, int sorties, LocalDate day) {
    Slot slot = new Slot(Source.FLIGHT, site, type, aircraft, day.withDayOfMonth(1));
    sightings.add(new Activity(slot, sorties, 0, day, day, day.atStartOfDay()));
  }
}
