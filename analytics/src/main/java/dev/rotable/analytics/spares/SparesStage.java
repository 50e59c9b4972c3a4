package dev.rotable.analytics.spares;

import dev.rotable.analytics.Results;
import dev.rotable.analytics.Stage;
import dev.rotable.ingest.flow.Changelog;
import dev.rotable.ingest.flow.Key;
import dev.rotable.ingest.flow.Lookup;

/** Recommends an allowance for each site. It goes by the days whose demands are all on record. */
public final class SparesStage implements Stage {
  private final SparesSettings settings;

  public SparesStage(SparesSettings settings) {
    this.settings = settings;
  }

  @Override
  public void attach(Inputs inputs, Results results) {
    SparesSettings chosen = settings;
    Changelog<SiteEvent> events =
        inputs.operations().jobs().flatMap(SiteEvent.class, SiteEvent::of);
    results.write("spares_event", events);
    Lookup coverage = inputs.operations().fleet().sites();
    Changelog<SparesRow> rows =
        summed(
                events.regroup(
                    "sum usage",
                    event -> Key.of(event.site(), event.partKey()),
                    coverage,
                    SiteFact.class,
                    SiteFact::ofPart))
            .union(
                summed(inputs.operations().actions().flatMap(SiteFact.class, SiteFact::ofAction)))
            .union(
                summed(
                    inputs
                        .operations()
                        .fleet()
                        .flights()
                        .flatMap(SiteFact.class, SiteFact::ofFlight)))
            .union(
                inputs
                    .allowances()
                    .map(
                        SiteFact.class,
                        line ->
                            new SiteFact.Allowed(line.site(), line.partKey(), line.allowance())))
            // One group, since sites share prices and may share an allowance list.
            .regroup(
                "survey stockrooms",
                fact -> Key.of(),
                inputs.operations().matching().partLookup().and(coverage),
                Stockroom.class,
                (facts, lookups, out) -> {
                  SiteRecords sites = new SiteRecords(facts);
                  sites
                      .names()
                      .forEach(site -> out.accept(sites.of(site, chosen.aircraft(), lookups)));
                })
            .regroup(
                "recommend allowances",
                room -> Key.of(room.site()),
                SparesRow.class,
                (rooms, out) -> Recommendation.write(rooms.get(0), chosen, out));
    results.write("spares_site", rows.only(SparesRow.OfSite.class));
    results.write("spares_part", rows.only(SparesRow.OfPart.class));
    results.write("spares_level", rows.only(SparesRow.OfLevel.class));
    results.write("spares_purchase", rows.only(SparesRow.OfPurchase.class));
    results.write("spares_kit", rows.only(SparesRow.OfKit.class));
  }

  private static Changelog<SiteFact> summed(Changelog<SiteFact> facts) {
    return facts.presum(SiteFact::slot, SiteFact::plus);
  }
}
