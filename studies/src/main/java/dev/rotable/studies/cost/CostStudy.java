package dev.rotable.studies.cost;

import dev.rotable.models.cost.BudgetForecast;
import dev.rotable.models.cost.CostEstimate;
import dev.rotable.models.cost.Element;
import dev.rotable.models.cost.Gap;
import dev.rotable.models.cost.Input;
import dev.rotable.models.cost.Rate;
import dev.rotable.models.cost.Rates;
import dev.rotable.models.cost.WhatIf;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * What a fleet's maintenance costs, in dollars a year.
 *
 * @param whatIf present if the scenario has a proposal
 * @param forecast present if flying was planned
 * @param basis what the inputs rest on; {@link #notes} includes these
 */
public record CostStudy(
    CostEstimate baseline,
    Optional<WhatIf> whatIf,
    Optional<Forecast> forecast,
    Unknowns.Origin origin,
    List<String> basis) {

  /** The cost of the planned flying. Its bounds take rates, prices and holding costs as certain. */
  public record Forecast(
      double flightHours, double confidence, BudgetForecast cost, List<ElementCost> elements) {}

  /** One element of a forecast, in dollars. */
  public record ElementCost(Element element, double labor, double material, double total) {}

  /** The proposal if there is one, else the baseline. */
  public CostEstimate outcome() {
    return whatIf.map(WhatIf::proposal).orElse(baseline);
  }

  /** Which costs of the baseline, or of the proposal, no input gives. */
  public Unknowns unknowns(CostEstimate side) {
    return new Unknowns(side, origin);
  }

  /** The sentences that say how far the figures can be trusted. */
  public List<String> notes() {
    List<String> notes = new ArrayList<>();
    noteAssumptions(baseline.rates(), notes);
    noteGaps(outcome(), notes);
    notes.addAll(basis);
    return notes;
  }

  private static void noteAssumptions(Rates rates, List<String> notes) {
    List<String> assumed =
        Arrays.stream(Rate.values()).filter(rates::isAssumed).map(Rate::key).toList();
    if (!assumed.isEmpty()) {
      String age =
          assumed.stream().anyMatch(key -> key.endsWith("labor_rate"))
              ? " Assumed labour rates are in 1994 dollars."
              : "";
      notes.add("Assumptions, not your figures: " + String.join(", ", assumed) + "." + age);
    }
  }

  private static void noteGaps(CostEstimate estimate, List<String> notes) {
    List<Gap> gaps = estimate.gaps();
    long unpriced = gaps.stream().filter(gap -> gap.missing() == Input.PRICE).count();
    if (unpriced > 0) {
      notes.add(
          "Components without a price, whose spares are not costed: "
              + unpriced
              + " (--table unpriced).");
    }
    if (gaps.size() > unpriced) {
      notes.add(
          "Other blank inputs that keep a cost out: "
              + (gaps.size() - unpriced)
              + " (--table gaps).");
    }
  }
}
