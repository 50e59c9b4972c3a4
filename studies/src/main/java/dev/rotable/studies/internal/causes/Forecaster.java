package dev.rotable.studies.internal.causes;

import static java.util.stream.Collectors.toMap;

import dev.rotable.models.internal.Bounded;
import dev.rotable.models.internal.life.Renewals;
import dev.rotable.models.internal.trend.Outlook;
import dev.rotable.sql.Row;
import dev.rotable.sql.internal.Draft;
import dev.rotable.sql.internal.Queries;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** Forecasts a part's unscheduled removals, from the ages of its units or else from its months. */
public final class Forecaster {
  private static final int[] HORIZON_MONTHS = {3, 6, 12};

  /** A fit with no pattern must give the recent rate, to within so many standard errors of that. */
  private static final double MOST_ERRORS_APART = 2;

  private final Queries database;
  private final double confidence;
  private final Map<String, Row> outlooks;
  private final Map<Optional<String>, Row> plans;

  /**
   * One type's removals of a part.
   *
   * @param flightHours NaN if the size of the fleet is not known
   * @param sinceMonth the number of the first month that it rests on; null if it rests on ages
   * @param whyNotAges a sentence; null if it rests on ages
   */
  public record Forecast(
      @Nullable String aircraftType,
      double flightHours,
      Bounded removals,
      String basis,
      @Nullable Integer sinceMonth,
      @Nullable String whyNotAges) {}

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

  static void forecastAll(Draft draft, List<Series> all, Map<String, Lives> lives) {
    Forecaster forecaster = new Forecaster(draft);
    try (Draft.Appender results = draft.append("forecast_result")) {
      for (Series series : all) {
        Pace pace = series.partKey() == null ? null : forecaster.pace(series);
        if (pace == null) {
          continue;
        }
        Outlook outlook = forecaster.outlook(series);
        ByAge byAge = forecaster.byAge(series, pace, lives);
        for (int months : HORIZON_MONTHS) {
          Forecast found =
              forecaster.of(series, outlook, byAge, months, months * pace.monthlyHours);
          Bounded removals = found.removals;
          results.add(
              series.id(),
              months,
              found.flightHours,
              removals.value(),
              removals.lower(),
              removals.upper(),
              found.basis,
              found.sinceMonth,
              found.whyNotAges);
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
    Map<String, Lives> lives = Lives.read(database, partKey);
    for (Series series : Series.read(database, partKey)) {
      Pace pace = pace(series);
      if (pace != null) {
        ByAge byAge = byAge(series, pace, lives);
        forecasts.add(of(series, outlook(series), byAge, months, flightHours.applyAsDouble(pace)));
      }
    }
    return forecasts;
  }

  /** With no flights on record: every unit of known age flies so many hours. Needs a life fit. */
  public Optional<Forecast> fromAgesAlone(String partKey, double hoursEach) {
    Lives lives = Lives.read(database, partKey).get(partKey);
    if (lives == null || lives.onWing.isEmpty()) {
      return Optional.empty();
    }
    List<Renewals.Flying> fleet =
        lives.onWing.stream()
            .map(unit -> new Renewals.Flying(unit.hours(), hoursEach, unit.units()))
            .toList();
    Bounded removals = Renewals.forecast(lives.fit, fleet, 1, confidence);
    return Optional.of(new Forecast(null, Double.NaN, removals, "ages", null, null));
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

  private ByAge byAge(Series series, Pace pace, Map<String, Lives> lives) {
    String key = series.partKey();
    return ByAge.of(lives.get(key), outlooks.get(key), series, pace, plans.size() == 1);
  }

  private Forecast of(Series series, Outlook outlook, ByAge byAge, int months, double flightHours) {
    double unitHours = flightHours * series.units();
    if (unitHours > 0 && byAge instanceof ByAge.Fleet fleet) {
      // Without a pattern, nothing in the ages explains counts that scatter or have shifted.
      Outlook.Level steady = !fleet.hasPattern() && outlook instanceof Outlook.Level l ? l : null;
      double dispersion = steady == null ? 1 : steady.dispersion() * series.unitsPerEvent();
      Bounded removals = fleet.forecast(flightHours, dispersion, confidence);
      if (steady == null || agrees(steady, removals.value() / series.unitsPerEvent() / unitHours)) {
        return new Forecast(series.aircraftType(), flightHours, removals, "ages", null, null);
      }
    }
    Bounded forms =
        unitHours > 0 ? outlook.forecast(months, unitHours, confidence) : new Bounded(0, 0, 0);
    Bounded units = forms.times(series.unitsPerEvent());
    String level = holds(series, "has_changed") ? "new_rate" : "steady_rate";
    String otherwise =
        unitHours > 0
            ? "Its life fit shows no pattern, and would not give its recent rate."
            : "No flying is planned for it.";
    return new Forecast(
        series.aircraftType(),
        flightHours,
        new Bounded(units.value(), Math.floor(units.lower()), Math.ceil(units.upper())),
        outlook instanceof Outlook.Drifting ? "trend" : level,
        outlook.since(),
        unitHours > 0 && byAge instanceof ByAge.Unfit unfit ? unfit.reason() : otherwise);
  }

  private static boolean agrees(Outlook.Level steady, double rate) {
    double expected = rate * steady.hours();
    return Math.abs(steady.events() - expected)
        <= MOST_ERRORS_APART * Math.sqrt(steady.dispersion() * Math.min(expected, steady.events()));
  }
}
