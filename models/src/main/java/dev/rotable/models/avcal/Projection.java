package dev.rotable.models.avcal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What chance did to one scenario. */
public final class Projection {
  private final Operation operation;
  private final int replications;
  private final Outlook airWing;
  private final Map<String, Outlook> types = new LinkedHashMap<>();
  private final int[] haltingReplications;

  Projection(Operation operation, int days, int replications) {
    this.operation = operation;
    this.replications = replications;
    this.airWing = new Outlook(days, replications);
    this.haltingReplications = new int[operation.parts().size()];
    operation.airWing().forEach(type -> types.put(type.name(), new Outlook(days, replications)));
  }

  public Outlook airWing() {
    return airWing;
  }

  public Outlook aircraftType(String name) {
    Outlook outlook = types.get(name);
    if (outlook == null) {
      throw new IllegalArgumentException(
          "Invalid aircraft type: " + name + " (must be one of " + types.keySet() + ")");
    }
    return outlook;
  }

  /** The chance that an aircraft waits for this part at the end of some day of the horizon. */
  public double probabilityOfHalting(String part) {
    return (double) haltingReplications[operation.position(part)] / replications;
  }

  void add(int replication, SupplyRoom room) {
    List<AircraftType> wing = operation.airWing();
    for (int type = 0; type < wing.size(); type++) {
      int aircraft = wing.get(type).aircraft().orElse(Integer.MAX_VALUE);
      aircraftType(wing.get(type).name())
          .add(replication, room.awp[type], room.down[type], aircraft);
      airWing.add(replication, room.awp[type], room.down[type], aircraft);
    }
    for (int part = 0; part < haltingReplications.length; part++) {
      haltingReplications[part] += room.haltedAircraft[part] ? 1 : 0;
    }
  }
}
