package dev.rotable.models.lateral;

import dev.rotable.models.experiment.Draws;

/** Draws the failures of every scheduled sortie, and does nothing with them. */
public final class Drawing {
  private Drawing() {}

  /** Returns the failures in all, so that the work cannot be left out. */
  public static long failures(Network network, FailureDraw method, int replications) {
    Failures failures = new Failures(network.parts(), method);
    int[] failed = new int[failures.units()];
    double[] hours =
        network.aircraft().stream()
            .flatMap(aircraft -> aircraft.sorties().stream())
            .mapToDouble(Aircraft.Sortie::flightHours)
            .toArray();
    long total = 0;
    for (int replication = 0; replication < replications; replication++) {
      Draws draws = Draws.seeded(1).of(replication);
      for (int sortie = 0; sortie < hours.length; sortie++) {
        total += failures.draw(hours[sortie], draws.of(sortie), failed);
      }
    }
    return total;
  }
}
