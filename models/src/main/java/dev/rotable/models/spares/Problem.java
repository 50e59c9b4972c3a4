package dev.rotable.models.spares;

import dev.rotable.models.Require;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * A system's parts and the sites that support it.
 *
 * @param mttrDays the time to restore a system when the spare is at hand
 */
public record Problem(
    List<Item> items, List<Site> sites, double mttrDays, Pipelines pipelines, Counting counting) {
  private static final long MOST_STOCK_POINTS = 5_000_000;

  public Problem {
    items = List.copyOf(items);
    sites = List.copyOf(sites);
    Require.nonNegative("MTTR days", mttrDays);
    Require.that(!items.isEmpty(), "number of items", 0, "> 0");
    Require.that(sites.stream().anyMatch(Site::isUser), "number of sites with systems", 0, "> 0");
    long points = (long) items.size() * sites.size();
    Require.that(points <= MOST_STOCK_POINTS, "items times sites", points, "at most 5,000,000");
  }

  /** With two-moment pipelines, and the availability of each system. */
  public static Problem of(List<Item> items, List<Site> sites, double mttrDays) {
    return new Problem(items, sites, mttrDays, Pipelines.TWO_MOMENT, Counting.EACH_SYSTEM);
  }

  Problem withItems(List<Item> others) {
    return new Problem(others, sites, mttrDays, pipelines, counting);
  }

  public Problem withSites(UnaryOperator<Site> change) {
    return new Problem(items, sites.stream().map(change).toList(), mttrDays, pipelines, counting);
  }

  Problem withMttrDays(double days) {
    return new Problem(items, sites, days, pipelines, counting);
  }

  /** The distribution given to the units in repair or on order. */
  public enum Pipelines {
    /** From the mean alone, as in METRIC. */
    POISSON,
    /** From mean and variance, as in VARI-METRIC. */
    TWO_MOMENT
  }

  /** What availability means at a site with several systems. */
  public enum Counting {
    /** The share of time that any one system is up. */
    EACH_SYSTEM,
    /** The share of time that all are up together: McDonell's equation 2.6. */
    ALL_SYSTEMS
  }
}
