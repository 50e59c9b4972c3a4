package dev.rotable.analytics.fleet.internal;

import dev.rotable.ingest.fact.FlightFact;

/** A flight with its aircraft's type filled in, and whether the MAFs cover its day. */
public record CoveredFlight(FlightFact flight, boolean isCovered) {}
