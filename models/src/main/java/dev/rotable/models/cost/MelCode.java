package dev.rotable.models.cost;

/** What the minimum equipment list says about flying on with a failed component. */
public enum MelCode {
  /** The aircraft may leave, so the spare can wait at the station's spares station. */
  GO,
  /** The aircraft stays until it is repaired, so the spare must be at the station itself. */
  NO_GO;

  MelCode stricter(MelCode other) {
    return this == NO_GO ? this : other;
  }
}
