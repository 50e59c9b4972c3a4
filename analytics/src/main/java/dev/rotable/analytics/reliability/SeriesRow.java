package dev.rotable.analytics.reliability;

/** What is derived from the monthly counts of one subject on one aircraft type. */
public sealed interface SeriesRow permits Rate, Trend {}
