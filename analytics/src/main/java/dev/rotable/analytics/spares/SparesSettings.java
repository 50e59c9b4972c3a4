package dev.rotable.analytics.spares;

import dev.rotable.models.spares.allowance.Assumptions;
import dev.rotable.models.spares.allowance.Objective;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * What each site's recommendation aims at. With neither a target nor a budget, it spends what the
 * site's present allowance is worth.
 *
 * @param budget for each site
 * @param aircraft at each site, in place of the number on record
 * @param spend new money for each site, on top of its allowance
 */
public record SparesSettings(
    Assumptions assumptions,
    @Nullable Double target,
    @Nullable Double budget,
    @Nullable Double aircraft,
    Objective objective,
    @Nullable Double spend)
    implements Serializable {

  /** For availability, with no new money. */
  public SparesSettings(
      Assumptions assumptions,
      @Nullable Double target,
      @Nullable Double budget,
      @Nullable Double aircraft) {
    this(assumptions, target, budget, aircraft, Objective.AVAILABILITY, null);
  }
}
