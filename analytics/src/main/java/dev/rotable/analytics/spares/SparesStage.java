package dev.rotable.analytics.spares;

import dev.rotable.analytics.Operations;
import dev.rotable.analytics.Results;
import dev.rotable.analytics.Stage;
import dev.rotable.ingest.flow.Changelog;
import dev.rotable.ingest.flow.Key;
import org.jspecify.annotations.Nullable;

/** Recommends an allowance for each site. It goes by the days whose demands are all on record. */
public final class SparesStage implements Stage {
  private final SparesSettings settings;

  public SparesStage(SparesSettings settings) {
    this.settings = settings;
  }

  @Override
  public void attach(Inputs inputs, Results results) {
    SparesSettings chosen = settings;
    Operations operations = inputs.operations();
    double stockoutDays = operations.rules().stockoutDays();
    Changelog<SiteEvent> events = operations.jobs().flatMap(SiteEvent.class, SiteEvent::of);
    results.write("spares_event", events);
    Changelog<SparesRow> rows =
        stockrooms(inputs, events, chosen.aircraft())
            .union(events.map(SiteInput.class, event -> event))
            .union(operations.jobs().flatMap(SiteInput.class, SiteHole::of))
            .union(operations.fleet().flights().flatMap(SiteInput.class, SiteInput.Flown::of))
            .regroup(
                "recommend allowances",
                input -> Key.of(input.site()),
                SparesRow.class,
                (site, out) ->
                    SiteHistories.of(site, stockoutDays)
                        .ifPresent(history -> Recommendation.write(history, chosen, out)));
    results.write("spares_site", rows.only(SparesRow.OfSite.class));
    results.write("spares_day", rows.only(SparesRow.OfDay.class));
    results.write("spares_hole", rows.only(SparesRow.OfHole.class));
    results.write("spares_part", rows.only(SparesRow.OfPart.class));
    results.write("spares_basis", rows.only(SparesRow.OfBasis.class));
    results.write("spares_level", rows.only(SparesRow.OfLevel.class));
    results.write("spares_purchase", rows.only(SparesRow.OfPurchase.class));
    results.write("spares_kit", rows.only(SparesRow.OfKit.class));
    results.write("spares_trial", rows.only(SparesRow.OfTrial.class));
    results.write("spares_gain", rows.only(SparesRow.OfGain.class));
  }

  /** In one group, since sites share prices and the catalog, and may share an allowance list. */
  private static Changelog<SiteInput> stockrooms(
      Inputs inputs, Changelog<SiteEvent> events, @Nullable Double aircraft) {
    Operations operations = inputs.operations();
    return summed(events.flatMap(SiteFact.class, SiteFact::ofEvent))
        .union(summed(operations.actions().flatMap(SiteFact.class, SiteFact::ofAction)))
        .union(summed(operations.fleet().flights().flatMap(SiteFact.class, SiteFact::ofFlight)))
        .union(operations.matching().parts().map(SiteFact.class, SiteFact.Known::new))
        .union(
            inputs
                .allowances()
                .map(
                    SiteFact.class,
                    line -> new SiteFact.Allowed(line.site(), line.partKey(), line.allowance())))
        .regroup(
            "survey stockrooms",
            fact -> Key.of(),
            operations.fleet().sites(),
            SiteInput.class,
            (facts, lookups, out) -> {
              SiteRecords sites = new SiteRecords(facts);
              sites.names().forEach(site -> out.accept(sites.of(site, aircraft, lookups)));
            });
  }

  private static Changelog<SiteFact> summed(Changelog<SiteFact> facts) {
    return facts.presum(SiteFact::slot, SiteFact::plus);
  }
}
