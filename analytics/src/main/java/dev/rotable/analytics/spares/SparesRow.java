package dev.rotable.analytics.spares;

import dev.rotable.models.spares.Kit;
import dev.rotable.models.spares.allowance.PartRecord;
import dev.rotable.models.spares.allowance.Purchase;
import dev.rotable.models.spares.allowance.Usage;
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
      @Nullable String refusal)
      implements SparesRow {}

  /** A {@link PartRecord}, from which the command builds the same problem again. */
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
      long unratedDemands)
      implements SparesRow {

    static OfPart of(@Nullable String site, PartRecord part, long unratedDemands) {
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
          unratedDemands);
    }
  }

  record OfLevel(
      @Nullable String site,
      String partKey,
      double unitsPerYear,
      double replenishmentDays,
      int recommended,
      double fillRate,
      double expectedBackorders,
      double presentFillRate,
      double presentBackorders)
      implements SparesRow {

    static OfLevel of(@Nullable String site, Kit.Level present, Kit.Level chosen) {
      return new OfLevel(
          site,
          chosen.item().reference(),
          chosen.demandsPerYear(),
          chosen.replenishmentDays(),
          chosen.units(),
          chosen.fillRate(),
          chosen.expectedBackorders(),
          present.fillRate(),
          present.expectedBackorders());
    }
  }

  record OfPurchase(
      @Nullable String site,
      int rank,
      String partKey,
      int units,
      double backordersSaved,
      double cumulativeCost,
      double availability)
      implements SparesRow {

    static OfPurchase of(@Nullable String site, Purchase line) {
      return new OfPurchase(
          site,
          line.rank(),
          line.present().item().reference(),
          line.units(),
          line.backordersSaved(),
          line.cumulativeCost(),
          line.availability());
    }
  }

  /** A kit on the curve, or one marked beside it. */
  record OfKit(
      @Nullable String site,
      String kit,
      double cost,
      double availability,
      double responseDays,
      @Nullable Double fillRate)
      implements SparesRow {}
}
