package dev.rotable.analytics.cost;

import dev.rotable.analytics.Results;
import dev.rotable.analytics.Stage;
import dev.rotable.analytics.job.Job;
import dev.rotable.ingest.flow.Changelog;
import dev.rotable.ingest.flow.Key;
import dev.rotable.ingest.flow.Lookup;
import dev.rotable.models.cost.Rate;
import dev.rotable.models.cost.Rates;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Feeds the dependability cost model from the jobs, the flights and the catalog. */
public final class CostStage implements Stage {
  private final CostSettings settings;

  public CostStage(CostSettings settings) {
    this.settings = settings;
  }

  @Override
  public void attach(Inputs inputs, Results results) {
    Rates rates = settings.rates();
    Lookup parts = inputs.operations().matching().partLookup();
    Changelog<Activity> flying = Activity.of(inputs.operations().fleet());
    Changelog<Bill> bills = bills(inputs.operations().jobs(), parts, settings);

    Changelog<CostRow> rows =
        bills
            .flatMap(Charge.class, (bill, out) -> bill.charges().forEach(out))
            .presumBusy(Charge::slot, Charge::plus)
            .regroup(
                "component costs",
                charge -> charge.slot().item().key(),
                parts
                    .and(inputs.operations().fitment().hours())
                    .and(flying.asLookup(type -> Key.of(type.aircraftType()))),
                CostRow.class,
                ComponentCosting.rule(rates));

    results.write("cost_month", rows.only(CostRow.Monthly.class));
    results.write("cost_annual", rows.only(CostRow.Annual.class));
    results.write("cost_component", rows.only(CostRow.Modelled.class));
    results.write("cost_input", rows.only(CostRow.Measured.class));
    results.write("cost_flying", flying.flatMap(FlyingMonth.class, FlyingMonth::of));
    results.stage("cost_window", flying.flatMap(FlyingWindow.class, FlyingWindow::of));
    results.stage(
        "cost_job", bills.flatMap(JobCost.class, (bill, out) -> JobCost.of(bill, rates, out)));
    results.stage("cost_draw", bills.flatMap(DrawnPart.class, DrawnPart::of));
    results.write("cost_rate", RateInForce.class, RateInForce.all(settings));
  }

  /** Only the bills that lack a price are shuffled to meet the catalog. */
  private static Changelog<Bill> bills(Changelog<Job> jobs, Lookup parts, CostSettings settings) {
    Changelog<Bill> bills = jobs.map(Bill.class, job -> Bill.of(job, settings));
    return bills
        .filter(Bill::needsCatalog)
        .regroup(
            "price bills",
            bill -> Key.of(bill.jobId()),
            parts,
            Bill.class,
            (group, lookups, out) -> group.forEach(bill -> out.accept(bill.priced(lookups))))
        .union(bills.filter(bill -> !bill.needsCatalog()));
  }

  private record FlyingMonth(
      @Nullable String aircraftType,
      boolean isShared,
      LocalDate month,
      double flightHours,
      double coveredHours) {
    static void of(Activity type, Consumer<FlyingMonth> out) {
      type.months()
          .forEach(
              month ->
                  out.accept(
                      new FlyingMonth(
                          type.aircraftType(),
                          type.isShared(),
                          month.month(),
                          month.flightHours(),
                          month.coveredHours())));
    }
  }

  private record FlyingWindow(
      @Nullable String aircraftType,
      boolean isShared,
      int windowMonths,
      LocalDate firstMonth,
      LocalDate lastMonth,
      double years,
      double flightHours,
      long sorties,
      double aircraft,
      double coveredHours,
      double annualFlightHours,
      double annualSorties) {
    static void of(Activity type, Consumer<FlyingWindow> out) {
      for (Activity.Window flown : type.windows()) {
        out.accept(
            new FlyingWindow(
                type.aircraftType(),
                type.isShared(),
                flown.length(),
                flown.firstMonth(),
                flown.lastMonth(),
                flown.years(),
                flown.flightHours(),
                flown.sorties(),
                flown.aircraft(),
                flown.coveredHours(),
                flown.annualFlightHours(),
                flown.annualSorties()));
      }
    }
  }

  /** The forecast's independent unit: a removal, its repair and its parts come together. */
  private record JobCost(@Nullable String aircraftType, LocalDate month, double cost) {
    static void of(Bill bill, Rates rates, Consumer<JobCost> out) {
      double cost = 0;
      for (Charge charge : bill.charges()) {
        cost += charge.labor(rates) + charge.material() + charge.interruptions(rates);
      }
      if (cost > 0 && bill.actions().get(0).slot().isCovered()) {
        Charge.Slot first = bill.actions().get(0).slot();
        out.accept(new JobCost(first.item().aircraftType(), first.month(), cost));
      }
    }
  }

  private record DrawnPart(
      @Nullable String partKey,
      Draw.Treatment treatment,
      boolean isCounted,
      int units,
      @Nullable Double cost) {
    static void of(Bill bill, Consumer<DrawnPart> out) {
      for (Draw draw : bill.draws()) {
        out.accept(
            new DrawnPart(
                draw.partKey(), draw.treatment(), draw.isCounted(), draw.units(), draw.dollars()));
      }
    }
  }

  private record RateInForce(String name, double value, String unit, boolean isAssumption) {
    static List<RateInForce> all(CostSettings settings) {
      var rows = new ArrayList<RateInForce>();
      Rates rates = settings.rates();
      for (Rate rate : Rate.values()) {
        rows.add(
            new RateInForce(rate.key(), rates.value(rate), rate.unit(), rates.isAssumed(rate)));
      }
      rows.add(
          new RateInForce(
              "net_price_share",
              settings.exchangeShare(),
              "share of the price",
              settings.netPriceShare() == null));
      return rows;
    }
  }
}
