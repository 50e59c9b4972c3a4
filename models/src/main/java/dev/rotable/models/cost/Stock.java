package dev.rotable.models.cost;

/**
 * The spares of one component at one station.
 *
 * @param pipeline mean units in repair or on order (equation 10)
 * @param availability the probability that a removal finds a spare on the shelf (equation 11)
 */
public record Stock(String station, double pipeline, int spares, double availability) {}
