package dev.rotable.studies.internal.causes;

import static java.util.stream.Collectors.toMap;

import dev.rotable.models.internal.Bounded;
import dev.rotable.models.internal.life.Life;
import dev.rotable.models.internal.life.Replacement;
import dev.rotable.models.internal.life.Shape;
import dev.rotable.models.internal.life.WeibullFit;
import dev.rotable.models.internal.screen.Discoveries;
import dev.rotable.sql.internal.Draft;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Says which pattern each part's life fit shows.
 *
 * <p>A mixture of rates looks like infant mortality, and a rate that grows while a fleet ages looks
 * like wear-out. So where another cause was found for a part, its pattern must also hold within the
 * groups that the cause sets apart.
 */
final class LifeFits {
  /** Fewer failures can hardly show a pattern, and testing them would only hide the rest. */
  private static final int FEWEST_TO_TEST = 5;

  /**
   * With more of the failures too early to resolve, the grain of the flights would set the shape.
   */
  private static final double MOST_ROUGH = 0.6;

  /** Nearer to 1 than this factor, a shape makes no difference that anyone would act on. */
  private static final double NEGLIGIBLE = 1.1;

  /** Bounds within this factor of 1 rule out any marked pattern. */
  private static final double MILD = 1.5;

  /** The two-sided level at which a pattern must hold within the groups. */
  private static final double CONFIRMING_LEVEL = 0.02;

  private final Draft draft;
  private final CauseSettings settings;

  /** For each part with another cause, whether its rate changed with the calendar. */
  private final Map<String, Boolean> otherCauses;

  private record Fitted(String partKey, Lives lives, boolean isTested) {}

  LifeFits(Draft draft) {
    this.draft = draft;
    settings = CauseSettings.of(draft);
    otherCauses =
        Read.rows(draft, "other_causes").stream()
            .collect(toMap(row -> row.text("part_key"), row -> row.isTrue("is_in_time")));
  }

  void judge(Map<String, Lives> byPart) {
    List<Fitted> fits = new ArrayList<>();
    byPart.forEach(
        (partKey, lives) -> {
          long events = lives.events();
          long rough =
              lives.all.stream()
                  .filter(life -> life.end() == Life.End.FAILED_BY)
                  .mapToLong(Life::units)
                  .sum();
          boolean isTested = events >= FEWEST_TO_TEST && rough <= MOST_ROUGH * events;
          fits.add(new Fitted(partKey, lives, isTested));
        });
    double[] pValues =
        fits.stream()
            .filter(Fitted::isTested)
            .mapToDouble(f -> f.lives.fit.shape().pValue())
            .toArray();
    double[] qValues = Discoveries.qValues(pValues, pValues.length);
    int tested = 0;
    try (Draft.Appender results = draft.append("life_result")) {
      for (Fitted fitted : fits) {
        write(fitted, fitted.isTested ? qValues[tested++] : null, results);
      }
    }
  }

  private void write(Fitted fitted, @Nullable Double qValue, Draft.Appender results) {
    WeibullFit fit = fitted.lives.fit;
    Bounded shape = fit.shape().bounded(settings.confidence());
    Bounded scale = fit.scaleHours(settings.confidence());
    Bounded b10 = fit.b10Hours(settings.confidence());
    boolean isMarked =
        qValue != null
            && qValue <= settings.falseDiscoveryRate()
            && (shape.lower() > 1 || shape.upper() < 1)
            && !isNegligible(shape);
    boolean hasOtherCause =
        isMarked && (otherCauses.containsKey(fitted.partKey) || fitted.lives.differByType());
    String pattern =
        isMarked
            ? markedPattern(fitted.partKey, shape, hasOtherCause)
            : qValue == null ? "too_little_to_tell" : plainPattern(shape);
    Optional<Replacement> replacement =
        pattern.equals("wear_out")
            ? Replacement.cheapest(fit.law(), settings.failureCostRatio())
            : Optional.empty();
    results.add(
        fitted.partKey,
        shape.value(),
        shape.lower(),
        shape.upper(),
        scale.value(),
        scale.lower(),
        scale.upper(),
        b10.value(),
        b10.lower(),
        b10.upper(),
        qValue,
        pattern,
        hasOtherCause,
        replacement.map(Replacement::ageHours).orElse(null),
        replacement.map(Replacement::saving).orElse(null));
  }

  private static boolean isNegligible(Bounded shape) {
    return shape.value() < NEGLIGIBLE && shape.value() > 1 / NEGLIGIBLE;
  }

  private static String plainPattern(Bounded shape) {
    boolean isNarrow = shape.lower() > 1 / MILD && shape.upper() < MILD;
    boolean holdsOne = shape.lower() <= 1 && shape.upper() >= 1;
    return isNarrow && (holdsOne || isNegligible(shape)) ? "random" : "too_little_to_tell";
  }

  private String markedPattern(String partKey, Bounded shape, boolean hasOtherCause) {
    boolean isInTime = otherCauses.getOrDefault(partKey, false);
    if (hasOtherCause
        && Shape.commonTo(
                Groups.of(Read.rows(draft, "stays", partKey), isInTime ? Groups.PERIODS : 1))
            .filter(within -> (within.value() > 1) == (shape.value() > 1))
            .filter(within -> within.pValue() <= CONFIRMING_LEVEL)
            .isEmpty()) {
      return "mixed";
    }
    return shape.value() > 1 ? "wear_out" : "infant_mortality";
  }
}
