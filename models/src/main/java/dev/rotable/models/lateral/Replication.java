package dev.rotable.models.lateral;

import dev.rotable.models.experiment.Draws;
import org.jspecify.annotations.Nullable;

/** One run from the start to the horizon (Carolan's chapter III and appendix A). */
final class Replication {
  final Agenda agenda;
  final Log log;
  final Fleet fleet;
  final Supply supply;

  private final Failures failures;
  private final @Nullable Cannibalization cannibalization;

  Replication(Setup setup, Draws draws) {
    agenda = new Agenda(setup.network.horizonHours(), setup.expectedEvents);
    log = new Log(setup.network);
    fleet = new Fleet(setup, agenda, log, draws);
    supply = new Supply(setup, agenda, fleet, log);
    failures = setup.failures;
    cannibalization =
        setup.policy.cannibalizationThresholdHours().isPresent()
            ? new Cannibalization(setup, agenda, fleet, supply, log)
            : null;
  }

  Log run() {
    boolean running = true;
    while (running) {
      running = step();
    }
    fleet.close();
    return log;
  }

  /** Plays the next event. False once the horizon is reached. */
  boolean step() {
    Agenda.Entry due = agenda.next();
    if (due == null) {
      return false;
    }
    int base = due.subject;
    if (due.event == Event.LANDING) {
      base = land(due.subject);
    } else {
      supply.handle(due.event, base, due.part);
    }
    if (cannibalization != null && base != Agenda.NONE) {
      cannibalization.consolidate(base);
    }
    return true;
  }

  private int land(int index) {
    Tail tail = fleet.tails().get(index);
    int base = tail.base;
    Draws repairs = tail.draws(Tail.Chance.REPAIRS);
    for (int unit : tail.failedUnits) {
      int part = failures.part(unit);
      log.failuresByPart[part]++;
      double due = supply.turnIn(base, part, repairs.of(unit));
      if (!supply.issue(base, part)) {
        log.stockoutsByPart[part]++;
        fleet.open(tail, part, supply.borrow(base, part, due));
      }
    }
    fleet.departIfWhole(tail);
    return base;
  }
}
