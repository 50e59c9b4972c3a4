package dev.rotable.analytics.rules;

/** A level of maintenance: organizational (on the aircraft), intermediate (the shop) or depot. */
public enum Level {
  O,
  I,
  D
}
