package dev.rotable.studies.internal.causes;

import static java.util.stream.Collectors.toMap;

import dev.rotable.models.internal.Bounded;
import dev.rotable.models.internal.life.Renewals;
import dev.rotable.models.internal.life.WeibullFit;
import dev.rotable.models.internal.trend.Outlook;
import dev.rotable.sql.Row;
import dev.rotable.sql.internal.Draft;
import dev.rotable.sql.internal.Queries;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** Forecasts a part's unscheduled removals, from the ages of its units or else from its months. */
public final class Forecaster {
  private static final int[] HORIZON_MONTHS = {3, 6, 12};

  /** Ages decide only if the units that have one will fly at least this share of the unit hours. */
  private static final double LEAST_SHARE_AGED = 0.8;

  private final Queries database;
  private final double confidence;
  private final Map<String, Row> outlooks;
  private final Map<Optional<String>, Row> plans;
  private final Map<String, Optional<WeibullFit>> fits = new HashMap<>();

  /**
   * One type's removals of a part.
   *
   * @param flightHours NaN if the size of the fleet is not known
   * @param sinceMonth the number of the first month that it rests on; null if it rests on ages
   */
  public record Forecast(
      @Nullable String aircraftType,
      double flightHours,
      Bounded removals,
      String basis,
      @Nullable Integer sinceMonth) {}

  /** What an aircraft type flies, as the last twelve months or the settings say. */
  public record Pace(@Nullable String aircraftType, double monthlyHours, long aircraft) {}

  public Forecaster(Queries database) {
    this.database = database;
    confidence = CauseSettings.of(database).confidence();
    outlooks =
        Read.rows(database, "outlooks").stream().collect(toMap(r -> r.text("part_key"), r -> r));
    plans =
        Read.rows(database, "plans").stream()
            .collect(toMap(row -> row.optionalText("aircraft_type"), row -> row));
  }

  static void forecastAll(Draft draft, List<Series> all) {
    Forecaster forecaster = new Forecaster(draft);
    try (Draft.Appender results = draft.append("forecast_result")) {
      for (Series series : all) {
        Pace pace = series.partKey() == null ? null : forecaster.pace(series);
        if (pace == null) {
          continue;
        }
        Outlook outlook = forecaster.outlook(series);
        for (int months : HORIZON_MONTHS) {
          Forecast found = forecaster.of(series, outlook, pace, months, months * pace.monthlyHours);
          Bounded removals = found.removals;
          results.add(
              series.id(),
              months,
              found.flightHours,
              removals.value(),
              removals.lower(),
              removals.upper(),
              found.basis,
              found.sinceMonth);
        }
      }
    }
  }

  /** The usual flying of each type on which the part has rated removals. */
  public List<Pace> paces(String partKey) {
    return Series.read(database, partKey).stream()
        .flatMap(series -> Optional.ofNullable(pace(series)).stream())
        .toList();
  }

  /** For each such type, in the flight hours that are planned for it. */
  public List<Forecast> forecast(String partKey, int months, ToDoubleFunction<Pace> flightHours) {
    List<Forecast> forecasts = new ArrayList<>();
    for (Series series : Series.read(database, partKey)) {
      Pace pace = pace(series);
      if (pace != null) {
        forecasts.add(of(series, outlook(series), pace, months, flightHours.applyAsDouble(pace)));
      }
    }
    return forecasts;
  }

  /** With no flights on record: every unit of known age flies so many hours. Needs a life fit. */
  public Optional<Forecast> fromAgesAlone(String partKey, double hoursEach) {
    List<Renewals.Flying> fleet =
        Read.rows(database, "units_on_wing", partKey).stream()
            .map(unit -> new Renewals.Flying(unit.number("hours"), hoursEach, unit.whole("units")))
            .toList();
    return fit(partKey)
        .filter(fit -> !fleet.isEmpty())
        .map(fit -> Renewals.forecast(fit, fleet, confidence))
        .map(removals -> new Forecast(null, Double.NaN, removals, "ages", null));
  }

  private @Nullable Pace pace(Series series) {
    Row plan = plans.get(Optional.ofNullable(series.aircraftType()));
    return plan == null
        ? null
        : new Pace(series.aircraftType(), plan.number("monthly_hours"), plan.whole("aircraft"));
  }

  private Outlook outlook(Series series) {
    if (holds(series, "is_modified")) {
      return Outlook.afterStep(series.recentMonths());
    }
    return holds(series, "has_changed")
        ? Outlook.afterChange(series.recentMonths())
        : Outlook.Level.of(series.recentMonths());
  }

  private boolean holds(Series series, String fact) {
    Row outlook = outlooks.get(series.partKey());
    return outlook != null && outlook.isTrue(fact);
  }

  private Forecast of(Series series, Outlook outlook, Pace pace, int months, double flightHours) {
    double unitHours = flightHours * series.units();
    if (unitHours > 0 && holds(series, "goes_by_age")) {
      Optional<Bounded> byAge = byAge(series, pace, flightHours);
      if (byAge.isPresent()) {
        return new Forecast(pace.aircraftType, flightHours, byAge.get(), "ages", null);
      }
    }
    Bounded forms =
        unitHours > 0 ? outlook.forecast(months, unitHours, confidence) : new Bounded(0, 0, 0);
    Bounded units = forms.times(series.unitsPerEvent());
    String level = holds(series, "has_changed") ? "new_rate" : "steady_rate";
    return new Forecast(
        pace.aircraftType,
        flightHours,
        new Bounded(units.value(), Math.floor(units.lower()), Math.ceil(units.upper())),
        outlook instanceof Outlook.Drifting ? "trend" : level,
        outlook.since());
  }

  /** The few units of unknown age are taken to be like the rest. */
  private Optional<Bounded> byAge(Series series, Pace pace, double flightHours) {
    String partKey = String.valueOf(series.partKey());
    List<Renewals.Flying> fleet = new ArrayList<>();
    for (Row unit : Read.rows(database, "units_on_wing", partKey)) {
      Optional<String> type = unit.optionalText("aircraft_type");
      if (type.isEmpty() ? plans.size() == 1 : type.get().equals(pace.aircraftType)) {
        double share = unit.optionalNumber("recent_share").orElse(1.0 / Math.max(1, pace.aircraft));
        fleet.add(
            new Renewals.Flying(unit.number("hours"), share * flightHours, unit.whole("units")));
      }
    }
    double shareAged =
        fleet.stream().mapToDouble(flying -> flying.plannedHours() * flying.units()).sum()
            / (flightHours * series.units());
    return fit(partKey)
        .filter(fit -> shareAged >= LEAST_SHARE_AGED && shareAged <= 1 / LEAST_SHARE_AGED)
        .map(fit -> Renewals.forecast(fit, fleet, confidence).times(1 / shareAged))
        .map(all -> new Bounded(all.value(), Math.rint(all.lower()), Math.rint(all.upper())));
  }

  private Optional<WeibullFit> fit(String partKey) {
    return fits.computeIfAbsent(
        partKey,
        key -> WeibullFit.of(Read.rows(database, "stays", key).stream().map(Read::life).toList()));
  }
}
