package dev.rotable.models.lateral;

import dev.rotable.models.experiment.Draws;
import dev.rotable.models.lateral.Tail.Hole;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The aircraft of a replication: where each is, what it lacks, and when it flies on. */
final class Fleet {
  private final Network network;
  private final Failures failures;
  private final int[] failed;
  private final Agenda agenda;
  private final Log log;
  private final List<Tail> tails = new ArrayList<>();

  /** The holes at each base, oldest first. */
  private final List<List<Hole>> waiting = new ArrayList<>();

  Fleet(Setup setup, Agenda agenda, Log log, Draws draws) {
    network = setup.network;
    failures = setup.failures;
    failed = new int[failures.units()];
    this.agenda = agenda;
    this.log = log;
    network.bases().forEach(base -> waiting.add(new ArrayList<>()));
    for (Aircraft.Sortie[] schedule : setup.schedules) {
      int index = tails.size();
      Tail tail = new Tail(index, schedule, draws.of(index));
      tails.add(tail);
      fly(tail, network.aircraft().get(index).firstTakeoffHour());
    }
  }

  List<Tail> tails() {
    return tails;
  }

  List<Tail> downAt(int base) {
    List<Tail> down = new ArrayList<>();
    for (Hole hole : waiting.get(base)) {
      if (hole.tail.holes.get(0).equals(hole)) {
        down.add(hole.tail);
      }
    }
    return down;
  }

  void open(Tail tail, int part, double dueHour) {
    Hole hole = new Hole(tail, part, dueHour);
    tail.charge(agenda.now(), log);
    tail.holes.add(hole);
    waiting.get(tail.base).add(hole);
  }

  void fill(Hole hole) {
    Tail tail = hole.tail;
    tail.charge(agenda.now(), log);
    tail.holes.remove(hole);
    waiting.get(tail.base).remove(hole);
    departIfWhole(tail);
  }

  /** Gives a unit to the aircraft that has waited longest for one at a base, if there is any. */
  boolean install(int base, int part) {
    for (Hole hole : waiting.get(base)) {
      if (hole.part == part) {
        fill(hole);
        return true;
      }
    }
    return false;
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
      Aircraft.Sortie sortie = tail.sortie();
      hour += sortie.flightHours();
      if (hour > network.horizonHours()) {
        return;
      }
      int count = failures.draw(sortie.flightHours(), tail.draws(Tail.Chance.FAILURES), failed);
      tail.base = sortie.arrivalBase();
      tail.landedAt = hour;
      log.landed(tail.base, hour, count);
      if (count > 0) {
        tail.failedUnits = Arrays.copyOf(failed, count);
        tail.robberies = 0;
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
