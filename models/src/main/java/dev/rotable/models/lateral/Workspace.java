package dev.rotable.models.lateral;

/**
 * The large arrays of a replication. A thread uses one for replication after replication of a
 * network, under any policy, so that they stay in its processor's cache.
 */
final class Workspace {
  final Agenda agenda;
  final Waiting waiting;
  final int[] shelves;

  Workspace(Setup setup) {
    agenda = new Agenda(setup.network.horizonHours(), setup.agendaSlots);
    waiting = new Waiting(setup.network.bases().size(), setup.parts.length);
    shelves = new int[setup.shelves.length];
  }

  /** Forgets the replication before, which can then be played no further. */
  void reset(Setup setup) {
    agenda.clear();
    waiting.clear();
    System.arraycopy(setup.shelves, 0, shelves, 0, shelves.length);
  }
}
