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

  Replication(Setup setup, Draws draws, Workspace workspace, Log.Detail detail) {
    workspace.reset(setup);
    agenda = workspace.agenda;
    log = new Log(setup.network, detail);
    fleet = new Fleet(setup, workspace, log, draws);
    supply = new Supply(setup, workspace, fleet, log);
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
    if (!agenda.hasNext()) {
      return false;
    }
    Agenda.Entry due = agenda.next();
    int base = due.subject();
    if (due.event() == Event.LANDING) {
      base = land(due.subject());
    } else {
      supply.handle(due.event(), base, due.part());
    }
    if (cannibalization != null && base != Agenda.NONE) {
      cannibalization.consolidate(base);
    }
    return true;
  }

  private int land(int index) {
    Tail tail = fleet.tail(index);
    int base = tail.base;
    Draws repairs = tail.draws(Tail.Chance.REPAIRS);
    for (int i = 0; i < tail.failures; i++) {
      int unit = tail.failedUnits[i];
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
