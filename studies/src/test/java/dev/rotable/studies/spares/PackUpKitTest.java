package dev.rotable.studies.spares;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.rotable.models.spares.CurvePoint;
import dev.rotable.models.spares.Kit;
import dev.rotable.models.spares.Method;
import dev.rotable.models.spares.Sweep;
import dev.rotable.models.spares.Sweep.Parameter;
import dev.rotable.schemas.InvalidInputException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** McDonell's SH-60B kit: his published figures, and bounds on the optimum found independently. */
class PackUpKitTest {
  private static final Path EXAMPLE = Path.of("..", "examples", "sh60b");

  @Test
  void marginalAnalysisGivesThePublishedKit() {
    SparesStudy study = spares(17.5).target(0.824).method(Method.MARGINAL).ask();
    Kit kit = study.kit();
    assertThat(kit.cost()).isEqualTo(5_222_378.30);
    assertThat(kit.availability()).isCloseTo(0.8295, within(5e-5));
    assertThat(study.ceiling()).isCloseTo(0.9520, within(5e-5));
    assertThat(kit.units()).isEqualTo(548);
    assertThat(kit.itemsStocked()).isEqualTo(424);
    assertThat(study.curve()).hasSizeBetween(20, 25).last().returns(kit.cost(), CurvePoint::cost);
  }

  @ParameterizedTest
  @CsvSource({"17.5, 5166070, 5169700", "13, 4524950, 4528570"})
  void theDefaultMethodProvesTheCheapestKit(double days, double least, double most) {
    SparesStudy study = spares(days).target(0.824).ask();
    assertThat(study.kit().cost()).isBetween(least, most);
    assertThat(study.kit().availability()).isGreaterThanOrEqualTo(0.824);
    assertThat(study.solution().gap()).hasValue(0);
    Kit aCentLess = spares(days).budget(study.kit().cost() - 0.01).ask().kit();
    assertThat(aCentLess.availability()).isBetween(0.8239, 0.824);
  }

  @Test
  void theEngineEntersTheMarginalKitAtThirteenDays() {
    Kit at12 = spares(12).target(0.824).method(Method.MARGINAL).ask().kit();
    Kit at13 = spares(13).target(0.824).method(Method.MARGINAL).ask().kit();
    assertThat(item(at12, "563").units()).isZero();
    assertThat(item(at13, "563").units()).isOne();
    assertThat(at13.cost()).isCloseTo(5_059_820, within(0.5));
  }

  @Test
  void protectionGivesThePublishedLevelsAndResponseTimes() {
    Kit kit = spares(45).protection(0.95).mode(SparesQuestion.Mode.FIXED).ask().kit();
    assertThat(
            Stream.of("38", "107", "109", "112", "141")
                .map(reference -> item(kit, reference))
                .map(
                    item ->
                        String.format(Locale.ROOT, "%s %.4f", item.units(), item.responseDays())))
        .containsExactly("1 2.2849", "0 45.0000", "1 6.7943", "2 1.5627", "4 0.5603");
    assertThat(kit.responseDays()).isCloseTo(7.8968, within(5e-4));
    assertThat(kit.cost()).isCloseTo(4_201_733, within(0.5));
    assertThat(kit.sites().get(0).stocked()).isEqualTo(135);
    assertThat(kit.sites().get(0).units()).isEqualTo(165);
  }

  @Test
  void slowerResupplyCostsMoreAndWorsensTheKeptKit() {
    List<Sweep.Case> sweep =
        spares(17.5)
            .target(0.824)
            .sweeps(
                List.of(
                    new Sweep(Parameter.RESUPPLY_DAYS, List.of(17.5, 30.0)),
                    new Sweep(Parameter.COST, List.of(2.0)),
                    new Sweep(Parameter.MTTR_DAYS, List.of(1.0))))
            .ask()
            .sweep();
    Sweep.Totals usual = sweep.get(0).chosen().orElseThrow();
    assertThat(sweep.get(0).kept().availability()).isEqualTo(usual.availability());
    assertThat(sweep.get(1).chosen().orElseThrow().cost()).isGreaterThan(usual.cost());
    assertThat(sweep.get(1).kept().fillRate()).isLessThan(sweep.get(0).kept().fillRate());
    assertThat(sweep.get(2).chosen().orElseThrow().cost()).isEqualTo(2 * usual.cost());
    assertThat(sweep.get(3).chosen()).isEmpty();
  }

  @Test
  void anUnreachableTargetNamesTheCeiling() {
    assertThatThrownBy(
            () -> new SparesQuestion(EXAMPLE.resolve("scenario.yaml")).target(0.96).ask())
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("the ceiling is 0.9520");
  }

  private static SparesQuestion spares(double resupplyDays) {
    return new SparesQuestion()
        .items(EXAMPLE.resolve("items.csv"))
        .mttrDays(0.062)
        .resupplyDays(resupplyDays);
  }

  private static Kit.Level item(Kit kit, String reference) {
    return kit.levels().stream()
        .filter(level -> level.item().reference().equals(reference))
        .findFirst()
        .orElseThrow();
  }
}
