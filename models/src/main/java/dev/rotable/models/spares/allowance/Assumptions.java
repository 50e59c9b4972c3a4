package dev.rotable.models.spares.allowance;

import dev.rotable.models.Require;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * What a recommendation needs and the records do not tell.
 *
 * @param resupplyDays to replace a unit that the site does not repair
 * @param operatingLevel coming demand over past demand
 * @param shopWeight the share of an aircraft that a shop's wait for a part keeps down
 * @param flightHours planned for a year at the site; null for the flying on record
 * @param cannibalization the share of missing parts that are moved to an aircraft that is down
 *     already; null for the share on record
 */
public record Assumptions(
    double resupplyDays,
    double mttrDays,
    double operatingLevel,
    double shopWeight,
    @Nullable Double flightHours,
    @Nullable Double cannibalization)
    implements Serializable {
  public static final Assumptions DEFAULTS = new Assumptions(45, 0, 1, 0.25);

  public Assumptions {
    Require.nonNegative("resupply days", resupplyDays);
    Require.nonNegative("MTTR days", mttrDays);
    Require.positive("operating level", operatingLevel);
    Require.probability("shop weight", shopWeight);
    if (flightHours != null) {
      Require.positive("flight hours", flightHours);
    }
    if (cannibalization != null) {
      Require.probability("cannibalization", cannibalization);
    }
  }

  /** With the flying and the cannibalization on record. */
  public Assumptions(
      double resupplyDays, double mttrDays, double operatingLevel, double shopWeight) {
    this(resupplyDays, mttrDays, operatingLevel, shopWeight, null, null);
  }

  /** Without the plans for the future, which say nothing of a period that is replayed. */
  Assumptions asFlown() {
    return new Assumptions(resupplyDays, mttrDays, 1, shopWeight, null, cannibalization);
  }
}
