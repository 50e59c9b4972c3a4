package dev.rotable.analytics.reliability;

/** What is derived from the monthly counts of one part on one aircraft type. */
sealed interface SeriesRow permits Rate, Trend, Sighting {}
