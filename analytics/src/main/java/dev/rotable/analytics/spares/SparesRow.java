package dev.rotable.analytics.spares;

import static java.util.Objects.requireNonNull;

import dev.rotable.models.spares.allowance.Advice;
import dev.rotable.models.spares.allowance.Backtest;
import dev.rotable.models.spares.allowance.Basis;
import dev.rotable.models.spares.allowance.Objective;
import dev.rotable.models.spares.allowance.PartForecast;
import dev.rotable.models.spares.allowance.PartRecord;
import dev.rotable.models.spares.allowance.Performance;
import dev.rotable.models.spares.allowance.SiteHistory;
import dev.rotable.models.spares.allowance.Usage;
import java.time.LocalDate;
import java.time.LocalDateTime;
import org.jspecify.annotations.Nullable;

/** The rows of the stage's tables. */
sealed interface SparesRow {
  /** A site as the model saw it, and why it has no recommendation or not the one asked for. */
  record OfSite(
      @Nullable String site,
      int days,
      @Nullable Double aircraft,
      boolean hasAllowance,
      double resupplyDays,
      double mttrDays,
      double operatingLevel,
      double shopWeight,
      @Nullable Double target,
      @Nullable Double budget,
      @Nullable Double gap,
      @Nullable String refusal,
      Objective objective,
      @Nullable Double spend,
      @Nullable Double plannedFlightHours,
      @Nullable Double assumedCannibalization,
      int aircraftTypes,
      double daysFlownShare,
      double stockoutDays,
      @Nullable String untested)
      implements SparesRow {}

  /** With the holes, the parts and the events, what the command needs to fit the site again. */
  record OfDay(@Nullable String site, LocalDate day, @Nullable Double flightHours)
      implements SparesRow {}

  record OfHole(
      @Nullable String site,
      String partKey,
      @Nullable String aircraft,
      LocalDateTime happenedAt,
      double days,
      @Nullable Boolean hasFlown,
      boolean isCannibalization)
      implements SparesRow {

    static OfHole of(@Nullable String site, SiteHistory.Hole hole) {
      return new OfHole(
          site,
          hole.partKey(),
          hole.aircraft(),
          hole.at(),
          hole.days(),
          hole.hasFlown(),
          hole.isCannibalization());
    }
  }

  /**
   * A {@link PartRecord}.
   *
   * @param isOwn whether the site has an event or an allowance line for it
   */
  record OfPart(
      @Nullable String site,
      String partKey,
      String nomenclature,
      @Nullable Double unitPrice,
      boolean isRepairable,
      int allowance,
      long demands,
      long units,
      long squaredUnits,
      long shopUnits,
      long inductions,
      long repairs,
      long bcms,
      long repairSeconds,
      long bcmSeconds,
      long unratedDemands,
      boolean isOwn,
      boolean isForSite,
      @Nullable Double leadTimeDays,
      @Nullable Double essentiality)
      implements SparesRow {

    static OfPart of(@Nullable String site, PartRecord part, long unratedDemands, boolean isOwn) {
      Usage usage = part.usage();
      return new OfPart(
          site,
          part.partKey(),
          part.nomenclature(),
          part.unitPrice(),
          part.isRepairable(),
          part.allowance(),
          usage.demands(),
          usage.units(),
          usage.squaredUnits(),
          usage.shopUnits(),
          usage.inductions(),
          usage.repairs(),
          usage.bcms(),
          usage.repairSeconds(),
          usage.bcmSeconds(),
          unratedDemands,
          isOwn,
          part.listing().isForSite(),
          part.listing().leadTimeDays(),
          part.listing().essentiality());
    }
  }

  record OfBasis(
      @Nullable String site,
      String demandMethod,
      int heldOutMonths,
      @Nullable Double flightHours,
      double unseenShare,
      @Nullable Double recordedLeadTimeDays,
      boolean contradictsSetting,
      double usualEssentiality,
      double cannibalization,
      @Nullable Double recordedAvailability,
      @Nullable Double recordedOrderFillRate,
      boolean contradictsAvailability)
      implements SparesRow {

    static OfBasis of(@Nullable String site, Basis basis, Performance present) {
      return new OfBasis(
          site,
          basis.demandMethod(),
          basis.heldOutMonths(),
          basis.flightHoursAYear(),
          basis.unseenShare(),
          basis.recordedLeadTimeDays(),
          basis.contradictsSetting(),
          basis.usualEssentiality(),
          basis.cannibalization(),
          basis.recordedAvailability(),
          basis.recordedOrderFillRate(),
          basis.contradicts(present));
    }
  }

  record OfLevel(
      @Nullable String site,
      String partKey,
      double unitsPerYear,
      double replenishmentDays,
      int recommended,
      double fillRate,
      double orderFillRate,
      double expectedBackorders,
      double presentFillRate,
      double presentOrderFillRate,
      double presentBackorders,
      double leadTimeDays,
      PartForecast.Source leadTimeSource,
      @Nullable Double recordedLeadTimeDays,
      boolean contradictsCatalog,
      double essentiality,
      @Nullable Integer recordedWaits,
      @Nullable Integer replayedWaits,
      @Nullable Integer impliedStock)
      implements SparesRow {

    static OfLevel of(@Nullable String site, Advice.Line line) {
      PartForecast part = line.forecast();
      PartForecast.Waits waits = part.waits();
      return new OfLevel(
          site,
          part.part().partKey(),
          part.unitsPerYear(),
          part.replenishmentDays(),
          line.recommended(),
          line.chosen().fillRate(),
          line.chosen().orderFillRate(),
          line.chosen().backorders(),
          line.present().fillRate(),
          line.present().orderFillRate(),
          line.present().backorders(),
          part.leadTimeDays(),
          part.leadTimeSource(),
          part.recordedLeadTimeDays(),
          part.contradictsCatalog(),
          part.essentiality(),
          waits == null ? null : waits.recorded(),
          waits == null ? null : waits.replayed(),
          waits == null ? null : waits.impliedStock());
    }
  }

  record OfPurchase(
      @Nullable String site,
      int rank,
      String partKey,
      int units,
      double backordersSaved,
      double cumulativeCost,
      double availability,
      double fillRate,
      double orderFillRate)
      implements SparesRow {

    static OfPurchase of(@Nullable String site, Advice.Buy buy) {
      Advice.Line line = buy.line();
      return new OfPurchase(
          site,
          buy.rank(),
          line.forecast().part().partKey(),
          line.increase(),
          line.backordersSaved(),
          buy.after().cost(),
          buy.after().availability(),
          buy.after().fillRate(),
          buy.after().orderFillRate());
    }
  }

  /** A kit on the curve, or one marked beside it. */
  record OfKit(
      @Nullable String site,
      String kit,
      double cost,
      double availability,
      double responseDays,
      double fillRate,
      double orderFillRate,
      double backorders)
      implements SparesRow {

    static OfKit of(@Nullable String site, String name, Performance kit) {
      return new OfKit(
          site,
          name,
          kit.cost(),
          kit.availability(),
          kit.responseDays(),
          kit.fillRate(),
          kit.orderFillRate(),
          kit.backorders());
    }
  }

  record OfTrial(
      @Nullable String site,
      int position,
      Backtest.Rule budgetOf,
      Backtest.Rule kit,
      double cost,
      @Nullable Double availability,
      @Nullable Double predictedAvailability,
      double fillRate,
      double predictedFillRate,
      @Nullable Double orderFillRate,
      @Nullable Double predictedOrderFillRate,
      double backorderDays,
      @Nullable Double predictedBackorderDays,
      @Nullable Double equalServiceCost,
      @Nullable Double saving)
      implements SparesRow {

    static OfTrial of(@Nullable String site, int position, Backtest.Trial trial) {
      return new OfTrial(
          site,
          position,
          trial.budget(),
          trial.rule(),
          trial.cost(),
          trial.availability(),
          trial.predictedAvailability(),
          trial.fillRate(),
          trial.predictedFillRate(),
          trial.orderFillRate(),
          trial.predictedOrderFillRate(),
          trial.backorderDays(),
          trial.predictedBackorderDays(),
          trial.costOfEqualService(),
          trial.saving());
    }
  }

  record OfGain(
      @Nullable String site,
      LocalDate split,
      int fittedDays,
      int replayedDays,
      double assumedShare,
      Objective measure,
      Backtest.Rule baseline,
      double replayedBefore,
      double replayedAfter,
      double gainLower,
      double gainUpper,
      double predictedBefore,
      double predictedAfter)
      implements SparesRow {

    static OfGain of(@Nullable String site, Backtest test) {
      Backtest.Gain gain = requireNonNull(test.gain());
      return new OfGain(
          site,
          test.split(),
          test.fittedDays(),
          test.replayedDays(),
          test.assumedShare(),
          gain.measure(),
          gain.over(),
          gain.before(),
          gain.after(),
          gain.lower(),
          gain.upper(),
          gain.predictedBefore(),
          gain.predictedAfter());
    }
  }
}
