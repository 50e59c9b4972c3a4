package dev.rotable.models.lateral;

import dev.rotable.models.Require;
import java.util.List;

/** An aircraft and its schedule. Time lost waiting for a part delays all its later sorties. */
public record Aircraft(String name, double firstTakeoffHour, List<Sortie> sorties) {

  public Aircraft {
    Require.nonNegative("first takeoff hour", firstTakeoffHour);
    sorties = List.copyOf(sorties);
  }

  /** A flight, and the stop that follows it. */
  public record Sortie(int arrivalBase, double flightHours, double groundHours) {
    public Sortie {
      Require.nonNegative("arrival base", arrivalBase);
      Require.nonNegative("flight hours", flightHours);
      Require.nonNegative("ground hours", groundHours);
    }
  }
}
