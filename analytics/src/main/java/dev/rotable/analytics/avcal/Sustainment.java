package dev.rotable.analytics.avcal;

import dev.rotable.models.avcal.AircraftType;
import dev.rotable.models.avcal.Awp;
import dev.rotable.models.avcal.Backorders;
import dev.rotable.models.avcal.Operation;
import dev.rotable.models.avcal.Outlook;
import dev.rotable.models.avcal.Part;
import dev.rotable.models.avcal.Projection;
import dev.rotable.models.avcal.Scenario;
import dev.rotable.models.avcal.Shortfall;
import dev.rotable.models.avcal.Shortfall.Shortage;
import dev.rotable.models.avcal.Simulation;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Evaluates a site's scenarios into rows, alike for the analysis job and for the command. */
public final class Sustainment {
  private final @Nullable String site;
  private final Operation operation;
  private final Plan plan;
  private final Consumer<SiteRow> out;

  public Sustainment(@Nullable String site, Operation operation, Plan plan, Consumer<SiteRow> out) {
    this.site = site;
    this.operation = operation;
    this.plan = plan;
    this.out = out;
  }

  /**
   * Evaluates every scenario by expected values, and some by chance too.
   *
   * @return the replications run: those of the plan, or as many as the limits on size allow
   */
  public int evaluate(List<Scenario> scenarios, Predicate<Scenario> isProjected) {
    List<Scenario> projected = scenarios.stream().filter(isProjected).toList();
    Simulation simulation = new Simulation(operation, projected, plan.longestHorizon());
    int replications = Math.min(plan.replications(), simulation.maxReplications());
    Map<String, Projection> projections = new HashMap<>();
    if (replications > 0) {
      for (Projection projection : simulation.run(replications, plan.seed())) {
        String name = projected.get(projections.size()).name();
        projections.put(name, projection);
        days(name, null, projection.airWing(), replications);
        for (AircraftType type : operation.airWing()) {
          days(name, type.name(), projection.aircraftType(type.name()), replications);
        }
      }
    }
    for (int horizon : plan.horizonDays()) {
      for (Scenario scenario : scenarios) {
        Backorders backorders = new Backorders(operation, scenario, horizon);
        Projection projection = projections.get(scenario.name());
        awp(scenario.name(), horizon, backorders, projection);
        shortfalls(scenario.name(), horizon, backorders);
        if (projection != null && horizon == plan.longestHorizon()) {
          risks(scenario.name(), backorders, projection);
        }
      }
    }
    return replications;
  }

  private void awp(
      String scenario, int horizon, Backorders backorders, @Nullable Projection projection) {
    for (int n = 0; n <= plan.tolerated(); n++) {
      Outlook wing = projection == null ? null : projection.airWing();
      out.accept(awpRow(scenario, horizon, null, n, backorders.awp(n), wing));
    }
    for (AircraftType type : operation.airWing()) {
      Outlook own = projection == null ? null : projection.aircraftType(type.name());
      for (int n = 0; n <= plan.tolerated(); n++) {
        out.accept(awpRow(scenario, horizon, type.name(), n, backorders.awp(type.name(), n), own));
      }
    }
  }

  private SiteRow awpRow(
      String scenario,
      int horizon,
      @Nullable String type,
      int tolerated,
      Awp awp,
      @Nullable Outlook outlook) {
    return new SiteRow.AwpRow(
        site,
        scenario,
        horizon,
        type,
        tolerated,
        awp.actions(),
        awp.badParts(),
        plan.cod().sortiesPerDay(awp, horizon),
        outlook == null ? null : outlook.probabilityOfLasting(horizon, tolerated));
  }

  private void shortfalls(String scenario, int horizon, Backorders backorders) {
    int rank = 0;
    for (Shortfall shortfall : backorders.shortfalls()) {
      Shortage own = shortfall.shortage();
      List<Shortage> chain = shortfall.starvedBy();
      Shortage starver = chain.isEmpty() ? null : chain.get(0);
      out.accept(
          new SiteRow.ShortfallRow(
              site,
              scenario,
              horizon,
              ++rank,
              own.part(),
              shortfall.awp(),
              own.stock(),
              own.backorders(),
              own.runsOutDay(),
              own.coverUnits(),
              shortfall.starvedBackorders(),
              starver == null ? null : starver.part(),
              starver == null ? null : starver.runsOutDay(),
              starver == null ? null : starver.coverUnits(),
              starver == null ? null : chain.get(chain.size() - 1).part()));
    }
  }

  private void days(String scenario, @Nullable String type, Outlook outlook, int replications) {
    for (int day = 1; day <= plan.longestHorizon(); day++) {
      Outlook.Spread awp = outlook.awp(day);
      Outlook.Spread down = outlook.aircraftDown(day);
      out.accept(
          new SiteRow.DayRow(
              site,
              scenario,
              type,
              day,
              replications,
              awp.mean(),
              awp.p05(),
              awp.p50(),
              awp.p95(),
              down.mean(),
              down.p05(),
              down.p50(),
              down.p95()));
    }
  }

  private void risks(String scenario, Backorders backorders, Projection projection) {
    for (Part part : operation.parts()) {
      double probability = projection.probabilityOfHalting(part.key());
      if (probability > 0) {
        out.accept(
            new SiteRow.RiskRow(
                site,
                scenario,
                plan.longestHorizon(),
                part.key(),
                probability,
                backorders.backorders(part.key())));
      }
    }
  }
}
