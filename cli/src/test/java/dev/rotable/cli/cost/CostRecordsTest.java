package dev.rotable.cli.cost;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rotable.cli.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * A small history that is worked by hand. An hour costs 10 on the line, 20 in the shop, 40 at the
 * depot.
 */
class CostRecordsTest {
  private static final String MAFS =
      """
      jcn,aircraft_type,level,wuc,niin,quantity,action_taken,malfunction,transaction,when_discovered,received_at,completed_at,man_hours,material_cost
      AAA010001,F-14,O,2911,000000001,1,R,070,,C,2024-01-10,2024-01-10,2,
      AAA010001,,I,2911,000000001,1,C,070,,,2024-01-11,2024-01-20,8,300
      AAA040002,F-14,O,2911,000000001,1,R,070,,A,2024-02-09,2024-02-09,4,
      AAA040002,,I,2911,,1,7,070,,,2024-02-10,2024-02-29,1,
      AAA041003,F-14,O,2911,000000001,1,T,814,,,2024-02-10,2024-02-10,3,
      AAA042004,F-14,O,4411,000000003,4,R,070,,,2024-02-11,2024-02-11,0.5,
      AAA043005,F-14,O,4411,000000003,1,R,070,,,2024-02-12,2024-02-12,0.5,7
      AAA044006,F-14,O,1311,000000004,1,R,804,,,2024-02-13,2024-02-13,5,
      AAA045007,F-14,O,1311,,1,C,,41,,2024-02-14,2024-02-14,6,
      AAA046008,F-14,D,2911,000000001,1,C,070,,,2024-02-15,2024-02-25,10,1000
      BBB047009,,I,7211,000000005,1,C,070,,,2024-02-16,2024-02-17,9,
      CCC048010,A-6,O,1111,,1,B,070,,,2024-02-17,2024-02-17,11,
      """;
  private static final String SUPPLY =
      """
      document_number,jcn,niin,quantity,ordered_at,unit_price
      D1,AAA010001,000000001,1,2024-01-10,5000
      D2,AAA010001,000000002,3,2024-01-12,100
      D3,AAA040002,000000001,1,2024-02-09,
      D4,AAA043005,000000003,1,2024-02-12,7
      D5,AAA044006,000000004,1,2024-02-13,
      D6,,000000002,50,2024-02-13,100
      """;
  private static final String CATALOG =
      """
      niin,nomenclature,unit_price,aircraft_type,quantity_per_aircraft,smr
      000000001,PUMP,5000,F-14,2,PAOGD
      000000003,LAMP,6,F-14,12,PAOZZ
      """;
  private static final String SETTINGS =
      """
      cost:
        line_labor_rate: 10
        shop_labor_rate: 20
        depot_labor_rate: 40
        burden: 0
        cancellation_cost: 70
        air_turnback_cost: 900
        net_price_share: 0.4
      """;

  @TempDir static Path folder;
  private static Path store;

  @BeforeAll
  static void analyse() throws IOException {
    Path input = Files.createDirectory(folder.resolve("input"));
    Files.writeString(input.resolve("maf.csv"), MAFS);
    Files.writeString(input.resolve("supply.csv"), SUPPLY);
    Files.writeString(input.resolve("catalog.csv"), CATALOG);
    Files.writeString(input.resolve("rotable.yaml"), SETTINGS);
    Files.writeString(
        input.resolve("flight.csv"),
        """
        departed_at,aircraft,aircraft_type,flight_hours,sorties
        2024-01-01,1,F-14,400,200
        2024-02-01,1,F-14,600,300
        """);
    store = folder.resolve("store");
    Cli.ok("run", input, "--store", store);
  }

  @Test
  void eachActionIsCostedOnceAtItsLevelsRate() {
    assertThat(
            Cli.lines(
                store,
                "SELECT aircraft_type, wuc, element, round(cost, 6), round(1000 *"
                    + " labor_hours_per_flight_hour, 6) FROM dependability_cost WHERE element <>"
                    + " 'spares'"))
        .containsExactlyInAnyOrder(
            "F-14|2911|line_maintenance|60.0|6.0",
            "F-14|2911|shop_maintenance|2480.0|9.0", // 180 labour, 300 on the MAF, 40% of a pump
            "F-14|2911|depot_maintenance|1400.0|10.0",
            "F-14|2911|cannibalization|30.0|3.0",
            "F-14|2911|schedule_interruptions|970.0|0.0",
            "F-14|4411|line_maintenance|41.0|1.0", // 10 labour, 4 lamps at 6, 7 on the MAF
            "F-14|1311|scheduled_maintenance|110.0|11.0",
            "null|7211|shop_maintenance|180.0|9.0",
            "A-6|1111|line_maintenance|110.0|null");
  }

  @Test
  void everyRequisitionIsCountedOrExplained() {
    assertThat(Cli.lines(store, "SELECT treatment, is_counted, units, cost FROM cost_material"))
        .containsExactlyInAnyOrder(
            "maf|true|null|1307.0",
            "depot_exchange|true|1|2000.0",
            "expendable_removed|true|4|24.0",
            "requisition|true|1|null",
            "covered_by_maf|false|4|307.0",
            "repaired_in_shop|false|1|5000.0",
            "no_maf|false|50|5000.0");
    assertThat(Cli.lines(store, "SELECT part_key, unpriced_units FROM unpriced_part"))
        .containsExactly("000000004|1");
  }

  @Test
  void inputsArePerUnitHour() {
    assertThat(
            Cli.lines(
                store,
                "SELECT input, value FROM cost_input WHERE part_key = '000000001' AND window_months"
                    + " = 0"))
        .contains(
            "mtbur|1000.0", "turnaround_days|15.0", "price|5000.0", "air_turnbacks_per_100|0.1");
  }

  @Test
  void recentMonthsCanStandForTheWholeHistory() throws IOException {
    JsonNode february = cost("--months", 1);
    assertThat(february.get("labor_hours").asDouble() / february.get("flight_hours").asDouble())
        .isCloseTo(39.0 / 600, within(1e-12));
  }

  @Test
  void budgetForAYearsFlyingIsWhatAProposalWithThoseHoursCosts() throws IOException {
    Path plan = Files.writeString(folder.resolve("plan.yaml"), "proposal: {flight_hours: 1000}");
    JsonNode budget = cost("--flight-hours", "f-14=1000");
    assertThat(budget.get("forecast_cost").asDouble())
        .isCloseTo(cost(plan).get("total_cost").asDouble(), within(1e-6));
    assertThat(
            Stream.of("lower", "mean_lower", "cost", "mean_upper", "upper")
                .map(key -> budget.get("forecast_" + key).asDouble()))
        .isSorted()
        .doesNotHaveDuplicates();
    assertThat(budget.get("notes").toString()).contains("the annual cost of A-6");
    assertThat(Cli.run("cost", "--store", store, "--flight-hours", "F-4=10").err())
        .contains("--flight-hours names F-4 (must be one of F-14)");
  }

  @Test
  void scenarioWithoutComponentsProposesAChangeToTheStore() throws IOException {
    Path doubled = Files.writeString(folder.resolve("doubled.yaml"), "proposal: {aircraft: 2}");
    JsonNode answer = cost(doubled);
    assertThat(answer.get("baseline_total_cost").asDouble())
        .isEqualTo(cost().get("total_cost").asDouble());
    assertThat(answer.get("labor_cost").asDouble())
        .isCloseTo(2 * answer.get("baseline_labor_cost").asDouble(), within(1e-6));
  }

  private static JsonNode cost(Object... more) throws IOException {
    return Cli.ok(
            Stream.concat(
                    Stream.of("cost", "--store", store, "--format", "json"), Arrays.stream(more))
                .toArray())
        .json();
  }
}
