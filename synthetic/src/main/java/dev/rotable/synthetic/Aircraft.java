package dev.rotable.synthetic;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** One airframe: what is fitted to it, what it lacks, and the flying it has yet to report. */
final class Aircraft {
  final AircraftType type;
  final String bureauNumber;

  /** Repairables fitted during the deployment, by part index. The rest are made when removed. */
  final Map<Integer, List<Unit>> fitted = new HashMap<>();

  /** One entry for each essential part that it is waiting for. */
  final List<Part> holes = new ArrayList<>();

  int unreportedSorties;
  int unreportedTenths;
  int firstUnreportedDeparture;

  Aircraft(AircraftType type, String bureauNumber) {
    this.type = type;
    this.bureauNumber = bureauNumber;
  }

  boolean grounded() {
    return !holes.isEmpty();
  }

  List<Unit> fitted(Part part) {
    return fitted.computeIfAbsent(part.index(), index -> new ArrayList<>(1));
  }
}
