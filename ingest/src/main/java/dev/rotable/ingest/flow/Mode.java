package dev.rotable.ingest.flow;

import java.io.Serializable;
import java.time.Duration;

/** Whether a changelog ends and, if it does not, how often its groups are brought up to date. */
public record Mode(long tickMillis) implements Serializable {
  public static final Mode BOUNDED = new Mode(0);

  public static Mode continuous(Duration tick) {
    return new Mode(Math.max(1, tick.toMillis()));
  }

  public boolean isBounded() {
    return tickMillis == 0;
  }
}
