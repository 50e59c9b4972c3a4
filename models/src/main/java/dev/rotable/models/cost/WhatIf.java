package dev.rotable.models.cost;

import java.util.OptionalDouble;

/**
 * A proposal against its baseline. The proposal takes full effect at once, and its one-off cost is
 * paid today. Each side's present value uses that side's own rates.
 */
public record WhatIf(CostEstimate baseline, CostEstimate proposal, double oneOffCost) {
  private static final int LONGEST_PAYBACK_YEARS = 100;

  public WhatIf {
    Domain.AMOUNT.check("one_off_cost", oneOffCost);
  }

  /** Negative where the proposal costs more. */
  public double annualSaving() {
    return baseline.annual().total() - proposal.annual().total();
  }

  /** What the proposal saves over the study years, less its one-off cost, in today's dollars. */
  public double netPresentValue() {
    return baseline.presentValue() - proposal.presentValue() - oneOffCost;
  }

  /** The one-off cost over the annual saving; empty if nothing is saved. */
  public OptionalDouble paybackYears() {
    double saving = annualSaving();
    return saving > 0 ? OptionalDouble.of(oneOffCost / saving) : OptionalDouble.empty();
  }

  /**
   * When the discounted savings reach the one-off cost, interpolated within the year; empty if they
   * do not within 100 years.
   */
  public OptionalDouble discountedPaybackYears() {
    double before = baseline.annual().total();
    double after = proposal.annual().total();
    double owed = oneOffCost;
    for (int year = 1; year <= LONGEST_PAYBACK_YEARS; year++) {
      double saved =
          before * baseline.rates().worthOfYear(year) - after * proposal.rates().worthOfYear(year);
      if (saved > 0 && saved >= owed) {
        return OptionalDouble.of(year - 1 + owed / saved);
      }
      owed -= saved;
    }
    return OptionalDouble.empty();
  }
}
