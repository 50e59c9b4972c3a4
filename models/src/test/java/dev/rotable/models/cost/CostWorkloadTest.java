package dev.rotable.models.cost;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class CostWorkloadTest {
  @Property(seed = "3", tries = 300)
  void measuredInputsGiveBackTheRecordedHoursAndMaterial(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 40) int quantityPerAircraft) {
    var random = new Random(seed);
    var workload = new Workload();
    double hours = 0;
    double material = 0;
    for (Work work : Work.values()) {
      if (random.nextBoolean()) {
        double spent = random.nextInt(3) * random.nextDouble(50);
        double bought = random.nextInt(3) * random.nextDouble(9000);
        workload.add(work, random.nextInt(4), spent, bought);
        hours += spent;
        material += bought;
      }
    }
    Component part =
        Component.of("13", "")
            .with(Input.QUANTITY_PER_AIRCRAFT, quantityPerAircraft)
            .with(Input.PRICE, 77)
            .with(
                random.nextBoolean()
                    ? Component.Recovery.EXPENDABLE
                    : Component.Recovery.REPAIRABLE);

    var flying = new Fleet("A", 1, 1234, 800, Route.singleBase(), List.of());
    Costs costs =
        ComponentCost.of(workload.measure(part, 1234, 800), flying, Rates.assumed()).annual();

    assertThat(costs.laborHours()).isCloseTo(hours, within(1e-9));
    assertThat(costs.material()).isCloseTo(material, within(1e-7));
  }

  @Test
  void ratesArePerUnitHourAndUnitDeparture() {
    Component engine =
        new Workload()
            .add(Work.UNSCHEDULED_REMOVAL, 4, 8, 0)
            .add(Work.SHOP_REPAIR, 3, 60, 1000)
            .addFailures(2)
            .addAborts(1, 3)
            .measure(Component.of("27", "").with(Input.QUANTITY_PER_AIRCRAFT, 2), 1000, 500);
    assertThat(engine.inputs())
        .containsEntry(Input.MTBUR, 500.0)
        .containsEntry(Input.MTBF, 1000.0)
        .containsEntry(Input.SHOP_LABOR_HOURS, 15.0)
        .containsEntry(Input.CANCELLATIONS_PER_100, 0.1)
        .containsEntry(Input.AIR_TURNBACKS_PER_100, 0.3)
        .doesNotContainKey(Input.MTBO);
  }
}
