package dev.rotable.studies.part;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import dev.rotable.cli.settings.Flag;
import dev.rotable.cli.settings.Range;
import dev.rotable.schemas.InvalidInputException;
import dev.rotable.sql.Database;
import dev.rotable.studies.internal.CauseKeys;
import dev.rotable.studies.internal.causes.Forecaster;
import dev.rotable.studies.internal.causes.Forecaster.Pace;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * The flying that a part's forecast is for. What it leaves open goes on at the usual pace.
 *
 * @param flightHours by aircraft type in upper case; under {@link #ALL_TYPES} for all together
 * @param aircraftHours of each aircraft in a month
 */
record PlannedFlying(int months, Map<String, Double> flightHours, OptionalDouble aircraftHours) {
  private static final String ALL_TYPES = "";
  private static final int USUAL_MONTHS = 12;
  private static final Range MONTHS = Range.from(1, 240);
  private static final Range HOURS_IN_A_MONTH = Range.from(0, 744);

  static PlannedFlying of(
      @Nullable Integer months, List<String> flightHours, @Nullable Double aircraftHours) {
    if (!flightHours.isEmpty() && aircraftHours != null) {
      throw new InvalidInputException("Give --flight-hours or --aircraft-hours, not both.");
    }
    Map<String, Double> byType = new LinkedHashMap<>();
    for (String text : flightHours) {
      int sign = text.lastIndexOf('=');
      String type = text.substring(0, Math.max(0, sign)).strip().toUpperCase(Locale.ROOT);
      if (byType.put(type, hours(text, text.substring(sign + 1))) != null
          || (byType.size() > 1 && byType.containsKey(ALL_TYPES))) {
        throw new InvalidInputException(
            "--flight-hours is given more than once (must be once in all, or once for each type)");
      }
    }
    return new PlannedFlying(
        (int) new Flag("--months", months).number(MONTHS).orElse(USUAL_MONTHS),
        byType,
        new Flag("--aircraft-hours", aircraftHours).number(HOURS_IN_A_MONTH));
  }

  private static double hours(String text, String number) {
    try {
      return CauseKeys.HOURS.check("--flight-hours", Double.parseDouble(number));
    } catch (NumberFormatException e) {
      throw new InvalidInputException(
          "--flight-hours is " + text + " (must be HOURS or TYPE=HOURS, as in FA-18E=6000)");
    }
  }

  List<PartStudy.Forecast> forecast(
      Database database, String partKey, @Nullable String caveatOfFit) {
    Forecaster forecaster = new Forecaster(database::rows);
    List<Pace> paces = forecaster.paces(partKey);
    for (String type : flightHours.keySet()) {
      if (paces.stream().noneMatch(pace -> type.equals(ALL_TYPES) || type.equals(name(pace)))) {
        throw new InvalidInputException(
            paces.isEmpty()
                ? "--flight-hours needs removals of the part on days with flights on record. If the"
                    + " ages of its units are known, give --aircraft-hours."
                : "--flight-hours names %s (must be a type on which the part was removed: %s)"
                    .formatted(
                        type, paces.stream().map(PlannedFlying::name).collect(joining(", "))));
      }
    }
    if (aircraftHours.isPresent() && paces.stream().anyMatch(pace -> pace.aircraft() == 0)) {
      throw new InvalidInputException(
          "--aircraft-hours needs flights that name their aircraft. Give --flight-hours.");
    }
    double usual = paces.stream().mapToDouble(Pace::monthlyHours).sum();
    List<Forecaster.Forecast> found =
        paces.isEmpty() && aircraftHours.isPresent()
            ? forecaster.fromAgesAlone(partKey, months * aircraftHours.getAsDouble()).stream()
                .toList()
            : forecaster.forecast(partKey, months, pace -> hours(pace, usual));
    return found.stream().map(one -> published(one, caveatOfFit)).toList();
  }

  private double hours(Pace pace, double usualOfAllTypes) {
    if (aircraftHours.isPresent()) {
      return months * aircraftHours.getAsDouble() * pace.aircraft();
    }
    Double ofAll = flightHours.get(ALL_TYPES);
    return ofAll != null && usualOfAllTypes > 0
        ? ofAll * pace.monthlyHours() / usualOfAllTypes
        : flightHours.getOrDefault(name(pace), months * pace.monthlyHours());
  }

  private static String name(Pace pace) {
    return requireNonNullElse(pace.aircraftType(), "no type").toUpperCase(Locale.ROOT);
  }

  private PartStudy.Forecast published(Forecaster.Forecast found, @Nullable String caveatOfFit) {
    Integer since = found.sinceMonth();
    return new PartStudy.Forecast(
        found.aircraftType(),
        months,
        Double.isNaN(found.flightHours())
            ? OptionalDouble.empty()
            : OptionalDouble.of(found.flightHours()),
        found.removals().value(),
        found.removals().lower(),
        found.removals().upper(),
        found.basis(),
        since == null ? null : LocalDate.of(since / 12, since % 12 + 1, 1),
        since == null ? caveatOfFit : found.whyNotAges());
  }
}
