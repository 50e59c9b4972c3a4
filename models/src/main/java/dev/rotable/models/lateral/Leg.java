package dev.rotable.models.lateral;

/**
 * A sortie, with what every replication would otherwise work out again.
 *
 * @param chanceOfNone as {@link Failures#chanceOfNone} gives it
 */
record Leg(int arrivalBase, double flightHours, double groundHours, double chanceOfNone) {

  static Leg of(Aircraft.Sortie sortie, Failures failures) {
    double hours = sortie.flightHours();
    return new Leg(sortie.arrivalBase(), hours, sortie.groundHours(), failures.chanceOfNone(hours));
  }
}
