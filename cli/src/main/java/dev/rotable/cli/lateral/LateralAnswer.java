package dev.rotable.cli.lateral;

import static dev.rotable.cli.output.Cells.known;
import static dev.rotable.cli.output.Words.label;

import dev.rotable.cli.experiment.Figures;
import dev.rotable.cli.output.Answer;
import dev.rotable.cli.output.Rows;
import dev.rotable.models.experiment.Estimate;
import dev.rotable.models.lateral.Network;
import dev.rotable.models.lateral.Policy;
import dev.rotable.models.lateral.Readiness;
import dev.rotable.models.lateral.Readiness.AtBase;
import dev.rotable.models.lateral.Readiness.Benefit;
import dev.rotable.models.lateral.Readiness.ByPart;
import dev.rotable.models.lateral.Readiness.OnDay;
import dev.rotable.studies.lateral.LateralExperiment;
import dev.rotable.studies.lateral.LateralStudy;
import java.util.ArrayList;
import java.util.List;

/** What {@code lateral} prints for one policy. */
final class LateralAnswer {
  private static final String NMCS = LateralExperiment.RESPONSE;
  private static final String CAPABLE = "mission_capable_rate";

  private LateralAnswer() {}

  private record BaseDay(String base, int day, Estimate nmcs) {}

  static Answer of(LateralStudy study) {
    Readiness readiness = study.readiness();
    Network network = study.network();
    Policy policy = study.policy();
    Readiness.Counts counts = readiness.counts();
    Answer answer = new Answer();
    Figures.add(answer, NMCS, readiness.aircraftNmcs());
    answer.figure("standard_deviation", known(readiness.standardDeviation()));
    Figures.add(answer, CAPABLE, readiness.missionCapableRate());
    Figures.add(answer, "sorties_flown", readiness.sortiesFlown());
    answer
        .figure("sorties_scheduled", network.sortiesScheduled())
        .figure("failures", counts.failures())
        .figure("sorties_with_several_failures", counts.sortiesWithSeveralFailures())
        .figure("lateral_shipments", counts.lateralShipments())
        .figure("cannibalizations", counts.cannibalizations())
        .figure("breakages", counts.breakages())
        .figure("condemnations", counts.condemnations())
        .figure("aircraft", network.aircraft().size())
        .figure("horizon_hours", network.horizonHours())
        .figure("lateral_delay_hours", known(policy.lateralDelayHours()))
        .figure("order_ship_days", policy.depot().orderShipHours() / 24)
        .figure("depot_stock", study.depotStock())
        .figure("cannibalize_hours", known(policy.cannibalizationThresholdHours()))
        .figure(
            "central_repair",
            policy.centralRepair().map(c -> network.bases().get(c.base()).name()).orElse(null));
    Figures.add(answer, readiness.completed());
    answer.table("by_base", bases(readiness.bases()));
    answer.table("benefits", benefits(readiness.benefits()));
    answer.table("by_day", days(readiness.days()));
    answer.table("by_part", parts(readiness));
    answer.detail("by_base_and_day", baseDays(readiness.bases()));
    study.notes().forEach(answer::note);
    if (policy.lateralDelayHours().isEmpty()) {
      answer.note("Bases do not lend each other parts. --lateral-delay-hours lets them.");
    }
    return answer;
  }

  private static Rows benefits(List<Benefit> benefits) {
    Rows.Builder<Benefit> rows =
        Rows.of(benefits)
            .column("measure", benefit -> label(benefit.measure()))
            .column(NMCS + "_without", benefit -> benefit.nmcsWithout().mean());
    return Figures.add(rows, "aircraft_saved", Benefit::aircraftSaved).build();
  }

  private static Rows bases(List<AtBase> bases) {
    Rows.Builder<AtBase> rows = Rows.of(bases).column("base", each -> each.base().name());
    return Figures.add(rows, NMCS, AtBase::aircraftNmcs)
        .column(CAPABLE, each -> known(each.missionCapableRate()))
        .column("landings", AtBase::landings)
        .column("failures", AtBase::failures)
        .column("borrowed", AtBase::borrowed)
        .column("lent", AtBase::lent)
        .build();
  }

  private static Rows days(List<OnDay> days) {
    return Figures.add(Rows.of(days).column("day", OnDay::day), NMCS, OnDay::aircraftNmcs)
        .column(CAPABLE, day -> day.missionCapableRate().mean())
        .column("sorties_flown", OnDay::sortiesFlown)
        .build();
  }

  private static Rows parts(Readiness readiness) {
    Rows.Builder<ByPart> rows =
        Rows.of(readiness.parts())
            .column("part", each -> each.part().name())
            .column("nomenclature", each -> each.part().nomenclature());
    return Figures.add(rows, NMCS, ByPart::aircraftNmcs)
        .column("share", p -> known(p.aircraftNmcs().mean() / readiness.aircraftNmcs().mean()))
        .column("failures", ByPart::failures)
        .column("stockouts", ByPart::stockouts)
        .build();
  }

  private static Rows baseDays(List<AtBase> bases) {
    List<BaseDay> cells = new ArrayList<>();
    for (AtBase base : bases) {
      for (int day = 0; day < base.aircraftNmcsByDay().size(); day++) {
        cells.add(new BaseDay(base.base().name(), day + 1, base.aircraftNmcsByDay().get(day)));
      }
    }
    Rows.Builder<BaseDay> rows =
        Rows.of(cells).column("base", BaseDay::base).column("day", BaseDay::day);
    return Figures.add(rows, NMCS, BaseDay::nmcs).build();
  }
}
