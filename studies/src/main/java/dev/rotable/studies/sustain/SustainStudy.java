package dev.rotable.studies.sustain;

import dev.rotable.analytics.avcal.Plan;
import dev.rotable.analytics.avcal.SiteRow;
import dev.rotable.models.avcal.Operation;
import dev.rotable.models.avcal.Scenario;
import java.util.List;

/**
 * How each site fares without resupply.
 *
 * @param replications of the projection, which limits on size may hold below the plan's
 * @param notes what the figures rest on, and what was left out
 */
public record SustainStudy(Plan plan, int replications, List<Outcome> sites, List<String> notes) {

  /** One ship's results. */
  public record Outcome(
      Ship ship,
      Operation operation,
      List<Scenario> scenarios,
      int replications,
      List<SiteRow> rows) {

    /**
     * The rows of one kind: {@code AwpRow}, {@code ShortfallRow}, {@code DayRow} or {@code
     * RiskRow}.
     */
    public <T extends SiteRow> List<T> rows(Class<T> kind) {
      return rows.stream().filter(kind::isInstance).map(kind::cast).toList();
    }
  }
}
