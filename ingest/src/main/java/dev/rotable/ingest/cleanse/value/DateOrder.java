package dev.rotable.ingest.cleanse.value;

/** The order of the numbers in a date such as 03/04/24. */
public enum DateOrder {
  MDY,
  DMY,
  YMD
}
