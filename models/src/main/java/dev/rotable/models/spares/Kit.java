package dev.rotable.models.spares;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Stock levels and what they achieve.
 *
 * @param expectedBackorders demands of systems that are waiting, at all locations together
 * @param responseDays the mean supply response time of the system
 * @param fillRate share of the systems' demands that are met from the shelf
 * @param levels every item at every site where it has demand or stock, in the problem's order
 */
public record Kit(
    double cost,
    double availability,
    double expectedBackorders,
    double responseDays,
    double fillRate,
    List<Level> levels,
    List<SiteSummary> sites) {

  /** At all locations together. */
  public long units() {
    return sites.stream().mapToLong(site -> site.units() * site.locations()).sum();
  }

  /** Different items that are stocked anywhere. */
  public long itemsStocked() {
    return levels.stream()
        .filter(level -> level.units > 0)
        .map(level -> level.item.reference())
        .distinct()
        .count();
  }

  /** Each site's levels as a comparison policy. */
  Map<String, Policy.Given> asGiven() {
    Map<String, Map<String, Integer>> units = new HashMap<>();
    for (Level level : levels) {
      units
          .computeIfAbsent(level.site.name(), unused -> new HashMap<>())
          .put(level.item.reference(), level.units);
    }
    Map<String, Policy.Given> given = new HashMap<>();
    for (SiteSummary summary : sites) {
      given.put(
          summary.site().name(),
          new Policy.Given(units.getOrDefault(summary.site().name(), Map.of())));
    }
    return given;
  }

  /**
   * One item at one location of a site. Demands are for one minimum replacement unit each.
   *
   * @param pipeline mean number in repair or on order, waits included
   */
  public record Level(
      Item item,
      Site site,
      int units,
      double demandsPerYear,
      double pipeline,
      double expectedBackorders,
      double fillRate) {

    /** The mean supply response time, equation 2.3. */
    public double responseDays() {
      return days(expectedBackorders);
    }

    /** The response time if this shelf were empty, equation 2.4. */
    public double replenishmentDays() {
      return days(pipeline);
    }

    private double days(double waiting) {
      return demandsPerYear == 0 ? 0 : waiting / demandsPerYear * Flow.DAYS_A_YEAR;
    }
  }
}
