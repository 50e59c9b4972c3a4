package dev.rotable.models.avcal;

import dev.rotable.models.Require;

/**
 * How a part fares once it is removed.
 *
 * @param bcmRate b(i): the share that the ship cannot repair, 1 for a consumable
 * @param repairDays t(i): mean time in the shop
 */
public record Part(String key, Category category, double bcmRate, double repairDays) {
  public Part {
    Require.probability("BCM rate", bcmRate);
    Require.nonNegative("repair days", repairDays);
  }
}
