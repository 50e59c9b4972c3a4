package dev.rotable.models.internal.life;

import dev.rotable.models.Require;
import org.apache.commons.numbers.gamma.Gamma;
import org.apache.commons.numbers.gamma.RegularizedGamma;

/** A life distribution whose hazard rises with age if its shape is above 1, and falls if below. */
public record Weibull(double shape, double scaleHours) {

  public Weibull {
    Require.positive("shape", shape);
    Require.positive("scale", scaleHours);
  }

  /** The failures to expect up to this age, were each put right without making the unit younger. */
  public double cumulativeHazard(double hours) {
    return Math.pow(hours / scaleHours, shape);
  }

  /** The failures that this law expects in a life, however that ended. */
  public double expectedFailures(Life life) {
    double hazard = cumulativeHazard(life.hours()) - cumulativeHazard(life.entryHours());
    return life.units() * (life.end() == Life.End.FAILED_BY ? hazard / 2 : hazard);
  }

  double ageAtHazard(double cumulativeHazard) {
    return scaleHours * Math.pow(cumulativeHazard, 1 / shape);
  }

  double meanHours() {
    return scaleHours * Gamma.value(1 + 1 / shape);
  }

  /** The mean life of units that are all taken off at this age. */
  double meanHoursUpTo(double hours) {
    return meanHours() * RegularizedGamma.P.value(1 / shape, cumulativeHazard(hours));
  }
}
