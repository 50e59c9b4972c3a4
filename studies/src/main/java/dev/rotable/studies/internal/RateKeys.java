package dev.rotable.studies.internal;

import dev.rotable.cli.settings.Range;
import dev.rotable.cli.settings.Section;
import dev.rotable.models.cost.Domain;
import dev.rotable.models.cost.Rate;
import dev.rotable.models.cost.Rates;
import java.util.OptionalDouble;

/** The economic inputs, spelled the same in the settings and in a scenario. */
public final class RateKeys {
  private RateKeys() {}

  /** The base rates with those that the section gives; a level's own rate beats labor_rate. */
  public static Rates read(Section section, Rates base) {
    OptionalDouble everyLevel = section.optionalNumber("labor_rate", range(Domain.AMOUNT));
    Rates rates = everyLevel.isPresent() ? base.withLaborRate(everyLevel.getAsDouble()) : base;
    for (Rate rate : Rate.values()) {
      if (section.has(rate.key())) {
        rates = rates.with(rate, section.number(rate.key(), range(rate.domain())));
      }
    }
    return rates;
  }

  public static Range range(Domain domain) {
    return new Range(domain::contains, domain.rule());
  }
}
