package dev.rotable.cli.spares;

import dev.rotable.analytics.Stage;
import dev.rotable.analytics.spares.SparesSettings;
import dev.rotable.analytics.spares.SparesStage;
import dev.rotable.cli.Feature;
import dev.rotable.cli.Feature.Period;
import dev.rotable.cli.settings.Range;
import dev.rotable.cli.settings.Section;
import dev.rotable.models.spares.allowance.Assumptions;
import dev.rotable.models.spares.allowance.Objective;
import dev.rotable.studies.internal.SparesRanges;
import org.jspecify.annotations.Nullable;

/** The recommended allowance as a stage of every analysis, set by the section {@code spares}. */
public final class SparesFeature implements Feature {
  @Override
  public Stage stage(Section settings, Period period) {
    Section spares = settings.section("spares");
    Assumptions defaults = Assumptions.DEFAULTS;
    if (spares.has("spend") && spares.has("budget")) {
      throw spares.invalid("spend", SparesRanges.SPEND_OR_BUDGET);
    }
    return new SparesStage(
        new SparesSettings(
            new Assumptions(
                spares.number("resupply_days", SparesRanges.DAYS, defaults.resupplyDays()),
                spares.number("mttr_days", SparesRanges.DAYS, defaults.mttrDays()),
                spares.number("operating_level", SparesRanges.FACTOR, defaults.operatingLevel()),
                spares.number("shop_weight", Range.PROBABILITY, defaults.shopWeight()),
                optional(spares, "flight_hours", SparesRanges.FLIGHT_HOURS),
                optional(spares, "cannibalization", SparesRanges.CANNIBALIZATION)),
            optional(spares, "target", SparesRanges.TARGET),
            optional(spares, "budget", Range.NON_NEGATIVE),
            optional(spares, "aircraft", SparesRanges.SYSTEMS),
            spares.choice("objective", Objective.AVAILABILITY),
            optional(spares, "spend", Range.NON_NEGATIVE)));
  }

  private static @Nullable Double optional(Section section, String key, Range range) {
    return section.has(key) ? section.number(key, range) : null;
  }
}
