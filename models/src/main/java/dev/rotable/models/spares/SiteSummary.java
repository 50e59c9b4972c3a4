package dev.rotable.models.spares;

import java.util.OptionalDouble;

/**
 * ACIM's statistical summary of one location of a site. Performance covers all demands on its
 * shelves, whether from its systems, its shop or lower sites.
 *
 * @param deleted items left out by override X, with their sub-assemblies
 * @param forbidden items with override Y
 * @param excluded items that their SM&amp;R codes keep from this site, or that it has no demand for
 * @param unstockedInvestment the cost of one replacement unit of each candidate not stocked
 * @param availability empty at a site without systems
 * @param ceiling the availability if no system ever waited for a spare, equation 2.12
 */
public record SiteSummary(
    Site site,
    long locations,
    int deleted,
    int forbidden,
    int excluded,
    int candidates,
    int stocked,
    long units,
    double investment,
    double unstockedInvestment,
    double fillRate,
    double unitsShortPerYear,
    double expectedBackorders,
    OptionalDouble availability,
    OptionalDouble ceiling) {

  public int items() {
    return deleted + forbidden + excluded + candidates;
  }

  public double backorderDaysPerYear() {
    return expectedBackorders * Flow.DAYS_A_YEAR;
  }
}
