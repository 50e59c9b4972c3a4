package dev.rotable.models.lateral;

import dev.rotable.models.experiment.Draws;
import dev.rotable.models.lateral.Tail.Hole;
import java.util.ArrayList;
import java.util.List;

/** The aircraft of a replication: where each is, what it lacks, and when it flies on. */
final class Fleet {
  private final Network network;
  private final Failures failures;
  private final int[] failed;
  private final Agenda agenda;
  private final Log log;
  private final Tail[] tails;
  private final Waiting waiting;

  Fleet(Setup setup, Workspace workspace, Log log, Draws draws) {
    network = setup.network;
    failures = setup.failures;
    failed = new int[failures.units()];
    agenda = workspace.agenda;
    this.log = log;
    waiting = workspace.waiting;
    tails = new Tail[setup.schedules.length];
    for (int index = 0; index < tails.length; index++) {
      tails[index] = new Tail(index, setup.schedules[index], draws.of(index));
      fly(tails[index], network.aircraft().get(index).firstTakeoffHour());
    }
  }

  List<Tail> tails() {
    return List.of(tails);
  }

  Tail tail(int index) {
    return tails[index];
  }

  List<Tail> downAt(int base) {
    List<Tail> down = new ArrayList<>();
    for (Hole hole : waiting.at(base)) {
      if (hole.tail.holes.get(0).equals(hole)) {
        down.add(hole.tail);
      }
    }
    return down;
  }

  void open(Tail tail, int part, double dueHour) {
    Hole hole = new Hole(tail, part, dueHour);
    tail.charge(agenda.now(), log);
    tail.holes.open(hole);
    waiting.add(hole);
  }

  void fill(Hole hole) {
    Tail tail = hole.tail;
    tail.charge(agenda.now(), log);
    tail.holes.close(hole);
    waiting.remove(hole);
    departIfWhole(tail);
  }

  /** Gives a unit to the aircraft that has waited longest for one at a base, if there is any. */
  boolean install(int base, int part) {
    Hole hole = waiting.oldest(base, part);
    if (hole != null) {
      fill(hole);
    }
    return hole != null;
  }

  /** The scheduled ground time starts once the aircraft has all its parts. */
  void departIfWhole(Tail tail) {
    if (tail.holes.isEmpty()) {
      logWait(tail);
      fly(tail, endStop(tail, agenda.now()));
    }
  }

  /** Counts the waits that the horizon cut short. */
  void close() {
    for (Tail tail : tails) {
      if (!tail.holes.isEmpty()) {
        tail.charge(agenda.now(), log);
        logWait(tail);
        log.groundHoursByBase[tail.base] += agenda.now() - tail.landedAt;
      }
    }
  }

  private void logWait(Tail tail) {
    if (agenda.now() > tail.landedAt) {
      log.down(tail.base, tail.landedAt, agenda.now());
    }
  }

  /** Flies on to the next landing with a failure. The stops before it affect nothing else. */
  private void fly(Tail tail, double takeoffHour) {
    double hour = takeoffHour;
    while (tail.hasSortie()) {
      Leg sortie = tail.sortie();
      hour += sortie.flightHours();
      if (hour > network.horizonHours()) {
        return;
      }
      int count = failures.draw(sortie, tail.draws(Tail.Chance.FAILURES), failed);
      tail.base = sortie.arrivalBase();
      tail.landedAt = hour;
      log.landed(tail.base, hour, count);
      if (count > 0) {
        tail.fail(failed, count);
        agenda.schedule(hour, Event.LANDING, tail.index, Agenda.NONE);
        return;
      }
      hour = endStop(tail, hour);
    }
  }

  /** Returns the hour of the next takeoff. After its last sortie an aircraft stays where it is. */
  private double endStop(Tail tail, double wholeHour) {
    double ready = wholeHour + tail.sortie().groundHours();
    tail.leg++;
    double horizon = network.horizonHours();
    double left = tail.hasSortie() && ready < horizon ? ready : horizon;
    log.groundHoursByBase[tail.base] += left - tail.landedAt;
    return ready + network.taxiHours();
  }
}
