package dev.rotable.studies.internal.causes;

import static java.util.stream.Collectors.groupingBy;

import dev.rotable.models.internal.life.Life;
import dev.rotable.models.internal.life.Weibull;
import dev.rotable.models.internal.life.WeibullFit;
import dev.rotable.models.internal.screen.Discoveries;
import dev.rotable.models.internal.screen.Excess;
import dev.rotable.sql.Row;
import dev.rotable.sql.internal.Draft;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/**
 * Finds bad aircraft and bad units, and tells one from the other.
 *
 * <p>Both are first screened by their counts alone. Each suspect must then stand a second test,
 * which can only raise its p-value: a unit with the suspect aircraft that it flew on allowed for,
 * and an aircraft without its bad units. Both tests also allow for infant mortality, whose runs of
 * short lives would otherwise be blamed on whichever aircraft or unit had them.
 */
final class BadActors {
  /** The others' shape counts as below 1 if this bound on it is. */
  private static final double EARLY_CONFIDENCE = 0.8;

  private final Draft draft;
  private final double falseDiscoveryRate;
  private final Map<String, List<Row>> staysByPart = new HashMap<>();

  private record Suspect(Row test, double pValue, double qValue) {
    String partKey() {
      return test.text("part_key");
    }
  }

  BadActors(Draft draft) {
    this.draft = draft;
    falseDiscoveryRate = CauseSettings.of(draft).falseDiscoveryRate();
  }

  void screenParts() {
    List<Suspect> aircraft = firstTestOfAircraft(Read.rows(draft, "aircraft_tests", true));
    List<Suspect> serials =
        screen(Read.rows(draft, "serial_tests"), BadActors::pValueOfSerial, "serial_tests");
    var aircraftByPart = aircraft.stream().collect(groupingBy(Suspect::partKey));
    var serialsByPart = serials.stream().collect(groupingBy(Suspect::partKey));
    List<Suspect> badUnits =
        again(
            serials,
            unit ->
                secondTestOfUnit(unit, ofPart(unit, serialsByPart), ofPart(unit, aircraftByPart)),
            "serial_tests");
    var unitsByPart = badUnits.stream().collect(groupingBy(Suspect::partKey));
    List<Suspect> badAircraft =
        again(
            aircraft,
            one -> secondTestOfAircraft(one, ofPart(one, aircraftByPart), ofPart(one, unitsByPart)),
            "aircraft_tests");
    write("serial_result", badUnits);
    write("aircraft_result", badAircraft);
  }

  private static List<Suspect> ofPart(Suspect suspect, Map<String, List<Suspect>> byPart) {
    return byPart.getOrDefault(suspect.partKey(), List.of());
  }

  void screenSystems() {
    write("aircraft_result", firstTestOfAircraft(Read.rows(draft, "aircraft_tests", false)));
  }

  private List<Suspect> firstTestOfAircraft(List<Row> tests) {
    return screen(
        tests,
        test -> Excess.ofShare(test.whole("days"), test.whole("all_days"), test.number("share")),
        "aircraft_tests");
  }

  private static double pValueOfSerial(Row test) {
    return test.isTrue("is_timed")
        ? pValueAt(test, test.number("expected"))
        : Excess.amongPeers(
            test.whole("events") - 1,
            test.whole("peers"),
            test.number("peer_returns"),
            test.number("peer_squares"));
  }

  private static double pValueAt(Row serial, double expected) {
    long all = serial.whole("all_events");
    return Excess.ofShare(serial.whole("events"), all, expected / all);
  }

  private double secondTestOfUnit(Suspect unit, List<Suspect> units, List<Suspect> aircraft) {
    if (!unit.test.isTrue("is_timed")) {
      return 0;
    }
    List<Row> timed = removals(unit).stream().filter(row -> row.value("hours") != null).toList();
    List<Life> lives = timed.stream().map(Read::life).toList();
    double harshHours = 0;
    for (Row removal : timed) {
      double harshness = 1;
      for (Suspect suspect : aircraft) {
        if (isOn(removal, suspect)) {
          harshness = rateRatioWithout(timed, suspect);
        }
      }
      harshHours += harshness * removal.number("hours");
    }
    double scale = harshHours / lives.stream().mapToDouble(Life::hours).sum();
    return Math.max(
        pValueAt(unit.test, unit.test.number("expected") * scale),
        givenEarlyFailures(unit, lives, stay -> involves(stay, units, aircraft), scale));
  }

  /** The aircraft's rate over the others', leaving out these removals; at least 1. */
  private static double rateRatioWithout(List<Row> removals, Suspect aircraft) {
    Row test = aircraft.test;
    long here = removals.stream().filter(removal -> isOn(removal, aircraft)).count();
    double own = (test.whole("days") - here) / test.number("share");
    double elsewhere = (double) test.whole("all_days") - test.whole("days");
    double others =
        Math.max(0.5, elsewhere - (removals.size() - here)) / (1 - test.number("share"));
    return Math.max(1, own / others);
  }

  private double secondTestOfAircraft(Suspect aircraft, List<Suspect> all, List<Suspect> badUnits) {
    List<Row> explained = badUnits.stream().flatMap(unit -> removals(unit).stream()).toList();
    long here = explained.stream().filter(removal -> isOn(removal, aircraft)).count();
    double withoutBadUnits =
        Excess.ofShare(
            aircraft.test.whole("days") - here,
            aircraft.test.whole("all_days") - explained.size(),
            aircraft.test.number("share"));
    List<Life> lives =
        stays(aircraft).stream().filter(stay -> isOn(stay, aircraft)).map(Read::life).toList();
    return Math.max(
        withoutBadUnits,
        givenEarlyFailures(aircraft, lives, stay -> involves(stay, badUnits, all), 1));
  }

  /**
   * The p-value of these lives by the Weibull law of those that involve no suspect, if those fail
   * early; else 0.
   *
   * @param harshness by what factor the suspect's surroundings raise its hazard
   */
  private double givenEarlyFailures(
      Suspect suspect, List<Life> lives, Predicate<Row> isSuspect, double harshness) {
    List<Life> others = stays(suspect).stream().filter(isSuspect.negate()).map(Read::life).toList();
    Optional<Weibull> early =
        WeibullFit.of(others)
            .filter(fit -> fit.shape().bounded(EARLY_CONFIDENCE).upper() < 1)
            .map(WeibullFit::law);
    if (early.isEmpty() || lives.isEmpty()) {
      return 0;
    }
    return Excess.overExpected(
        lives.stream().mapToLong(Life::events).sum(),
        harshness * lives.stream().mapToDouble(early.get()::expectedFailures).sum(),
        others.stream().mapToLong(Life::events).sum());
  }

  private static boolean involves(Row stay, List<Suspect> units, List<Suspect> aircraft) {
    Object serial = stay.value("serial_number");
    return units.stream().anyMatch(unit -> unit.test.text("serial_number").equals(serial))
        || aircraft.stream().anyMatch(one -> isOn(stay, one));
  }

  private static boolean isOn(Row row, Suspect aircraft) {
    return aircraft.test.text("aircraft").equals(row.value("aircraft"));
  }

  private List<Row> stays(Suspect suspect) {
    return staysByPart.computeIfAbsent(suspect.partKey(), key -> Read.rows(draft, "stays", key));
  }

  private List<Row> removals(Suspect unit) {
    return Read.rows(draft, "serial_removals", unit.partKey(), unit.test.text("serial_number"));
  }

  private List<Suspect> screen(List<Row> tests, ToDoubleFunction<Row> pValue, String size) {
    List<Suspect> all = tests.stream().map(test -> new Suspect(test, 0, 1)).toList();
    return again(all, suspect -> pValue.applyAsDouble(suspect.test), size);
  }

  /**
   * Those that are still flagged when each has the larger of its p-value and this one.
   *
   * @param size the column that says how many tests the whole screen makes
   */
  private List<Suspect> again(List<Suspect> suspects, ToDoubleFunction<Suspect> test, String size) {
    List<Suspect> flagged = new ArrayList<>();
    if (suspects.isEmpty()) {
      return flagged;
    }
    double[] pValues =
        suspects.stream().mapToDouble(s -> Math.max(s.pValue, test.applyAsDouble(s))).toArray();
    double[] qValues =
        Discoveries.qValues(pValues, Math.max(pValues.length, suspects.get(0).test.whole(size)));
    for (int i = 0; i < qValues.length; i++) {
      if (qValues[i] <= falseDiscoveryRate) {
        flagged.add(new Suspect(suspects.get(i).test, pValues[i], qValues[i]));
      }
    }
    return flagged;
  }

  private void write(String table, List<Suspect> flagged) {
    try (Draft.Appender results = draft.append(table)) {
      flagged.forEach(suspect -> results.add(suspect.test.whole("id"), suspect.qValue));
    }
  }
}
