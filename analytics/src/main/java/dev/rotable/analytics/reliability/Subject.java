package dev.rotable.analytics.reliability;

/** What a rate is about. */
enum Subject {
  PART,
  WUC,
  /** All work on an aircraft type. */
  FLEET
}
