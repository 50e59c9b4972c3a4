package dev.rotable.cli.avcal;

import dev.rotable.analytics.avcal.SiteRow.AwpRow;
import dev.rotable.analytics.avcal.SiteRow.DayRow;
import dev.rotable.analytics.avcal.SiteRow.RiskRow;
import dev.rotable.analytics.avcal.SiteRow.ShortfallRow;
import dev.rotable.cli.output.Answer;
import dev.rotable.cli.output.Rows;
import dev.rotable.models.avcal.AircraftType;
import dev.rotable.models.avcal.Backorders;
import dev.rotable.models.avcal.Part;
import dev.rotable.models.avcal.Scenario;
import dev.rotable.studies.sustain.Ship;
import dev.rotable.studies.sustain.SustainStudy;
import dev.rotable.studies.sustain.SustainStudy.Outcome;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Lays the results out as tables, whose columns are named as those of the views are. */
final class SustainAnswer {
  private final SustainStudy study;

  /** A row with the ship that it is about. */
  private record At<T>(Ship ship, T row) {}

  /** The air wing at the longest horizon, by expected values and by chance. */
  private record Headline(AwpRow awp, @Nullable DayRow lastDay) {
    @Nullable Integer projected(Function<DayRow, Integer> figure) {
      return lastDay == null ? null : figure.apply(lastDay);
    }
  }

  private record PartLine(Scenario scenario, String part, double demands, double backorders) {
    @Nullable Long stock() {
      return scenario.unlimited().contains(part) ? null : scenario.levels().getOrDefault(part, 0L);
    }
  }

  private SustainAnswer(SustainStudy study) {
    this.study = study;
  }

  static Answer of(SustainStudy study) {
    return new SustainAnswer(study).answer();
  }

  private Answer answer() {

    Answer answer =
        new Answer()
            .figure("horizon_days", study.plan().longestHorizon())
            .figure("replications", study.replications())
            .figure("seed", study.plan().seed())
            .table("summary", summary())
            .table("air_wing", awp(table(o -> awpRows(o).filter(r -> r.aircraftType() == null))))
            .table("shortfall", shortfall())
            .detail(
                "by_type",
                awp(
                    table((Outcome o) -> awpRows(o).filter(r -> r.aircraftType() != null))
                        .column("aircraft_type", at -> at.row.aircraftType())))
            .detail("starved", starved())
            .detail("projection", projection())
            .detail("risk", risk())
            .detail("parts", parts())
            .detail("aircraft", aircraft());
    if (study.sites().stream()
        .flatMap(SustainAnswer::awpRows)
        .anyMatch(row -> row.scenario().matches("(LO|HI)\\b.*"))) {
      answer.note(
          "LO and HI are the low and the high estimate of the stock. +R lifts the limit on the"
              + " repairables that the shop removes, and +C on consumables.");
    }
    if (study.replications() > 0) {
      answer.note(
          "awp has every part fail at just its mean rate. awp_p05 to awp_p95 add chance, which also"
              + " empties shelves that cover the mean.");
    }
    study.notes().forEach(answer::note);
    return answer;
  }

  private Rows summary() {
    return table(this::headlines)
        .column("scenario", at -> at.row.awp.scenario())
        .column("awp", at -> at.row.awp.awp())
        .column("bad_parts", at -> at.row.awp.badParts())
        .column("awp_p05", at -> at.row.projected(DayRow::awpP05))
        .column("awp_p50", at -> at.row.projected(DayRow::awpP50))
        .column("awp_p95", at -> at.row.projected(DayRow::awpP95))
        .column("down_p05", at -> at.row.projected(DayRow::downP05))
        .column("down_p50", at -> at.row.projected(DayRow::downP50))
        .column("down_p95", at -> at.row.projected(DayRow::downP95))
        .column("probability_of_lasting", at -> at.row.awp.probabilityOfLasting())
        .build();
  }

  private Stream<Headline> headlines(Outcome outcome) {
    int horizon = study.plan().longestHorizon();
    Map<String, DayRow> lastDays =
        outcome.rows(DayRow.class).stream()
            .filter(row -> row.aircraftType() == null && row.day() == horizon)
            .collect(Collectors.toMap(DayRow::scenario, row -> row));
    return awpRows(outcome)
        .filter(r -> r.aircraftType() == null && r.tolerated() == 0 && r.horizonDays() == horizon)
        .map(row -> new Headline(row, lastDays.get(row.scenario())));
  }

  private static Rows awp(Rows.Builder<At<AwpRow>> table) {
    return table
        .column("scenario", at -> at.row.scenario())
        .column("horizon_days", at -> at.row.horizonDays())
        .column("tolerated", at -> at.row.tolerated())
        .column("awp", at -> at.row.awp())
        .column("bad_parts", at -> at.row.badParts())
        .column("cod_sorties_per_day", at -> at.row.codSortiesPerDay())
        .column("probability_of_lasting", at -> at.row.probabilityOfLasting())
        .build();
  }

  private Rows shortfall() {
    return shortParts(o -> o.rows(ShortfallRow.class).stream())
        .column("nomenclature", at -> at.ship.nomenclature().get(at.row.partKey()))
        .column("awp", at -> at.row.awp())
        .column("runs_out_day", at -> at.row.runsOutDay())
        .column("cover_units", at -> at.row.coverUnits())
        .column("cover_cost", at -> at.ship.costOf(at.row.partKey(), at.row.coverUnits()))
        .column("starved_by", at -> at.row.starvedBy())
        .build();
  }

  private Rows starved() {
    return shortParts(
            o -> o.rows(ShortfallRow.class).stream().filter(row -> row.starvedBy() != null))
        .column("backorders", at -> at.row.backorders())
        .column("starved_backorders", at -> at.row.starvedBackorders())
        .column("starved_by", at -> at.row.starvedBy())
        .column("starver_runs_out_day", at -> at.row.starverRunsOutDay())
        .column("starver_cover_units", at -> at.row.starverCoverUnits())
        .column(
            "starver_cover_cost",
            at -> at.ship.costOf(at.row.starvedBy(), at.row.starverCoverUnits()))
        .column("root_cause", at -> at.row.rootCause())
        .build();
  }

  private Rows.Builder<At<ShortfallRow>> shortParts(Function<Outcome, Stream<ShortfallRow>> rows) {
    return table(rows)
        .column("scenario", at -> at.row.scenario())
        .column("horizon_days", at -> at.row.horizonDays())
        .column("rank", at -> at.row.rank())
        .column("part_key", at -> at.row.partKey());
  }

  private Rows projection() {
    return table(o -> o.rows(DayRow.class).stream())
        .column("scenario", at -> at.row.scenario())
        .column("aircraft_type", at -> at.row.aircraftType())
        .column("day", at -> at.row.day())
        .column("awp_mean", at -> at.row.awpMean())
        .column("awp_p05", at -> at.row.awpP05())
        .column("awp_p50", at -> at.row.awpP50())
        .column("awp_p95", at -> at.row.awpP95())
        .column("down_mean", at -> at.row.downMean())
        .column("down_p05", at -> at.row.downP05())
        .column("down_p50", at -> at.row.downP50())
        .column("down_p95", at -> at.row.downP95())
        .build();
  }

  private Rows risk() {
    Comparator<RiskRow> likeliestFirst =
        Comparator.comparing(RiskRow::scenario)
            .thenComparingDouble(row -> -row.probabilityOfHalting())
            .thenComparing(RiskRow::partKey);
    return table((Outcome o) -> o.rows(RiskRow.class).stream().sorted(likeliestFirst))
        .column("scenario", at -> at.row.scenario())
        .column("part_key", at -> at.row.partKey())
        .column("probability_of_halting", at -> at.row.probabilityOfHalting())
        .column("backorders", at -> at.row.backorders())
        .build();
  }

  private Rows parts() {
    return table(this::partLines)
        .column("scenario", at -> at.row.scenario.name())
        .column("part_key", at -> at.row.part)
        .column("stock", at -> at.row.stock())
        .column("demands", at -> at.row.demands)
        .column("backorders", at -> at.row.backorders)
        .build();
  }

  /** The parts of the first scenario, at the longest horizon. */
  private Stream<PartLine> partLines(Outcome outcome) {
    List<PartLine> lines = new ArrayList<>();
    for (Scenario scenario : outcome.scenarios().stream().limit(1).toList()) {
      Backorders result =
          new Backorders(outcome.operation(), scenario, study.plan().longestHorizon());
      for (Part part : outcome.operation().parts()) {
        String key = part.key();
        lines.add(new PartLine(scenario, key, result.demands(key), result.backorders(key)));
      }
    }
    return lines.stream();
  }

  private Rows aircraft() {
    return table((Outcome o) -> o.operation().airWing().stream())
        .column("aircraft_type", at -> at.row.name())
        .column("aircraft", at -> count(at.row))
        .column("sorties_per_day", at -> at.row.sortiesPerDay())
        .build();
  }

  /** Starts with the column {@code site} if the ships have names. */
  private <T> Rows.Builder<At<T>> table(Function<Outcome, Stream<T>> rows) {
    Rows.Builder<At<T>> table =
        Rows.of(
            study.sites().stream()
                .flatMap(o -> rows.apply(o).map(row -> new At<T>(o.ship(), row)))
                .toList());
    boolean named = study.sites().stream().anyMatch(outcome -> outcome.ship().site() != null);
    return named ? table.column("site", at -> at.ship.site()) : table;
  }

  private static Stream<AwpRow> awpRows(Outcome outcome) {
    return outcome.rows(AwpRow.class).stream();
  }

  private static @Nullable Integer count(AircraftType type) {
    return type.aircraft().isPresent() ? type.aircraft().getAsInt() : null;
  }
}
