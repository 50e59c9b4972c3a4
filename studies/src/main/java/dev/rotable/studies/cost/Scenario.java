package dev.rotable.studies.cost;

import static dev.rotable.studies.internal.RateKeys.range;

import dev.rotable.cli.read.Refusals;
import dev.rotable.cli.settings.Section;
import dev.rotable.models.cost.CostEstimate;
import dev.rotable.models.cost.Domain;
import dev.rotable.models.cost.Fleet;
import dev.rotable.models.cost.Input;
import dev.rotable.models.cost.Rates;
import dev.rotable.models.cost.WhatIf;
import dev.rotable.schemas.InvalidInputException;
import dev.rotable.sql.QueryException;
import dev.rotable.studies.cost.Unknowns.Origin;
import dev.rotable.studies.internal.RateKeys;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** Evaluates a scenario file: a baseline, and perhaps a proposal to compare with it. */
final class Scenario {
  private static final List<Input> PER_DEPARTURE =
      List.of(
          Input.DELAYS_PER_100,
          Input.CANCELLATIONS_PER_100,
          Input.AIR_TURNBACKS_PER_100,
          Input.DIVERSIONS_PER_100);

  private Scenario() {}

  /**
   * @param recorded the baseline of a scenario that names no component table
   */
  static CostStudy read(Section root, Origin origin, Supplier<Study> recorded) {
    Path file = root.file();
    if (root.keys().isEmpty()) {
      throw new InvalidInputException(
          file + ": is empty (a scenario needs components, or a proposal for the store)");
    }
    Study base =
        origin == Origin.TABLES
            ? new Study(List.of(), Rates.assumed(), List.of())
            : stored(file, recorded);
    // Values that are each in range can still multiply to one that is not.
    return Refusals.naming(file, () -> evaluate(root, origin, base));
  }

  private static Study stored(Path file, Supplier<Study> recorded) {
    try {
      return recorded.get();
    } catch (InvalidInputException | QueryException e) {
      throw new InvalidInputException(
          file + ": components is missing, so the baseline is the store's. " + e.getMessage(), e);
    }
  }

  private static CostStudy evaluate(Section root, Origin origin, Study base) {
    var notes = new LinkedHashSet<>(base.notes());
    var fleetKeys = new FleetKeys(notes::add);
    Rates rates = RateKeys.read(root.section("rates"), base.rates());
    List<Fleet> fleets = Changes.apply(root, fleetKeys.read(root, base.fleets()));

    Section proposal = root.section("proposal");
    Rates proposedRates = RateKeys.read(proposal.section("rates"), rates);
    List<Fleet> proposed = Changes.apply(proposal, fleetKeys.read(proposal, fleets));
    double oneOffCost = oneOffCost(proposal, fleets, proposed);
    root.refuseUnknownKeys();
    requireFlights(root, fleets);
    requireFlights(proposal, proposed);

    CostEstimate baseline = CostEstimate.of(fleets, rates);
    Optional<WhatIf> whatIf =
        root.has("proposal")
            ? Optional.of(
                new WhatIf(baseline, CostEstimate.of(proposed, proposedRates), oneOffCost))
            : Optional.empty();
    return new CostStudy(baseline, whatIf, Optional.empty(), origin, List.copyOf(notes));
  }

  /** The cost per aircraft falls on each aircraft of the fleets whose components change. */
  private static double oneOffCost(Section proposal, List<Fleet> before, List<Fleet> after) {
    double once = proposal.number("one_off_cost", range(Domain.AMOUNT), 0);
    String key = "one_off_cost_per_aircraft";
    if (!proposal.has(key)) {
      return once;
    }
    List<Fleet> modified =
        after.stream().filter(fleet -> !fleet.isUnassigned() && isModified(fleet, before)).toList();
    if (modified.isEmpty()) {
      throw proposal.invalid(key, "is given, but no fleet's components change (use one_off_cost)");
    }
    if (modified.stream().anyMatch(fleet -> fleet.aircraft() == 0 && fleet.flightHours() > 0)) {
      throw proposal.invalid(key, "needs the number of aircraft of " + FleetKeys.types(modified));
    }
    return once
        + proposal.number(key, range(Domain.AMOUNT))
            * modified.stream().mapToDouble(Fleet::aircraft).sum();
  }

  private static boolean isModified(Fleet fleet, List<Fleet> before) {
    return before.stream()
        .noneMatch(
            old ->
                old.aircraftType().equals(fleet.aircraftType())
                    && old.components().equals(fleet.components()));
  }

  private static void requireFlights(Section section, List<Fleet> fleets) {
    for (Fleet fleet : fleets) {
      boolean interrupted =
          fleet.components().stream()
              .anyMatch(
                  each -> PER_DEPARTURE.stream().anyMatch(rate -> each.input(rate).orElse(0) > 0));
      if (interrupted && fleet.flights() == 0 && fleet.flightHours() > 0) {
        throw section.invalid(
            "hours_per_flight",
            "is missing for "
                + fleet.aircraftType()
                + ", whose components have interruptions per 100 departures (must be from 0.01 to"
                + " 1000)");
      }
    }
  }
}
