package dev.rotable.analytics.spares;

import dev.rotable.models.internal.ObservedDays;
import dev.rotable.models.spares.Goal;
import dev.rotable.models.spares.Problem;
import dev.rotable.models.spares.allowance.Advice;
import dev.rotable.models.spares.allowance.Aim;
import dev.rotable.models.spares.allowance.Assumptions;
import dev.rotable.models.spares.allowance.Backtest;
import dev.rotable.models.spares.allowance.Objective;
import dev.rotable.models.spares.allowance.Outlook;
import dev.rotable.models.spares.allowance.PartRecord;
import dev.rotable.models.spares.allowance.SiteHistory;
import dev.rotable.models.spares.allowance.SiteRecord;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One site's rows. */
final class Recommendation {
  private static final int CURVE_POINTS = 30;

  private final SiteHistories source;
  private final SiteHistory history;
  private final SiteRecord record;
  private final SparesSettings settings;
  private final @Nullable String site;
  private final List<SparesRow> rows = new ArrayList<>();
  private @Nullable Double gap;
  private @Nullable String refusal;
  private @Nullable String untested;

  private Recommendation(SiteHistories source, SparesSettings settings) {
    this.source = source;
    this.settings = settings;
    history = source.history();
    record = history.site();
    site = record.name().isEmpty() ? null : record.name();
  }

  static void write(SiteHistories source, SparesSettings settings, Consumer<SparesRow> out) {
    new Recommendation(source, settings).write(out);
  }

  private void write(Consumer<SparesRow> out) {
    if (record.days() < ObservedDays.FEWEST_FOR_A_RATE) {
      refusal =
          String.format(
              Locale.ROOT,
              "The demands cover only %d %s, and a demand rate needs at least %d. Load a longer"
                  + " history, or state the period under coverage in the settings",
              record.days(),
              record.days() == 1 ? "day" : "days",
              ObservedDays.FEWEST_FOR_A_RATE);
    } else if (record.parts().stream()
        .anyMatch(it -> it.unitPrice() != null && it.usage().demands() > 0)) {
      try {
        recommend();
      } catch (IllegalArgumentException e) {
        // One site's absurd price or quantity must not cost the analyst the whole run.
        rows.clear();
        refusal = e.getMessage();
      }
    }
    Assumptions assumed = settings.assumptions();
    out.accept(
        new SparesRow.OfSite(
            site,
            record.days(),
            record.aircraft().isPresent() ? record.aircraft().getAsDouble() : null,
            record.hasAllowance(),
            assumed.resupplyDays(),
            assumed.mttrDays(),
            assumed.operatingLevel(),
            assumed.shopWeight(),
            settings.target(),
            settings.budget(),
            gap,
            refusal,
            settings.objective(),
            settings.spend(),
            assumed.flightHours(),
            assumed.cannibalization(),
            history.flying().aircraftTypes(),
            history.flying().daysFlownShare(),
            history.stockoutDays(),
            untested));
    history
        .days()
        .forEach(day -> out.accept(new SparesRow.OfDay(site, day.date(), day.flightHours())));
    history.holes().forEach(hole -> out.accept(SparesRow.OfHole.of(site, hole)));
    for (PartRecord part : record.parts()) {
      out.accept(
          SparesRow.OfPart.of(
              site, part, source.unratedDemands(part.partKey()), source.isOwn(part.partKey())));
    }
    rows.forEach(out);
  }

  private void recommend() {
    if (settings.target() != null
        && settings.objective() == Objective.AVAILABILITY
        && record.aircraft().isEmpty()) {
      refusal =
          "spares.target needs the number of aircraft: name them on the flights, or set"
              + " spares.aircraft";
      return;
    }
    Outlook outlook = Outlook.of(history, settings.assumptions(), Problem.Pipelines.TWO_MOMENT);
    Goal goal = new Goal(optional(settings.target()), optional(settings.budget()));
    Advice advice =
        Advice.of(outlook, Aim.of(settings.objective(), goal, optional(settings.spend())));
    gap = advice.gap().orElseThrow();
    rows.add(SparesRow.OfBasis.of(site, outlook.basis(), advice.present()));
    advice.lines().stream()
        .filter(line -> line.recommended() > 0 || source.isOwn(line.forecast().part().partKey()))
        .forEach(line -> rows.add(SparesRow.OfLevel.of(site, line)));
    advice.buyList().forEach(buy -> rows.add(SparesRow.OfPurchase.of(site, buy)));
    rows.add(
        SparesRow.OfKit.of(
            site, record.hasAllowance() ? "present" : "avcal_rule", advice.compared()));
    rows.add(SparesRow.OfKit.of(site, "recommended", advice.recommended()));
    advice
        .curve(CURVE_POINTS)
        .forEach(point -> rows.add(SparesRow.OfKit.of(site, "efficient", point.performance())));
    backtest(advice);
  }

  private void backtest(Advice advice) {
    try {
      Backtest test = Backtest.routine(advice);
      rows.add(SparesRow.OfGain.of(site, test));
      for (int i = 0; i < test.trials().size(); i++) {
        rows.add(SparesRow.OfTrial.of(site, i, test.trials().get(i)));
      }
    } catch (IllegalArgumentException e) {
      untested = e.getMessage();
    }
  }

  private static OptionalDouble optional(@Nullable Double value) {
    return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
  }
}
