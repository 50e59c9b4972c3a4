package dev.rotable.analytics.avcal;

import dev.rotable.models.avcal.CodLift;
import java.io.Serializable;
import java.util.Comparator;
import java.util.List;

/**
 * How scenarios are evaluated.
 *
 * @param horizonDays kept with the longest first
 * @param tolerated the largest N of AWP(N)
 * @param replications of the stochastic projection; 0 leaves it out
 */
public record Plan(
    List<Integer> horizonDays, int tolerated, CodLift cod, int replications, int seed)
    implements Serializable {

  public static final Plan DEFAULTS = new Plan(List.of(30, 60, 90), 4, CodLift.PUBLISHED, 200, 1);

  public Plan {
    horizonDays = horizonDays.stream().distinct().sorted(Comparator.reverseOrder()).toList();
  }

  public int longestHorizon() {
    return horizonDays.get(0);
  }
}
