package dev.rotable.models.spares.allowance;

import static java.util.Comparator.comparingDouble;

import dev.rotable.models.spares.Kit;
import java.util.ArrayList;
import java.util.List;

/**
 * A line of a buy list.
 *
 * @param cumulativeCost of this line and those before it
 * @param availability with those lines bought and nothing given up
 */
public record Purchase(
    int rank,
    Kit.Level present,
    Kit.Level recommended,
    double cumulativeCost,
    double availability) {

  /**
   * What must be bought to go from one kit to another, with the most availability for the money
   * first. Both are kits of one problem, which has one site and no sub-assemblies.
   */
  public static List<Purchase> list(Kit present, Kit recommended) {
    List<Purchase> lines = new ArrayList<>();
    for (int i = 0; i < present.levels().size(); i++) {
      Purchase line = new Purchase(0, present.levels().get(i), recommended.levels().get(i), 0, 0);
      if (line.units() > 0) {
        lines.add(line);
      }
    }
    lines.sort(comparingDouble(line -> -line.downTimeSaved() / line.cost()));
    List<Purchase> ranked = new ArrayList<>();
    double cost = 0;
    double timePerUpTime = 1 / present.availability();
    for (Purchase line : lines) {
      cost += line.cost();
      timePerUpTime -= line.downTimeSaved();
      ranked.add(
          new Purchase(
              ranked.size() + 1, line.present, line.recommended, cents(cost), 1 / timePerUpTime));
    }
    return ranked;
  }

  public int units() {
    return recommended.units() - present.units();
  }

  public double cost() {
    return units() * present.item().unitCost();
  }

  public double backordersSaved() {
    return present.expectedBackorders() - recommended.expectedBackorders();
  }

  private double downTimeSaved() {
    return backordersSaved() * present.item().essentiality() / present.site().systems();
  }

  private static double cents(double dollars) {
    return Math.round(dollars * 100) / 100.0;
  }
}
