package dev.rotable.studies.spares;

import static dev.rotable.cli.output.Words.counted;
import static dev.rotable.studies.spares.StudyNotes.format;
import static java.util.Objects.requireNonNull;

import dev.rotable.cli.output.Words;
import dev.rotable.models.spares.allowance.Advice;
import dev.rotable.models.spares.allowance.Aim;
import dev.rotable.models.spares.allowance.Backtest;
import dev.rotable.models.spares.allowance.Basis;
import dev.rotable.models.spares.allowance.Objective;
import dev.rotable.models.spares.allowance.PartForecast;
import dev.rotable.models.spares.allowance.SiteRecord;
import java.util.ArrayList;
import java.util.List;

/** The sentences that say what the advice for a site of the store rests on. */
final class StoreNotes {
  private final SparesStudy.Stored stored;
  private final Advice advice;
  private final SiteRecord record;
  private final Basis basis;
  private final List<PartForecast> demanded;
  private final List<String> notes = new ArrayList<>();

  private StoreNotes(SparesStudy.Stored stored) {
    this.stored = stored;
    advice = stored.advice();
    record = stored.record();
    basis = advice.outlook().basis();
    demanded =
        advice.lines().stream().map(Advice.Line::forecast).filter(it -> it.orders() > 0).toList();
  }

  static List<String> of(SparesStudy.Stored stored) {
    StoreNotes all = new StoreNotes(stored);
    all.backtest();
    all.money();
    all.demand();
    all.leadTimes();
    all.availability();
    all.leftOut();
    return all.notes;
  }

  private void backtest() {
    if (stored.backtest().isEmpty()) {
      notes.add(
          "These figures are predictions; --backtest replays the same advice on the site's own"
              + " later demands.");
      return;
    }
    Backtest test = stored.backtest().get();
    notes.add(
        format(
            "The backtest fits on %s and replays the %s from %s, with demands for %s.",
            counted(test.fittedDays(), "day"),
            counted(test.replayedDays(), "day"),
            test.split(),
            counted(test.units(), "unit")));
    Backtest.Gain gain = requireNonNull(test.gain());
    notes.add(
        format(
            "In the replay, %s gains %.1f points of %s (90%% interval %.1f to %.1f), where %.1f"
                + " were predicted.",
            gain.over() == Backtest.Rule.ITEM_BY_ITEM
                ? "set beside the item-by-item rule at its cost, the kit"
                : "added to the present allowance, the buy list",
            100 * (gain.after() - gain.before()),
            Words.label(gain.measure()).replace('_', ' '),
            100 * gain.lower(),
            100 * gain.upper(),
            100 * (gain.predictedAfter() - gain.predictedBefore())));
    if (test.assumedShare() >= 0.005) {
      notes.add(
          format(
              "No record or catalog gives a lead time for %.0f%% of the units replayed. They come"
                  + " back after the assumed %s, which the replay does not test.",
              100 * test.assumedShare(), days(advice.outlook().assumptions().resupplyDays())));
    }
  }

  private void money() {
    Aim aim = advice.aim();
    double bought = stored.buyList().stream().mapToDouble(buy -> buy.line().cost()).sum();
    if (!record.hasAllowance()) {
      notes.add("The site has no allowance list, so the buy list starts from an empty shelf.");
    } else if (aim.spend().isPresent()) {
      notes.add(
          format(
              "The $%,.0f to spend is new money, on top of the $%,.0f of stock held. The cost and"
                  + " the budget count both.",
              aim.spend().getAsDouble(), advice.present().cost()));
    } else if (aim.goal().budget().isPresent()) {
      notes.add(
          format(
              "The budget of $%,.0f is for the whole kit, stock already held included, so the buy"
                  + " list comes to $%,.0f. For new money, use --spend.",
              aim.goal().budget().getAsDouble(), bought));
    }
    if (bought > 0
        && advice.lines().stream()
            .anyMatch(it -> it.recommended() < it.forecast().part().allowance())) {
      notes.add(
          "The kit gives up stock above its levels. The buy list keeps that stock, so its"
              + " availability can end higher.");
    }
    int review = stored.review().size();
    if (review > 0) {
      notes.add(
          format(
              "Left off the buy list for review: %s that waited far less than the allowance"
                  + " explains, as if other stock served them. The present allowance's figures"
                  + " count on that stock.",
              counted(review, "part")));
    }
  }

  private void demand() {
    Double hours = basis.flightHoursAYear();
    notes.add(
        format(
            "Rates and turnarounds are measured over %s. Demand is forecast as %s: %s.%s",
            counted(record.days(), "day"),
            basis.demandMethod(),
            basis.heldOutMonths() == 0
                ? "the record is too short to try other methods"
                : "no other method did clearly better on the last "
                    + counted(basis.heldOutMonths(), "month"),
            hours == null
                ? ""
                : format(
                    " The rates are for %,.0f flight hours a year; --flight-hours changes that.",
                    hours)));
    if (basis.unseenShare() >= 0.0005) {
      notes.add(
          format(
              "%.1f%% of the units are expected to be for parts that no list or record names yet."
                  + " They count as unfilled.",
              100 * basis.unseenShare()));
    }
  }

  private void leadTimes() {
    double assumed = advice.outlook().assumptions().resupplyDays();
    notes.add(
        format(
            "Lead times of the parts demanded: %,d from the catalog, %,d from their recorded waits,"
                + " and %,d from the setting of %s, which is an assumption; --resupply-days changes"
                + " it for those.",
            withLeadTime(PartForecast.Source.CATALOG),
            withLeadTime(PartForecast.Source.RECORDS),
            withLeadTime(PartForecast.Source.SETTING),
            days(assumed)));
    if (basis.contradictsSetting()) {
      notes.add(
          format(
              "The records contradict the assumed resupply time of %s: where waits show one, it is"
                  + " about %.0f.",
              days(assumed), requireNonNull(basis.recordedLeadTimeDays())));
    }
    long contradicted = demanded.stream().filter(PartForecast::contradictsCatalog).count();
    if (contradicted > 0) {
      notes.add(
          format(
              "The records contradict the catalog's lead time for %s. The catalog's is used;"
                  + " --table levels has both.",
              counted(contradicted, "part")));
    }
  }

  private void availability() {
    if (record.aircraft().isEmpty()) {
      notes.add(
          "No record names an aircraft, so there is no availability; --systems gives their"
              + " number.");
      return;
    }
    if (record.hasAllowance() && basis.contradicts(advice.present())) {
      notes.add(
          format(
              "The waits on record give an availability of %.1f%%, far from the %.1f%% predicted"
                  + " for the present allowance. Do not quote the gain before you check the"
                  + " allowance list, the lead times and the essentialities.",
              100 * requireNonNull(basis.recordedAvailability()),
              100 * advice.present().availability()));
    }
    long listed =
        demanded.stream().filter(it -> it.part().listing().essentiality() != null).count();
    String others =
        basis.usualEssentiality() == 1
            ? " The others count as essential."
            : format(
                " For the others it is judged by whether aircraft flew while they waited, and is"
                    + " %.2f for a part without such waits.",
                basis.usualEssentiality());
    notes.add(
        format(
            "The catalog gives the essentiality of %,d of the %s demanded.%s Cannibalization moves"
                + " %.0f%% of missing parts to an aircraft that is down already, %s.",
            listed,
            counted(demanded.size(), "part"),
            listed == demanded.size() ? "" : others,
            100 * basis.cannibalization(),
            advice.outlook().assumptions().cannibalization() == null ? "as on record" : "as set"));
    if (advice.aim().objective() == Objective.AVAILABILITY
        && demanded.stream().anyMatch(it -> it.essentiality() == 0)) {
      notes.add(
          "A part with an essentiality of 0 adds nothing to availability, so it gets no stock;"
              + " --objective units-filled stocks for all parts.");
    }
  }

  private void leftOut() {
    long unpriced = record.parts().stream().filter(part -> part.unitPrice() == null).count();
    if (unpriced > 0) {
      notes.add(
          format(
              "Parts left out for want of a price: %,d. The view spares_recommendation lists them.",
              unpriced));
    }
  }

  private long withLeadTime(PartForecast.Source source) {
    return demanded.stream().filter(it -> it.leadTimeSource() == source).count();
  }

  private static String days(double days) {
    return Words.plain(days) + (days == 1 ? " day" : " days");
  }
}
