package dev.rotable.studies.sustain;

import static dev.rotable.cli.output.Words.counted;

import dev.rotable.analytics.avcal.Plan;
import dev.rotable.analytics.avcal.SiteRow;
import dev.rotable.analytics.avcal.Sustainment;
import dev.rotable.analytics.avcal.Tempo;
import dev.rotable.models.avcal.AircraftType;
import dev.rotable.models.avcal.Operation;
import dev.rotable.models.avcal.Scenario;
import dev.rotable.schemas.InvalidInputException;
import dev.rotable.studies.sustain.SustainStudy.Outcome;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;

/**
 * The scenarios to evaluate at each ship, and how.
 *
 * @param scenarioNames empty for every stock list and each ship's own scenarios
 */
record Evaluation(Plan plan, Tempo tempo, List<StockList> lists, List<String> scenarioNames) {

  /**
   * Refuses a name that fits none of the ships. One that fits some is passed over at the others.
   */
  void check(List<Ship> ships) {
    Set<String> types = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    Set<String> scenarios = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    for (Ship ship : ships) {
      ship.airWing().forEach(type -> types.add(type.name()));
      ship.scenarios().forEach(scenario -> scenarios.add(scenario.name()));
    }
    for (StockList list : lists) {
      if (!scenarios.add(list.name())) {
        throw list.invalid(
            "would be the scenario " + list.name() + ", which exists already. Rename the file.");
      }
      if (ships.stream().allMatch(ship -> list.at(ship.site()).isEmpty())) {
        throw list.invalid("its column site names no site that is evaluated.");
      }
    }
    tempo.types().forEach(type -> requireKnown("Aircraft type", type.name(), types));
    if (!scenarioNames.isEmpty()) {
      ships.forEach(ship -> scenarios.addAll(withVariants(ship).keySet()));
      scenarioNames.forEach(name -> requireKnown("Scenario", name.strip(), scenarios));
    }
  }

  SustainStudy of(Source source) {
    List<Outcome> outcomes = source.ships().stream().map(this::at).toList();
    int replications = outcomes.stream().mapToInt(Outcome::replications).min().orElseThrow();
    List<String> notes = new ArrayList<>();
    if (replications < plan.replications()) {
      notes.add(
          "The limits on size allow only "
              + counted(replications, "replication")
              + " of the projection.");
    }
    outcomes.forEach(outcome -> noteUnlistedParts(outcome, notes));
    notes.addAll(source.notes());
    lists.forEach(list -> list.note().ifPresent(notes::add));
    return new SustainStudy(plan, replications, outcomes, notes);
  }

  /** A list that fails to match the records looks like a list that is short. */
  private static void noteUnlistedParts(Outcome outcome, List<String> notes) {
    int parts = outcome.operation().parts().size();
    String site = outcome.ship().site();
    for (Scenario scenario : outcome.scenarios()) {
      if (scenario.unlimited().isEmpty()) {
        long unlisted =
            outcome.operation().parts().stream()
                .filter(part -> !scenario.levels().containsKey(part.key()))
                .count();
        if (unlisted > 0) {
          notes.add(
              String.format(
                  Locale.ROOT,
                  "%s%s does not list %,d of the %s in use. What it does not list, it does not"
                      + " hold.",
                  site == null ? "" : site + ": ",
                  scenario.name(),
                  unlisted,
                  counted(parts, "part")));
        }
      }
    }
  }

  private Outcome at(Ship ship) {
    Operation operation = operation(ship);
    List<Scenario> scenarios =
        scenarioNames.isEmpty()
            ? standard(ship)
            : scenarioNames.stream()
                .map(name -> name.strip().toUpperCase(Locale.ROOT))
                .distinct()
                .map(withVariants(ship)::get)
                .filter(Objects::nonNull)
                .toList();
    List<SiteRow> rows = new ArrayList<>();
    int replications =
        new Sustainment(ship.site(), operation, plan, rows::add).evaluate(scenarios, all -> true);
    return new Outcome(ship, operation, scenarios, replications, rows);
  }

  private Operation operation(Ship ship) {
    for (AircraftType type : ship.airWing()) {
      if (tempo.lacksAircraft(type)) {
        throw new InvalidInputException(
            "A sortie rate needs the number of aircraft, which is unknown for type "
                + type.name()
                + ". Set aircraft_types."
                + type.name()
                + ".aircraft in a scenario file.");
      }
    }
    try {
      return new Operation(ship.indenture(), ship.airWing().stream().map(tempo::applyTo).toList());
    } catch (IllegalArgumentException e) {
      throw new InvalidInputException(
          e.getMessage() + ". Check its removal rates and the sorties.");
    }
  }

  private List<Scenario> standard(Ship ship) {
    List<Scenario> scenarios = new ArrayList<>();
    lists.forEach(list -> list.at(ship.site()).ifPresent(scenarios::add));
    scenarios.addAll(ship.scenarios());
    return scenarios;
  }

  private Map<String, Scenario> withVariants(Ship ship) {
    Map<String, Scenario> byName = new LinkedHashMap<>();
    for (Scenario base : standard(ship)) {
      if (!byName.containsKey(base.name())) {
        base.withVariants(ship.indenture().parts())
            .forEach(variant -> byName.putIfAbsent(variant.name(), variant));
      }
    }
    return byName;
  }

  private static void requireKnown(String what, String name, Collection<String> known) {
    if (!known.contains(name)) {
      throw new InvalidInputException(
          what + " " + name + " is unknown (must be one of " + String.join(", ", known) + ")");
    }
  }
}
