package dev.rotable.cli.cost;

import static dev.rotable.cli.output.Cells.known;
import static dev.rotable.cli.output.Words.counted;

import dev.rotable.cli.output.Answer;
import dev.rotable.cli.output.Rows;
import dev.rotable.models.cost.CostDriver;
import dev.rotable.models.cost.CostEstimate;
import dev.rotable.models.cost.Costs;
import dev.rotable.models.cost.WhatIf;
import dev.rotable.studies.cost.CostStudy;
import dev.rotable.studies.cost.CostStudy.ElementCost;
import dev.rotable.studies.cost.CostStudy.Forecast;
import dev.rotable.studies.cost.Unknowns;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** What {@code rotable cost} prints. With a proposal, the figures and tables are the proposal's. */
final class CostAnswer {
  private static final List<String> LABOR = List.of("labor_cost", "labor_hours");
  private static final List<String> SPARES =
      List.of("other_cost", "spares_investment", "investment");
  private static final List<String> TOTALS =
      List.of("total_cost", "cost_per_aircraft", "cost_per_flight_hour", "present_value");

  private CostAnswer() {}

  /**
   * @param share the part of the cost that the listed drivers are to make
   * @param details further tables, by name
   */
  static Answer of(CostStudy study, double share, Map<String, Rows> details) {
    Answer answer = figures(study.outcome());
    study.forecast().ifPresent(forecast -> addForecast(forecast, answer));
    explain(study, share, answer);
    details.forEach(answer::detail);
    blankUnknowns(study, answer);
    return answer;
  }

  /** The figures and columns in which a 0 is to be left blank. */
  static Set<String> blanks(Unknowns unknowns) {
    Set<String> names = new HashSet<>();
    if (unknowns.lacksManHours()) {
      names.addAll(LABOR);
    }
    if (unknowns.lacksMaterial()) {
      names.add("material_cost");
    }
    if (unknowns.lacksPrices()) {
      names.addAll(SPARES);
    }
    if (unknowns.includeTotal()) {
      names.addAll(TOTALS);
    }
    return names;
  }

  private static void addForecast(Forecast forecast, Answer answer) {
    answer
        .figure("planned_flight_hours", forecast.flightHours())
        .figure("forecast_cost", forecast.cost().expected())
        .figure("forecast_lower", forecast.cost().outturn().lower())
        .figure("forecast_upper", forecast.cost().outturn().upper())
        .figure("forecast_mean_lower", forecast.cost().mean().lower())
        .figure("forecast_mean_upper", forecast.cost().mean().upper())
        .figure("confidence", forecast.confidence())
        .table(
            "forecast",
            Rows.of(forecast.elements())
                .column("element", line -> line.element().key())
                .column("labor_cost", ElementCost::labor)
                .column("material_cost", ElementCost::material)
                .column("total_cost", ElementCost::total)
                .build())
        .note(
            "The forecast is for a year with the planned hours. Its lower and upper bounds are on"
                + " what will be spent, its mean bounds on the expected cost; both take rates,"
                + " prices and the cost of holding spares as certain.");
  }

  /** Adds the comparison, the tables and the notes. */
  private static void explain(CostStudy study, double share, Answer answer) {
    CostEstimate estimate = study.outcome();
    List<CostDriver> drivers = estimate.drivers(share);
    study.whatIf().ifPresent(whatIf -> compare(study, whatIf, answer));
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
        .detail("inputs", CostTables.inputs(estimate));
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

    study.notes().forEach(answer::note);
  }

  /** Call last, as it covers the figures and tables added so far. */
  private static void blankUnknowns(CostStudy study, Answer answer) {
    Set<String> names = blanks(study.unknowns(study.outcome()));
    Unknowns baseline = study.unknowns(study.baseline());
    blanks(baseline).forEach(name -> names.add("baseline_" + name));
    if (baseline.includeTotal()) {
      names.addAll(List.of("annual_saving", "net_present_value"));
    }
    if (answer.blankZeros(names)) {
      answer.note("A blank cost is unknown, as no input gives it, and is in no total.");
    }
  }

  private static Answer figures(CostEstimate estimate) {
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

  private static void compare(CostStudy study, WhatIf whatIf, Answer answer) {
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
        .table("comparison", Comparison.totals(study, whatIf))
        .table("changes", Comparison.components(whatIf))
        .note("Figures and tables that name no side are the proposal's.");
    if (whatIf.oneOffCost() > 0 && whatIf.discountedPaybackYears().isEmpty()) {
      answer.note("The discounted savings do not repay the one-off cost within 100 years.");
    }
  }
}
