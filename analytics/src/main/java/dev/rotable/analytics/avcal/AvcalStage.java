package dev.rotable.analytics.avcal;

import dev.rotable.analytics.Results;
import dev.rotable.analytics.Stage;
import dev.rotable.analytics.avcal.Sighting.Activity;
import dev.rotable.analytics.fleet.internal.SiteCoverage;
import dev.rotable.analytics.rules.CountingRules;
import dev.rotable.ingest.flow.Changelog;
import dev.rotable.ingest.flow.Key;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The reconstructed AVCAL in three steps: a survey of the sites, each part's history, and each
 * site's scenarios. Only the second shuffles a row for each record.
 */
public final class AvcalStage implements Stage {
  private final AvcalSettings settings;

  public AvcalStage(AvcalSettings settings) {
    this.settings = settings;
  }

  @Override
  public void attach(Inputs inputs, Results results) {
    Changelog<SiteFact.Wing> wings = survey(inputs, settings.deployment());
    Changelog<SiteFact> parts = reconstruct(inputs, wings, settings);
    Changelog<SiteRow> rows = study(inputs, wings, parts, settings);

    results.write("avcal_month", parts.only(SiteFact.Month.class));
    results.write("avcal_part", rows.only(SiteRow.PartRow.class));
    results.write("avcal_level", rows.only(SiteRow.LevelRow.class));
    results.write("avcal_link", rows.only(SiteRow.LinkRow.class));
    results.write("avcal_fault", rows.only(SiteRow.FaultRow.class));
    results.write("avcal_type", rows.only(SiteRow.TypeRow.class));
    results.write("avcal_awp", rows.only(SiteRow.AwpRow.class));
    results.write("avcal_shortfall", rows.only(SiteRow.ShortfallRow.class));
    results.write("avcal_day", rows.only(SiteRow.DayRow.class));
    results.write("avcal_risk", rows.only(SiteRow.RiskRow.class));
    results.write("avcal_setting", InForce.class, List.of(InForce.of(settings)));
    results.write("avcal_tempo", Tempo.OfType.class, settings.tempo().types());
  }

  private static Changelog<SiteFact.Wing> survey(Inputs inputs, Deployment deployment) {
    Changelog<Activity> flights =
        inputs
            .operations()
            .fleet()
            .flights()
            .map(Activity.class, flight -> Activity.of(flight, deployment));
    Changelog<Activity> work =
        inputs
            .operations()
            .jobs()
            .flatMap(Activity.class, (job, out) -> Activity.of(job, deployment, out));
    return inputs
        .allowances()
        .filter(line -> line.site() == null)
        .map(Sighting.class, Sighting.Unsited::new)
        .union(flights.presum(Activity::slot, Activity::plus).map(Sighting.class, sum -> sum))
        .union(work.presum(Activity::slot, Activity::plus).map(Sighting.class, sum -> sum))
        .regroup(
            "avcal sites",
            sighting -> Key.of(),
            inputs.operations().fleet().sites(),
            SiteFact.Wing.class,
            (sightings, sites, out) ->
                Survey.of(sightings, deployment, site -> SiteCoverage.in(sites, site), out));
  }

  private static Changelog<SiteFact> reconstruct(
      Inputs inputs, Changelog<SiteFact.Wing> wings, AvcalSettings settings) {
    CountingRules rules = inputs.operations().rules();
    return inputs
        .operations()
        .jobs()
        .flatMap(
            PartEvent.class, (job, out) -> PartEvent.of(job, settings.deployment(), rules, out))
        .regroup(
            "avcal levels",
            event -> Key.of(event.site(), event.partKey()),
            wings
                .map(SiteFact.Calendar.class, SiteFact.Wing::calendar)
                .asLookup(calendar -> Key.of(calendar.site())),
            SiteFact.class,
            new Reconstruction(settings.resupplyDays(), rules));
  }

  private static Changelog<SiteRow> study(
      Inputs inputs,
      Changelog<SiteFact.Wing> wings,
      Changelog<SiteFact> parts,
      AvcalSettings settings) {
    Changelog<SiteFact> allowances =
        inputs
            .allowances()
            .filter(line -> line.site() != null)
            .map(
                SiteFact.class,
                line -> new SiteFact.Allowed(line.site(), line.partKey(), line.allowance()));
    return parts
        .filter(fact -> !(fact instanceof SiteFact.Month))
        .union(wings.map(SiteFact.class, wing -> wing))
        .union(allowances)
        .regroup(
            "avcal scenarios",
            fact -> Key.of(fact.site()),
            SiteRow.class,
            (facts, out) -> SiteStudy.of(facts, settings, out));
  }

  private record InForce(
      @Nullable LocalDate fromDay,
      @Nullable LocalDate toDay,
      int baselineResupplyDays,
      int tolerated,
      double codPartCubicFeet,
      double codOtherCubicFeetPerDay,
      double codCapacityCubicFeet,
      int replications,
      int seed) {

    static InForce of(AvcalSettings settings) {
      Plan plan = settings.plan();
      return new InForce(
          settings.deployment().from(),
          settings.deployment().to(),
          settings.baselineResupplyDays(),
          plan.tolerated(),
          plan.cod().partCubicFeet(),
          plan.cod().otherCubicFeetPerDay(),
          plan.cod().capacityCubicFeet(),
          plan.replications(),
          plan.seed());
    }
  }
}
