package dev.rotable.synthetic;

import dev.rotable.synthetic.Form.Flight;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Adds a part for each {@link Cause} to one aircraft type. It runs after the deployment, on its
 * flights and with luck of its own, so the other records are those of a deployment without it.
 */
final class Planting {
  static final AircraftType TYPE = AircraftType.F18;

  private final Spec spec;
  private final Map<Part, Cause> parts = new LinkedHashMap<>();
  private final Map<Site, List<Flight>> flights = new LinkedHashMap<>();

  Planting(Spec spec, Design design) {
    this.spec = spec;
    for (int copy = 0; spec.causeRemovals > 0 && copy < spec.causeCopies; copy++) {
      for (Cause cause : Cause.values()) {
        parts.put(cause.part(design, parts.size()), cause);
      }
    }
  }

  List<Part> parts() {
    return List.copyOf(parts.keySet());
  }

  void notice(Site site, Form form) {
    if (!parts.isEmpty() && form instanceof Flight flight && flight.aircraft().type == TYPE) {
      flights.computeIfAbsent(site, unused -> new ArrayList<>()).add(flight);
    }
  }

  void write(Folder folder, Clerk clerk, Sheet allowances) throws IOException {
    if (parts.isEmpty()) {
      return;
    }
    Sheet truth =
        folder.sheet("truth/causes.csv", "cause family_niin culprit shape scale_hours factor");
    double hours = flights.values().stream().flatMap(List::stream).mapToInt(Flight::tenths).sum();
    flights.forEach((site, flown) -> fly(site, flown, hours / 10, clerk, truth));
    for (Site site : flights.keySet()) {
      for (Part part : parts.keySet()) {
        // Enough for months without resupply, so that these parts do not set how long a site lasts.
        int allowance = PlantedPart.SPARES + spec.causeRemovals / flights.size() / 4;
        allowances.add(
            site.name, part.head().niin(), part.head().partNumber(), Integer.toString(allowance));
      }
    }
  }

  private void fly(Site first, List<Flight> flown, double allHours, Clerk clerk, Sheet truth) {
    Site site = first.again(spec.seed);
    List<Aircraft> squadron =
        flown.stream()
            .map(Flight::aircraft)
            .distinct()
            .sorted(Comparator.comparing(aircraft -> aircraft.bureauNumber))
            .toList();
    parts.forEach(
        (part, cause) -> {
          double scaleHours = scaleHours(cause, allHours);
          PlantedPart planted =
              new PlantedPart(
                  cause, part, scaleHours, site, squadron, form -> clerk.write(site, form));
          for (Flight flight : flown) {
            // Late in the day on which the flight is recorded, however many sorties it totals.
            int evening = flight.departedAt() / Cruise.DAY * Cruise.DAY + 21 * Cruise.HOUR;
            site.agenda.after(evening, () -> planted.fly(flight));
          }
          if (site.index == 0) {
            truth.add(
                cause.label(),
                part.head().niin(),
                planted.culprit(),
                Truth.figure(cause.shape),
                Truth.figure(scaleHours),
                Truth.figure(cause.factor));
          }
        });
    site.agenda.runUntil(site.cruise.end());
  }

  /** Such that the part has roughly the removals that were asked for. */
  private double scaleHours(Cause cause, double allHours) {
    double meanHours = allHours / spec.causeRemovals;
    return switch (cause) {
      case INFANT_MORTALITY -> meanHours * 0.8;
      case NEW_MALFUNCTION -> meanHours * (3 + cause.factor) / 4;
      case MODIFICATION -> meanHours * (1 + cause.factor) / 2;
      case FEW_AIRCRAFT -> meanHours * cause.factor * 3;
      default -> meanHours;
    };
  }
}
