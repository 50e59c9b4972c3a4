package dev.rotable.cli.avcal;

import dev.rotable.analytics.Stage;
import dev.rotable.analytics.avcal.AvcalSettings;
import dev.rotable.analytics.avcal.AvcalStage;
import dev.rotable.analytics.avcal.Deployment;
import dev.rotable.analytics.avcal.Plan;
import dev.rotable.cli.Feature;
import dev.rotable.cli.settings.Section;
import dev.rotable.studies.internal.SustainKeys;
import java.time.LocalDate;
import java.util.List;

/** The reconstructed AVCAL as a stage of every analysis, set by the section {@code avcal}. */
public final class AvcalFeature implements Feature {
  private static final int PUBLISHED_BASELINE_DAYS = 45;
  private static final List<Integer> PUBLISHED_RESUPPLY_DAYS = List.of(15, 45, 90);

  @Override
  public Stage stage(Section settings, Period period) {
    Section avcal = settings.section("avcal");
    List<Integer> resupplyDays = SustainKeys.days(avcal, "resupply_days", PUBLISHED_RESUPPLY_DAYS);
    int middle = resupplyDays.get((resupplyDays.size() - 1) / 2);
    int baseline =
        avcal.integer(
            "baseline_resupply_days",
            SustainKeys.DAYS,
            resupplyDays.contains(PUBLISHED_BASELINE_DAYS) ? PUBLISHED_BASELINE_DAYS : middle);
    if (!resupplyDays.contains(baseline)) {
      throw avcal.invalid(
          "baseline_resupply_days",
          "is " + baseline + " (must be one of resupply_days, " + resupplyDays + ")");
    }
    return new AvcalStage(
        new AvcalSettings(
            deployment(avcal, period),
            resupplyDays,
            baseline,
            SustainKeys.tempo(avcal),
            SustainKeys.plan(avcal, Plan.DEFAULTS)));
  }

  /** The settings keep a deployment from one analysis to the next. Either flag replaces it. */
  private static Deployment deployment(Section avcal, Period period) {
    LocalDate from = avcal.optionalDate("from").orElse(null);
    LocalDate to = avcal.optionalDate("to").orElse(null);
    if (from != null && to != null && to.isBefore(from)) {
      throw avcal.invalid("to", "is " + to + " (must not be before " + from + ")");
    }
    return period.equals(Period.ALL)
        ? new Deployment(from, to)
        : new Deployment(period.from(), period.to());
  }
}
