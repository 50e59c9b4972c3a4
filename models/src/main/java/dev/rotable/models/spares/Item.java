package dev.rotable.models.spares;

import dev.rotable.models.Require;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One place in the tree of parts.
 *
 * @param parent the reference of the next higher assembly; null if that is the system
 * @param quantity installed in the next higher assembly
 * @param replacementsPerYear for each installed unit: the best replacement factor
 * @param minimumReplacementUnit how many units one demand takes
 * @param essentiality the share of its failures and shortages that stop the system
 * @param own times and shares that replace those of the sites
 */
public record Item(
    String reference,
    String nomenclature,
    @Nullable String parent,
    int quantity,
    double unitCost,
    double replacementsPerYear,
    Maintenance maintenance,
    int minimumReplacementUnit,
    double essentiality,
    StockOverride override,
    Map<Factor, Double> own) {

  public Item {
    Require.positive("quantity", quantity);
    Require.that(unitCost > 0 && unitCost <= 1e12, "unit cost", unitCost, "> 0 and at most 1e12");
    Require.nonNegative("replacements per year", replacementsPerYear);
    Require.that(
        minimumReplacementUnit >= 1 && minimumReplacementUnit <= 10_000,
        "minimum replacement unit",
        minimumReplacementUnit,
        "from 1 to 10,000");
    Require.probability("essentiality", essentiality);
    own = Map.copyOf(own);
    own.forEach(Factor::check);
  }

  /** One essential, depot-repaired unit in each system, until the builder is told otherwise. */
  public static Builder of(String reference, double unitCost, double replacementsPerYear) {
    return new Builder(reference, unitCost, replacementsPerYear);
  }

  double own(Factor factor, double fallback) {
    Double value = own.get(factor);
    return value == null ? fallback : value;
  }

  Item scaled(double costFactor, double rateFactor) {
    return new Item(
        reference,
        nomenclature,
        parent,
        quantity,
        unitCost * costFactor,
        replacementsPerYear * rateFactor,
        maintenance,
        minimumReplacementUnit,
        essentiality,
        override,
        own);
  }

  /** What an item may say for itself. */
  public enum Factor {
    /** From outside, to a top site that is no depot. */
    RESUPPLY_DAYS,
    /** The repair cycle below the depot, with sub-assemblies at hand. */
    REPAIR_DAYS,
    /** The share that a shop below the depot passes on. */
    BCM_RATE,
    /** Spent on a unit that such a shop passes on, before its replacement is ordered. */
    BCM_DAYS,
    DEPOT_REPAIR_DAYS,
    /** The share that the depot condemns. */
    SCRAP_RATE,
    PROCUREMENT_DAYS,
    /** The standard error of the replacement rate, as a share of the rate. */
    RATE_ERROR,
    /** The variance of demand over its mean, less the 1 of single Poisson demands. */
    EXCESS_VARIANCE;

    private void check(double value) {
      String label = name().toLowerCase(Locale.ROOT).replace('_', ' ');
      switch (this) {
        case BCM_RATE, SCRAP_RATE -> Require.probability(label, value);
        case RATE_ERROR -> Require.that(value >= 0 && value <= 10, label, value, "from 0 to 10");
        default -> Require.that(value >= 0 && value <= 1e6, label, value, "from 0 to 1,000,000");
      }
    }
  }

  /** Collects what an item has beyond its reference, cost and rate. */
  public static final class Builder {
    private final String reference;
    private final double unitCost;
    private final double replacementsPerYear;
    private final Map<Factor, Double> own = new HashMap<>();
    private String nomenclature = "";
    private @Nullable String parent;
    private int quantity = 1;
    private Maintenance maintenance = Maintenance.DEFAULT;
    private int minimumReplacementUnit = 1;
    private double essentiality = 1;
    private StockOverride override = StockOverride.NONE;

    private Builder(String reference, double unitCost, double replacementsPerYear) {
      this.reference = reference;
      this.unitCost = unitCost;
      this.replacementsPerYear = replacementsPerYear;
    }

    public Builder nomenclature(String name) {
      nomenclature = name;
      return this;
    }

    public Builder parent(String assembly) {
      parent = assembly;
      return this;
    }

    public Builder quantity(int installed) {
      quantity = installed;
      return this;
    }

    public Builder smr(String code) {
      maintenance = Maintenance.parse(code);
      return this;
    }

    public Builder minimumReplacementUnit(int units) {
      minimumReplacementUnit = units;
      return this;
    }

    public Builder essentiality(double share) {
      essentiality = share;
      return this;
    }

    public Builder override(StockOverride.Code code, int amount) {
      override = new StockOverride(code, amount);
      return this;
    }

    public Builder with(Factor factor, double value) {
      own.put(factor, value);
      return this;
    }

    public Item build() {
      return new Item(
          reference,
          nomenclature,
          parent,
          quantity,
          unitCost,
          replacementsPerYear,
          maintenance,
          minimumReplacementUnit,
          essentiality,
          override,
          own);
    }
  }
}
