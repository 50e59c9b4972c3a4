package dev.rotable.models.avcal;

import dev.rotable.models.Require;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** An air wing flying without resupply, and the demands that this sends down the indenture. */
public final class Operation {
  /** The longest horizon that can be evaluated. */
  public static final int MAX_DAYS = 730;

  private final Indenture indenture;
  private final List<Part> parts;
  private final List<AircraftType> airWing;
  private final List<List<Flow>> flows = new ArrayList<>();
  private final double[] demandsPerDay;

  /**
   * The demands along one link.
   *
   * @param parent the index of the aircraft type or of the parent part; unused if it is unknown
   */
  record Flow(Link link, int parent, double unitsPerDay) {
    Parent.Kind kind() {
      return link.parent().kind();
    }
  }

  /** A link to an aircraft type that is not in the air wing carries no demand. */
  public Operation(Indenture indenture, Collection<AircraftType> airWing) {
    this.indenture = indenture;
    this.parts = indenture.parts();
    this.airWing = airWing.stream().sorted(Comparator.comparing(AircraftType::name)).toList();
    this.demandsPerDay = new double[parts.size()];
    Map<String, Integer> types = new HashMap<>();
    for (AircraftType type : this.airWing) {
      Require.that(
          types.put(type.name(), types.size()) == null,
          "aircraft type",
          type.name(),
          "listed once");
    }
    double allSorties = this.airWing.stream().mapToDouble(AircraftType::sortiesPerDay).sum();
    for (int part = 0; part < parts.size(); part++) {
      List<Flow> own = new ArrayList<>();
      for (Link link : indenture.parentLinks(parts.get(part).key())) {
        Flow flow = flow(link, types, allSorties);
        if (flow.unitsPerDay() > 0) {
          own.add(flow);
          demandsPerDay[part] += flow.unitsPerDay();
        }
      }
      Require.that(
          demandsPerDay[part] <= 1e15,
          "daily demand for " + parts.get(part).key(),
          demandsPerDay[part],
          "at most 1e15");
      flows.add(own);
    }
  }

  /** Every part, each after all of its parents. */
  public List<Part> parts() {
    return parts;
  }

  /** The aircraft types, by name. */
  public List<AircraftType> airWing() {
    return airWing;
  }

  int position(String part) {
    return indenture.position(part);
  }

  List<Flow> flowsInto(int part) {
    return flows.get(part);
  }

  double demandsPerDay(int part) {
    return demandsPerDay[part];
  }

  static int requireHorizon(int days) {
    Require.that(days >= 1 && days <= MAX_DAYS, "horizon days", days, "from 1 to " + MAX_DAYS);
    return days;
  }

  private Flow flow(Link link, Map<String, Integer> types, double allSorties) {
    double rate = link.removalRate();
    return switch (link.parent().kind()) {
      case AIRCRAFT -> {
        int type = types.getOrDefault(link.parent().name(), -1);
        yield new Flow(link, type, type < 0 ? 0 : rate * airWing.get(type).sortiesPerDay());
      }
      case PART -> {
        int parent = position(link.parent().name());
        yield new Flow(link, parent, rate * demandsPerDay[parent]);
      }
      case UNKNOWN -> new Flow(link, -1, rate * allSorties);
    };
  }
}
