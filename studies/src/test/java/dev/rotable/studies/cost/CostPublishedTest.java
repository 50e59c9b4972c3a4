package dev.rotable.studies.cost;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.rotable.models.cost.ComponentCost;
import dev.rotable.models.cost.Input;
import dev.rotable.models.cost.WhatIf;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The figures of Meadows (1994), from the example files. */
class CostPublishedTest {
  private static final Path F404 = Path.of("..", "examples", "f404");

  @ParameterizedTest
  @CsvSource({
    "27-41, 64357638", "27-42, 51745932", "27-43, 23347172", "27-44, 34666044",
    "27-45, 36603718", "27-46, 7834457", "27-47, 2019781", "27, 220574741"
  })
  void materialOfEachModuleIsAsPublished(String module, double dollars) {
    assertThat(
            cost("scenario.yaml").outcome().fleets().get(0).assemblies().stream()
                .filter(assembly -> assembly.code().equals(module))
                .findFirst()
                .orElseThrow()
                .annual()
                .material())
        .isCloseTo(dollars, withinPercentage(0.0001));
  }

  @Test
  void sprayBarTakesItsPublishedShareOfAfterburnerLabour() {
    double labor = component("scenario.yaml", "27-46-V00-000").annual().labor();
    assertThat(labor).isCloseTo(2_683_424, within(1.0));
    assertThat(labor / 8_595_620).isCloseTo(0.312, within(0.0005));
  }

  @Test
  void forecastGivesThePublishedMaterialBeforeAndAfter() {
    CostStudy study = cost("forecast.yaml");
    assertThat(study.baseline().annual().material()).isCloseTo(80_815_619, within(10.0));
    assertThat(study.outcome().annual().material()).isCloseTo(130_149_966, within(2.0));
  }

  @ParameterizedTest
  @CsvSource({
    "27-41-000-000, 458",
    "27-42-000-000, 655",
    "27-44-000-000, 673",
    "27-45-000-000, 421"
  })
  void serviceLivesGiveThePublishedMtbursButForTheirRounding(String asn, double mtbur) {
    assertThat(component("life-change.yaml", asn).component().input(Input.MTBUR).orElseThrow())
        .isCloseTo(mtbur, within(1.5));
  }

  @Test
  void modificationPaysBackFromItsSaving() {
    WhatIf whatIf = cost("modification.yaml").whatIf().orElseThrow();
    assertThat(whatIf.oneOffCost()).isEqualTo(750_000 + 218 * 4000);
    assertThat(whatIf.paybackYears().orElseThrow())
        .isCloseTo(1_622_000 / whatIf.annualSaving(), within(1e-9));
  }

  private static CostStudy cost(String scenario) {
    return new CostQuestion(F404.resolve(scenario)).ask();
  }

  private static ComponentCost component(String scenario, String asn) {
    return cost(scenario).outcome().components().stream()
        .filter(cost -> cost.component().asn().equals(asn))
        .findFirst()
        .orElseThrow();
  }
}
