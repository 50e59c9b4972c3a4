package dev.rotable.ingest.cleanse.value;

/** The character before the fraction of a number. The other one groups thousands. */
public enum DecimalMark {
  POINT,
  COMMA
}
