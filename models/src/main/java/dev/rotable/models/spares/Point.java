package dev.rotable.models.spares;

import dev.rotable.models.spares.internal.Choice;
import java.util.List;

/**
 * A stock point: one item at one site. Its level counts whole minimum replacement units.
 *
 * @param ownVariance of the pipeline if nothing had to wait
 * @param sources the stock points of the family whose backorders lengthen this pipeline
 * @param weight what one backorder here adds to the fleet's ratio of down time to up time
 * @param outlay what one unit costs, at all the site's locations together
 * @param isOpen whether the optimizer may add to the least
 */
record Point(
    int item,
    int site,
    Flow flow,
    double ownVariance,
    List<Source> sources,
    double weight,
    double outlay,
    int unitsPerLevel,
    int leastUnits,
    boolean isOpen,
    int comparisonUnits) {

  int least() {
    return leastUnits / unitsPerLevel;
  }

  int units(int level) {
    return (int) Math.min(Integer.MAX_VALUE, Math.max(leastUnits, (long) level * unitsPerLevel));
  }

  double cost(int level) {
    return outlay * units(level);
  }

  Choice choice(int index, int level, Backorders left) {
    return Choice.of(index, level, cost(level), weight * left.mean());
  }

  /** The level at which cost plus the price times the backorders here is least. */
  int cheapestLevel(Pipeline pipeline, double pricePerBackorder) {
    int least = least();
    if (!isOpen || pricePerBackorder == 0) {
      return least;
    }
    int level = Math.max(least, pipeline.stockForRisk(outlay * unitsPerLevel / pricePerBackorder));
    boolean oddUnitsPayToComplete =
        level == least
            && leastUnits % unitsPerLevel != 0
            && pricePerBackorder * pipeline.backorders(least).probability()
                > cost(least + 1) - cost(least);
    return oddUnitsPayToComplete ? least + 1 : level;
  }

  /** The share of another point's backorders that are owed to this one. */
  record Source(int point, double share) {
    double mean(Backorders there) {
      return share * there.mean();
    }

    double variance(Backorders there) {
      return share * (1 - share) * there.mean() + share * share * there.variance();
    }
  }
}
