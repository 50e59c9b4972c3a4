package dev.rotable.analytics.match;

import dev.rotable.ingest.match.Decision;
import java.io.Serializable;
import java.util.List;

/** What the analyst has decided about matching. */
public record MatchSettings(List<Decision> decisions) implements Serializable {
  public static final MatchSettings DEFAULTS = new MatchSettings(List.of());
}
