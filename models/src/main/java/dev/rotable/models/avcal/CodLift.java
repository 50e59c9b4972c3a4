package dev.rotable.models.avcal;

import dev.rotable.models.Require;
import java.io.Serializable;

/** The volumes, in cubic feet, that turn backorders into carrier on-board delivery sorties. */
public record CodLift(double partCubicFeet, double otherCubicFeetPerDay, double capacityCubicFeet)
    implements Serializable {
  /** A C-2A, as estimated by Parsons (1989). */
  public static final CodLift PUBLISHED = new CodLift(5, 500, 700);

  public CodLift {
    Require.nonNegative("part cubic feet", partCubicFeet);
    Require.nonNegative("other cubic feet a day", otherCubicFeetPerDay);
    Require.positive("capacity cubic feet", capacityCubicFeet);
  }

  /** Sorties a day that carry the other cargo and, over the horizon, one part for each action. */
  public double sortiesPerDay(Awp awp, int horizonDays) {
    double partsPerDay = (double) awp.actions() / Require.positive("horizon days", horizonDays);
    return (partCubicFeet * partsPerDay + otherCubicFeetPerDay) / capacityCubicFeet;
  }
}
