package dev.rotable.studies.pool;

import dev.rotable.models.internal.ObservedDays;
import dev.rotable.models.pool.History;
import dev.rotable.models.pool.Removals;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The sentences that say how far a pool's figures can be trusted. */
final class PoolNotes {
  private PoolNotes() {}

  static List<String> of(PoolStudy study) {
    List<String> notes = new ArrayList<>();
    switch (study.stockSource()) {
      case "unknown" -> notes.add("The stock is not known and is taken as 0. Set it with --stock.");
      case "reconstructed" ->
          notes.add("With no allowance on record, the stock is the reconstructed AVCAL level.");
      default -> {}
    }
    study.replay().ifPresent(replay -> add(replay, notes));
    study
        .simulated()
        .ifPresentOrElse(
            simulated -> add(simulated, notes),
            () ->
                notes.add(
                    study.replay().filter(replay -> replay.records().isTooShort()).isPresent()
                        ? "Fewer than "
                            + ObservedDays.FEWEST_FOR_A_RATE
                            + " days are on record, too few for a demand rate, so nothing is"
                            + " simulated. Load a longer history, or give the demand yourself."
                        : "No turnaround is on record. To simulate, give --turnaround-days."));
    if (study.replayDefiesSimulation()) {
      notes.add(
          "The replay is far from the simulation, which assumes steady rates. See by_month, and"
              + " choose a steady period with --from and --to.");
    }
    return notes;
  }

  private static void add(PoolStudy.Replay replay, List<String> notes) {
    History history = replay.records().history();
    long missing = history.length() - replay.records().daysOnRecord();
    if (missing > 0) {
      notes.add(
          "The site's MAFs are missing on %s of these days (see the view coverage_gap). The replay sees no demand then, so its shortage is too low; the simulation leaves those days out of its demand rate."
              .formatted(missing));
    }
    Removals removals = replay.records().removals();
    if (removals.openUnits() > 0) {
      notes.add(
          "Units still in the shop: %s. They stay out in the replay, and are left out of the fitted turnaround, which is therefore short."
              .formatted(removals.openUnits()));
    }
    if (removals.estimatedUnits() > 0) {
      notes.add(
          "Units with no recorded turnaround: %s. They are given the mean of the others, or stay out if there are none."
              .formatted(removals.estimatedUnits()));
    }
    if (history.unexplainedReturns() > 0) {
      notes.add(
          "Repairs run ahead of demands by up to %s, which are taken as extra to the stock. If they are part of it, give --in-repair-at-start."
              .formatted(history.unexplainedReturns()));
    }
  }

  private static void add(Simulated simulated, List<String> notes) {
    if (Stream.of(simulated.demand(), simulated.turnaround())
        .flatMap(chosen -> chosen.fits().stream())
        .anyMatch(fit -> fit.pValue().isEmpty())) {
      notes.add("A fit with no p_value has too few observations, or too few values, to test.");
    }
    if (simulated.tradeoff().options().get(0).option().cost().isEmpty()) {
      notes.add("To price the options against a spare, give --unit-price.");
    }
  }
}
