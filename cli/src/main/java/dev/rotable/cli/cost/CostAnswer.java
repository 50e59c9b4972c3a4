package dev.rotable.cli.cost;

import static dev.rotable.cli.output.Cells.known;
import static dev.rotable.cli.output.Words.counted;

import dev.rotable.cli.output.Answer;
import dev.rotable.models.cost.CostDriver;
import dev.rotable.models.cost.CostEstimate;
import dev.rotable.models.cost.Costs;
import dev.rotable.models.cost.Gap;
import dev.rotable.models.cost.Input;
import dev.rotable.models.cost.Rate;
import dev.rotable.models.cost.Rates;
import dev.rotable.models.cost.WhatIf;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** What {@code rotable cost} prints. With a proposal, the figures and tables are the proposal's. */
final class CostAnswer {
  private CostAnswer() {}

  /**
   * Adds the comparison, the tables and the notes.
   *
   * @param share the part of the cost that the listed drivers are to make
   */
  static void explain(Scenario scenario, Unknowns.Origin origin, double share, Answer answer) {
    CostEstimate estimate = scenario.outcome();
    List<CostDriver> drivers = estimate.drivers(share);
    scenario.whatIf().ifPresent(whatIf -> compare(whatIf, origin, answer));
    answer
        .table("elements", CostTables.elements(estimate))
        .table("drivers", CostTables.drivers(drivers))
        .table("fleets", CostTables.fleets(estimate))
        .table("rates", CostTables.rates(estimate.rates()))
        .detail("terms", CostTables.terms(estimate))
        .detail("components", CostTables.components(estimate))
        .detail("assemblies", CostTables.assemblies(estimate))
        .detail("spares", SparesTables.spares(estimate))
        .detail("stations", SparesTables.stations(estimate))
        .detail("unpriced", CostTables.unpriced(estimate))
        .detail("gaps", CostTables.gaps(estimate))
        .detail("inputs", ComponentTable.rows(estimate));
    if (!drivers.isEmpty()) {
      answer.note(
          String.format(
              Locale.ROOT,
              "Costs are in dollars a year. %,d of %s %s %.1f%% of them.",
              drivers.size(),
              counted(estimate.components().size(), "component"),
              drivers.size() == 1 ? "makes" : "make",
              100 * drivers.get(drivers.size() - 1).cumulativeShare()));
    }
    noteAssumptions(scenario.baseline().rates(), answer);
    noteGaps(estimate, answer);
    scenario.notes().forEach(answer::note);
  }

  /** Call last, as it covers the figures and tables added so far. */
  static void blankUnknowns(Scenario scenario, Unknowns.Origin origin, Answer answer) {
    Set<String> names = new HashSet<>(new Unknowns(scenario.outcome(), origin).names());
    Unknowns baseline = new Unknowns(scenario.baseline(), origin);
    baseline.names().forEach(name -> names.add("baseline_" + name));
    if (baseline.includeTotal()) {
      names.addAll(List.of("annual_saving", "net_present_value"));
    }
    if (answer.blankZeros(names)) {
      answer.note("A blank cost is unknown, as no input gives it, and is in no total.");
    }
  }

  static Answer figures(CostEstimate estimate) {
    Costs annual = estimate.annual();
    return new Answer()
        .figure("material_cost", annual.material())
        .figure("labor_cost", annual.labor())
        .figure("other_cost", annual.other())
        .figure("total_cost", annual.total())
        .figure("cost_per_aircraft", known(estimate.perAircraft()))
        .figure("cost_per_flight_hour", known(estimate.perFlightHour()))
        .figure("flight_hours", estimate.flightHours())
        .figure("labor_hours", annual.laborHours())
        .figure("spares_investment", estimate.sparesInvestment())
        .figure("present_value", estimate.presentValue());
  }

  private static void compare(WhatIf whatIf, Unknowns.Origin origin, Answer answer) {
    Costs baseline = whatIf.baseline().annual();
    answer
        .figure("baseline_material_cost", baseline.material())
        .figure("baseline_labor_cost", baseline.labor())
        .figure("baseline_total_cost", baseline.total())
        .figure("annual_saving", whatIf.annualSaving())
        .figure("one_off_cost", whatIf.oneOffCost())
        .figure("net_present_value", whatIf.netPresentValue())
        .figure("payback_years", known(whatIf.paybackYears()))
        .figure("discounted_payback_years", known(whatIf.discountedPaybackYears()))
        .table("comparison", Comparison.totals(whatIf, origin))
        .table("changes", Comparison.components(whatIf))
        .note("Figures and tables that name no side are the proposal's.");
    if (whatIf.oneOffCost() > 0 && whatIf.discountedPaybackYears().isEmpty()) {
      answer.note("The discounted savings do not repay the one-off cost within 100 years.");
    }
  }

  private static void noteAssumptions(Rates rates, Answer answer) {
    List<String> assumed =
        Arrays.stream(Rate.values()).filter(rates::isAssumed).map(Rate::key).toList();
    if (!assumed.isEmpty()) {
      String age =
          assumed.stream().anyMatch(key -> key.endsWith("labor_rate"))
              ? " Assumed labour rates are in 1994 dollars."
              : "";
      answer.note("Assumptions, not your figures: " + String.join(", ", assumed) + "." + age);
    }
  }

  private static void noteGaps(CostEstimate estimate, Answer answer) {
    List<Gap> gaps = estimate.gaps();
    long unpriced = gaps.stream().filter(gap -> gap.missing() == Input.PRICE).count();
    if (unpriced > 0) {
      answer.note(
          "Components without a price, whose spares are not costed: "
              + unpriced
              + " (--table unpriced).");
    }
    if (gaps.size() > unpriced) {
      answer.note(
          "Other blank inputs that keep a cost out: "
              + (gaps.size() - unpriced)
              + " (--table gaps).");
    }
  }
}
