package dev.rotable.studies.internal.causes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.rotable.models.internal.life.Shape;
import dev.rotable.sql.Row;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

/** A part whose failures do not depend on age flies on two types. */
class LivesTest {
  private static final List<String> COLUMNS =
      List.of(
          ("part_key aircraft_type hours entry_hours is_event units bad_actor is_rough is_scheduled"
                  + " is_on_wing started ended")
              .split(" "));

  private final SplittableRandom random = new SplittableRandom(1);
  private final List<Row> stays = new ArrayList<>();

  @Test
  void typesWithDifferentRatesGetTheirOwnFitsAndShowNoInfantMortality() {
    fly("HARSH", 20);
    fly("MILD", 200);
    Lives lives = lives();
    assertThat(lives.fit.law().shape()).isLessThan(0.8);
    assertThat(lives.differByType()).isTrue();
    assertThat(Shape.commonTo(Groups.of(stays, 1)).orElseThrow().value()).isCloseTo(1, within(0.1));
    assertThat(lives.fitOn("HARSH").orElseThrow().law().scaleHours())
        .isCloseTo(20, withinPercentage(15));
    assertThat(lives.fitOn("OTHER")).isEmpty();
  }

  @Test
  void typesWithOneRateShareAFit() {
    fly("ONE", 100);
    fly("TWO", 100);
    Lives lives = lives();
    assertThat(lives.fitOn("ONE")).containsSame(lives.fit);
  }

  private Lives lives() {
    return Lives.read((sql, parameters) -> stays, "P").get("P");
  }

  private void fly(String type, double meanHours) {
    for (int unit = 0; unit < 300; unit++) {
      double hours = meanHours * random.nextExponential();
      stays.add(
          new Row(
              COLUMNS,
              Arrays.asList("P", type, hours, 0, true, 1, "", false, false, false, null, null)));
    }
  }
}
