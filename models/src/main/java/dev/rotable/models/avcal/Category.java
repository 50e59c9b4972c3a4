package dev.rotable.models.avcal;

/** The four kinds of part in table 7 of Parsons (1989). The AIMD is the ship's repair shop. */
public enum Category {
  AIRCRAFT_REMOVED_REPAIRABLE,
  AIRCRAFT_REMOVED_CONSUMABLE,
  AIMD_REMOVED_REPAIRABLE,
  AIMD_REMOVED_CONSUMABLE;

  boolean isConsumable() {
    return this == AIRCRAFT_REMOVED_CONSUMABLE || this == AIMD_REMOVED_CONSUMABLE;
  }

  /** The category of the same part once it is known to come out of another part. */
  public Category aimdRemoved() {
    return isConsumable() ? AIMD_REMOVED_CONSUMABLE : AIMD_REMOVED_REPAIRABLE;
  }
}
