package dev.rotable.models.spares.allowance;

import dev.rotable.models.Require;
import java.io.Serializable;

/**
 * What a recommendation needs and the records do not tell.
 *
 * @param resupplyDays to replace a unit that the site does not repair
 * @param operatingLevel coming demand over past demand
 * @param shopWeight the share of an aircraft that a shop's wait for a part keeps down
 */
public record Assumptions(
    double resupplyDays, double mttrDays, double operatingLevel, double shopWeight)
    implements Serializable {
  public static final Assumptions DEFAULTS = new Assumptions(45, 0, 1, 0.25);

  public Assumptions {
    Require.nonNegative("resupply days", resupplyDays);
    Require.nonNegative("MTTR days", mttrDays);
    Require.positive("operating level", operatingLevel);
    Require.probability("shop weight", shopWeight);
  }
}
