package dev.rotable.cli.cost;

import dev.rotable.analytics.Stage;
import dev.rotable.analytics.cost.CostSettings;
import dev.rotable.analytics.cost.CostStage;
import dev.rotable.cli.Feature;
import dev.rotable.cli.settings.Range;
import dev.rotable.cli.settings.Section;
import dev.rotable.models.cost.Rates;
import dev.rotable.studies.internal.RateKeys;

/**
 * Reads the {@code cost} section of the settings. Cost covers the whole history, whatever the
 * period.
 */
public final class CostFeature implements Feature {
  @Override
  public Stage stage(Section settings, Period period) {
    Section cost = settings.section("cost");
    String share = "net_price_share";
    return new CostStage(
        new CostSettings(
            RateKeys.read(cost, Rates.assumed()),
            cost.has(share) ? cost.number(share, Range.PROBABILITY) : null));
  }
}
