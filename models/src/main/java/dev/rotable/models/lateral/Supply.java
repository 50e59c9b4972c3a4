package dev.rotable.models.lateral;

import static dev.rotable.models.lateral.Agenda.NONE;

import dev.rotable.models.experiment.Draws;
import java.util.Arrays;

/** The units that are off the aircraft: on shelves, in shops, and on their way between them. */
final class Supply {
  private final Network network;
  private final Part[] parts;
  private final Policy policy;
  private final Depot depot;
  private final int[][] nearestFirst;
  private final Agenda agenda;
  private final Fleet fleet;
  private final Log log;

  /** By part, then base, so that a search for a lender stays in one stretch of memory. */
  private final int[] shelves;

  private final int[] depotShelf;
  private final Shop[] shops;
  private final Shop depotShop;
  private final Backorders owedByDepot;
  private final Backorders owedByCentral;
  private final int central;
  private final double centralDelayHours;

  Supply(Setup setup, Workspace workspace, Fleet fleet, Log log) {
    network = setup.network;
    parts = setup.parts;
    policy = setup.policy;
    depot = policy.depot();
    nearestFirst = setup.nearestFirst;
    agenda = workspace.agenda;
    this.fleet = fleet;
    this.log = log;
    shelves = workspace.shelves;
    depotShelf = setup.depotShelf.clone();
    shops = new Shop[network.bases().size()];
    Arrays.setAll(shops, base -> new Shop(network.bases().get(base).repairCapacity()));
    depotShop = new Shop(depot.repairCapacity());
    owedByDepot = new Backorders(depotShelf.length);
    owedByCentral = new Backorders(depotShelf.length);
    central = policy.centralRepair().map(Policy.CentralRepair::base).orElse(NONE);
    centralDelayHours = policy.centralRepair().map(Policy.CentralRepair::delayHours).orElse(0.0);
  }

  /** Sends a failed unit for repair, and returns when the base can expect one in its place. */
  double turnIn(int base, int part, Draws draws) {
    Part failed = parts[part];
    double now = agenda.now();
    if (draws.uniform(0) < failed.baseRepairProbability()) {
      if (shops[base].exists()) {
        return repairAt(base, part);
      }
      if (central != NONE) {
        return exchangeWithCentral(base, part);
      }
    }
    double atDepot = now + depot.shipHours();
    if (draws.uniform(1) < failed.condemnationProbability()) {
      agenda.schedule(atDepot, Event.CONDEMNATION, NONE, part);
    } else {
      // All units take equally long to the depot, so they can join its queue as they leave.
      double done = depotShop.repair(atDepot, failed.depotRepairHours());
      agenda.schedule(done, Event.DEPOT_REPAIR_DONE, NONE, part);
    }
    return orderFromDepot(base, part);
  }

  /** Takes a unit off a base's shelf, if it has one. */
  boolean issue(int base, int part) {
    int shelf = part * shops.length + base;
    if (shelves[shelf] == 0) {
      return false;
    }
    shelves[shelf]--;
    return true;
  }

  /** Borrows from the nearest base with the part if that beats an hour. Returns the earlier. */
  double borrow(int base, int part, double dueHour) {
    if (policy.lateralDelayHours().isEmpty()) {
      return dueHour;
    }
    for (int lender : nearestFirst[base]) {
      if (onShelf(lender, part) > 0) {
        double sent = agenda.now() + policy.lateralDelayHours().getAsDouble();
        double arrival = sent + network.transit().hours(lender, base);
        if (arrival >= dueHour) {
          break;
        }
        issue(lender, part);
        log.lentByBase[lender]++;
        log.borrowedByBase[base]++;
        agenda.schedule(arrival, Event.DELIVERY, base, part);
        orderFromDepot(lender, part);
        return arrival;
      }
    }
    return dueHour;
  }

  void handle(Event event, int base, int part) {
    double now = agenda.now();
    switch (event) {
      case DELIVERY -> receive(base, part);
      case FAILED_UNIT_AT_CENTRAL_REPAIR -> repairAt(central, part);
      case CONDEMNATION -> {
        log.condemnedByPart[part]++;
        depot
            .procurementHours()
            .ifPresent(hours -> agenda.schedule(now + hours, Event.PURCHASE_AT_DEPOT, NONE, part));
      }
      case DEPOT_REPAIR_DONE -> receiveAtDepot(part);
      case PURCHASE_AT_DEPOT -> {
        log.boughtByPart[part]++;
        receiveAtDepot(part);
      }
      case DEPOT_ORDER_DUE -> {
        if (depotShelf[part] > 0) {
          depotShelf[part]--;
          receive(base, part);
        } else {
          owedByDepot.add(part, base);
        }
      }
      case LANDING -> throw new IllegalArgumentException("A landing is no supply event");
    }
  }

  int onShelf(int base, int part) {
    return shelves[part * shops.length + base];
  }

  int atDepot(int part) {
    return depotShelf[part];
  }

  private double repairAt(int base, int part) {
    double done = shops[base].repair(agenda.now(), parts[part].repairHours());
    agenda.schedule(done, Event.DELIVERY, base, part);
    return done;
  }

  private double orderFromDepot(int base, int part) {
    double due = agenda.now() + depot.orderShipHours();
    agenda.schedule(due, Event.DEPOT_ORDER_DUE, base, part);
    return due;
  }

  private double exchangeWithCentral(int base, int part) {
    double there = agenda.now() + centralDelayHours + network.transit().hours(base, central);
    agenda.schedule(there, Event.FAILED_UNIT_AT_CENTRAL_REPAIR, NONE, part);
    if (issue(central, part)) {
      return shipFromCentral(base, part);
    }
    owedByCentral.add(part, base);
    double repaired = shops[central].startHour(there) + parts[part].repairHours();
    return repaired + hoursFromCentral(base);
  }

  private double shipFromCentral(int base, int part) {
    double arrival = agenda.now() + hoursFromCentral(base);
    agenda.schedule(arrival, Event.DELIVERY, base, part);
    return arrival;
  }

  private double hoursFromCentral(int base) {
    return centralDelayHours + network.transit().hours(central, base);
  }

  private void receive(int base, int part) {
    if (fleet.install(base, part)) {
      return;
    }
    int owed = base == central ? owedByCentral.fill(part) : NONE;
    if (owed == NONE) {
      shelves[part * shops.length + base]++;
    } else {
      shipFromCentral(owed, part);
    }
  }

  private void receiveAtDepot(int part) {
    int owed = owedByDepot.fill(part);
    if (owed == NONE) {
      depotShelf[part]++;
    } else {
      agenda.schedule(agenda.now() + depot.shipHours(), Event.DELIVERY, owed, part);
    }
  }
}
