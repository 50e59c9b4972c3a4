package dev.rotable.studies.cost;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.rotable.models.cost.CostEstimate;
import dev.rotable.schemas.InvalidInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CostScenarioTest {
  /** 1,000 flight hours: 10 removals of the pump at $100 and 2 of the valve at $50. */
  private static final String FLEET =
      "aircraft: 10\nflight_hours_per_aircraft: 100\ncomponents: parts.csv\n";

  private static final String PARTS = "WUC,MTBUR,Shop Material\n2911,100,100\n3611,500,50\n";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "{aircraft: 20} | 2200",
        "{flight_hours: 500} | 550",
        "{within: 36} | 100",
        "{changes: [{asn: 2911, set: {mtbur: 200}}]} | 600",
        "{changes: [{asn: 2911, set: {mtbur: null}}]} | 100",
        "{changes: [{within: 29, scale: {shop_material: 0.5}}]} | 600",
        "{changes: [{scale: {mtbur: 2}}]} | 550",
        "{changes: [{asn: 3611, service_life: {from: 900, to: 300}}]} | 1300",
        "{changes: [{asn: 2911, set: {material_basis: failure, mtbf: 250}}]} | 500",
        "{changes: [{asn: 2911, set: {spares: 2, price: 50}}], rates: {holding_rate: 0.1}} | 1110",
        "{changes: [{asn: 2911, set: {depot_actions_per_1000: 1, depot_action_hours: 1}}], rates:"
            + " {labor_rate: 5, depot_labor_rate: 100, burden: 0}} | 1200",
        "{fleets: [{aircraft_type: NEW, flight_hours: 3000, components: parts.csv}]} | 4400"
      })
  void proposalMayChangeAnyInput(String proposal, double total) throws IOException {
    CostStudy study = cost(FLEET + "proposal: " + proposal, PARTS);
    assertThat(study.baseline().annual().total()).isCloseTo(1100, within(1e-9));
    assertThat(study.outcome().annual().total()).isCloseTo(total, within(1e-9));
  }

  @Test
  void mixedFleetTakesItsOwnRowsAndTheCommonOnes() throws IOException {
    String fleets =
        """
        fleets:
          - {aircraft_type: A, aircraft: 1, flight_hours: 1000, components: parts.csv}
          - {aircraft_type: B, aircraft: 3, flight_hours: 2000, components: parts.csv}
        """;
    CostEstimate estimate =
        cost(
                fleets,
                "aircraft_type,asn,mtbur,shop_material\nA,11,100,1\nB,11,100,10\n,12,1000,100\n")
            .outcome();
    assertThat(estimate.fleets())
        .extracting(fleet -> fleet.annual().total())
        .containsExactly(110.0, 400.0);
    assertThat(estimate.perAircraft()).hasValue(127.5);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "rates: {burden: -1} | line 4: rates.burden is -1 (must be from 0 to 10)",
        "rates: {discount_rate: 7} | line 4: rates.discount_rate is 7 (must be from 0 to 1)",
        "rates: {study_years: 2.5} | rates.study_years is 2.5 (must be a whole number from 1 to"
            + " 100)",
        "rates: {labour_rate: 7} | rates.labour_rate is not a known key",
        "flight_hours: 5 | flight_hours and flight_hours_per_aircraft are both given",
        "route: nowhere.csv | nowhere.csv, which does not exist",
        "proposal: {changes: [{asn: 99, set: {mtbur: 5}}]} | proposal.changes[1].asn matches"
            + " nothing",
        "proposal: {changes: [{asn: 2911, set: {mtbur: 0}}]} | set.mtbur is 0 (must be from 1e-9 to"
            + " 1e12 hours",
        "proposal: {changes: [{asn: 2911, mtbur: 5}]} | changes[1].mtbur is not a known key",
        "proposal: {changes: [{asn: 2911, scale: {mtbo: 2}}]} | scale.mtbo has nothing to scale",
        "proposal: {changes: [{set: {fill_rate: 1}}]} | fill_rate is 1 (must be above 0 and below"
            + " 1)",
        "proposal: {changes: [{set: {diversions_per_100: 1}}]} | hours_per_flight is missing",
        "proposal: {aircraft_type: TYPO, aircraft: 2} | components is missing for aircraft type"
            + " TYPO",
        "proposal: {changes: [{set: {mtbur: 1e-9, turnaround_days: 9}}]} | over 1e8 units"
      })
  void badValueIsRefusedWithItsFileKeyAndRange(String line, String message) {
    assertThatThrownBy(() -> cost(FLEET + line, PARTS))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll("case.yaml", message);
  }

  @Test
  void badCellIsRefusedWithItsRowAndRange() {
    assertThatThrownBy(() -> cost(FLEET, PARTS + "4011,-5,1\n"))
        .hasMessageContaining("parts.csv row 4: mtbur is -5 (must be from 1e-9");
    assertThatThrownBy(() -> cost(FLEET, PARTS + "2911,5,1\n"))
        .hasMessageContaining("parts.csv row 4: 2911 is listed twice");
  }

  private CostStudy cost(String scenario, String parts) throws IOException {
    Files.writeString(folder.resolve("parts.csv"), parts);
    return new CostQuestion(Files.writeString(folder.resolve("case.yaml"), scenario)).ask();
  }
}
