package dev.rotable.analytics.avcal;

import dev.rotable.models.avcal.AircraftType;
import java.io.Serializable;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * Changes to the air wing on record. Null leaves a figure as it is.
 *
 * @param sortieRate sorties a day for each aircraft of a type that has no rate of its own
 */
public record Tempo(@Nullable Double sortieRate, List<Tempo.OfType> types) implements Serializable {

  public record OfType(String name, @Nullable Integer aircraft, @Nullable Double sortieRate)
      implements Serializable {}

  /** A sortie rate cannot apply to a type whose number of aircraft is unknown, and is ignored. */
  public AircraftType applyTo(AircraftType type) {
    OfType own = settingsOf(type);
    if (own.aircraft == null && type.aircraft().isEmpty()) {
      return type;
    }
    int aircraft = own.aircraft != null ? own.aircraft : type.aircraft().getAsInt();
    Double rate = own.sortieRate != null ? own.sortieRate : sortieRate;
    int before = type.aircraft().orElse(aircraft);
    double atSameRate = before == 0 ? 0 : type.sortiesPerDay() * ((double) aircraft / before);
    return new AircraftType(
        type.name(), OptionalInt.of(aircraft), rate == null ? atSameRate : rate * aircraft);
  }

  /** Whether the type has a sortie rate but no number of aircraft to apply it to. */
  public boolean lacksAircraft(AircraftType type) {
    OfType own = settingsOf(type);
    return (sortieRate != null || own.sortieRate != null)
        && own.aircraft == null
        && type.aircraft().isEmpty();
  }

  private OfType settingsOf(AircraftType type) {
    return types.stream()
        .filter(own -> own.name.equalsIgnoreCase(type.name()))
        .findFirst()
        .orElse(new OfType(type.name(), null, null));
  }
}
