package dev.rotable.models.spares;

/** A level of maintenance, lowest first. */
public enum Echelon {
  ORGANIZATIONAL,
  INTERMEDIATE,
  DEPOT;

  boolean reaches(Echelon needed) {
    return compareTo(needed) >= 0;
  }
}
