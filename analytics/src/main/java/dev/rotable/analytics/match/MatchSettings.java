package dev.rotable.analytics.match;

import java.io.Serializable;

/** What the analyst has decided about matching. */
public record MatchSettings() implements Serializable {
  public static final MatchSettings DEFAULTS = new MatchSettings();
}
