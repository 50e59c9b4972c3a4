package dev.rotable.cli.pool;

import dev.rotable.analytics.Stage;
import dev.rotable.analytics.pool.PoolStage;
import dev.rotable.cli.Feature;
import dev.rotable.cli.settings.Section;
import dev.rotable.studies.internal.PoolRanges;

/** The replay of every repairable as a stage of the analysis, set by the section {@code pool}. */
public final class PoolFeature implements Feature {

  @Override
  public Stage stage(Section settings, Period period) {
    int bcmDelayDays =
        settings
            .section("pool")
            .integer("bcm_delay_days", PoolRanges.DAYS, PoolRanges.BCM_DELAY_DAYS);
    return new PoolStage(bcmDelayDays, period.from(), period.to());
  }
}
