package dev.rotable.synthetic;

import dev.rotable.synthetic.Form.Flight;
import dev.rotable.synthetic.Form.Maf;
import dev.rotable.synthetic.Form.Requisition;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * The life of one planted part at one site, on flights that are already flown. It never grounds an
 * aircraft, so it changes nothing else in the deployment.
 */
final class PlantedPart {
  static final String NEW_MALFUNCTION = "900";

  /** Few enough that each unit flies several times a year. */
  static final int SPARES = 4;

  private final Cause cause;
  private final Part part;
  private final double scaleHours;
  private final Site site;
  private final Chance chance;
  private final Consumer<Form> clerk;
  private final List<Aircraft> squadron;
  private final Map<Aircraft, Position> positions = new HashMap<>();
  private final Deque<Unit> shelf = new ArrayDeque<>();
  private final Unit firstUnit;

  /** A unit on an aircraft, and how much more hazard it will bear. */
  private static final class Position {
    Unit unit;
    double ageHours;
    double hazardLeft;
    boolean isModified;

    Position(Unit unit, double hazardLeft) {
      this.unit = unit;
      this.hazardLeft = hazardLeft;
    }
  }

  PlantedPart(
      Cause cause,
      Part part,
      double scaleHours,
      Site site,
      List<Aircraft> squadron,
      Consumer<Form> clerk) {
    this.cause = cause;
    this.part = part;
    this.scaleHours = scaleHours;
    this.site = site;
    this.squadron = squadron;
    this.clerk = clerk;
    chance = site.chance;
    firstUnit = newUnit();
    double carrying = cause == Cause.FEW_AIRCRAFT ? cause.factor : 1;
    for (int i = 0; i < Math.ceil(carrying * squadron.size()); i++) {
      Aircraft aircraft = squadron.get(i);
      Position position = new Position(i == 0 ? firstUnit : newUnit(), hazard());
      // Units that were all new together would all wear out together.
      position.ageHours = cause == Cause.WEAR_OUT ? chance.uniform(0, 0.9 * scaleHours) : 0;
      positions.put(aircraft, position);
      if (cause == Cause.MODIFICATION) {
        double share = (1 + (double) i / squadron.size()) / 3;
        site.agenda.after(share * site.cruise.end(), () -> modify(aircraft, position));
      }
    }
    for (int i = 0; i < SPARES; i++) {
      shelf.add(newUnit());
    }
  }

  /** The aircraft or the serial number at fault, if the cause has one. It is at the first site. */
  String culprit() {
    return switch (cause) {
      case BAD_AIRCRAFT -> squadron.get(squadron.size() - 1).bureauNumber;
      case BAD_UNIT -> firstUnit.serialNumber();
      default -> "";
    };
  }

  /** Units that fail on the flight are changed when it lands. */
  void fly(Flight flight) {
    Position position = positions.get(flight.aircraft());
    double hoursLeft = flight.tenths() / 10.0;
    while (position != null) {
      double harshness = harshness(flight.aircraft(), position);
      double borne = StrictMath.pow(position.ageHours / scaleHours, cause.shape);
      double failsAt =
          scaleHours * StrictMath.pow(borne + position.hazardLeft / harshness, 1 / cause.shape);
      if (failsAt - position.ageHours > hoursLeft) {
        position.ageHours += hoursLeft;
        position.hazardLeft -=
            harshness * (StrictMath.pow(position.ageHours / scaleHours, cause.shape) - borne);
        return;
      }
      hoursLeft -= failsAt - position.ageHours;
      boolean isNewFault = cause == Cause.NEW_MALFUNCTION && chance.of(1 - 1 / harshness);
      replace(flight.aircraft(), position, isNewFault);
    }
  }

  private double harshness(Aircraft aircraft, Position position) {
    double elapsed = (double) site.agenda.now() / site.cruise.end();
    boolean isAffected =
        switch (cause) {
          case BAD_AIRCRAFT -> site.index == 0 && aircraft.bureauNumber.equals(culprit());
          case BAD_UNIT -> site.index == 0 && position.unit.equals(firstUnit);
          case NEW_MALFUNCTION -> elapsed >= 0.75;
          case MODIFICATION -> position.isModified;
          default -> false;
        };
    if (cause == Cause.SLOW_TREND) {
      return StrictMath.pow(cause.factor, elapsed - 0.5);
    }
    return isAffected ? cause.factor : 1;
  }

  private void replace(Aircraft aircraft, Position position, boolean isNewFault) {
    Unit removed = position.unit;
    Trade.Fault fault =
        isNewFault
            ? new Trade.Fault(NEW_MALFUNCTION, "BURNED")
            : chance.among(part.item().trade().faults);
    Maf removal = form(site.nextJcn(aircraft.type), aircraft, removed, Cruise.HOUR);
    removal.code("R", fault.malfunction(), "23");
    removal.whenDiscovered = "D";
    removal.discrepancy = part.item().name() + " " + fault.words();
    removal.correctiveAction = "REMOVED AND REPLACED";
    clerk.accept(removal);
    Requisition order = new Requisition(site, removal, removed, 1);
    order.receivedAt = removal.completedAt;
    clerk.accept(order);

    double repairMinutes = chance.around(part.repair().meanDays() * Cruise.DAY, 0.4);
    Maf repair = form(removal.jcn, aircraft, removed, (int) repairMinutes);
    repair.level = "I";
    repair.code(repair.completedAt > site.cruise.end() ? "L" : "C", fault.malfunction(), "32");
    repair.discrepancy = removal.discrepancy;
    clerk.accept(repair);
    site.agenda.after(repairMinutes, () -> shelf.add(removed));

    position.unit = shelf.isEmpty() ? newUnit() : shelf.remove();
    position.ageHours = 0;
    position.hazardLeft = hazard();
  }

  private void modify(Aircraft aircraft, Position position) {
    Maf form = form(site.nextJcn(aircraft.type), aircraft, position.unit, Cruise.HOUR);
    form.code("C", "", "47");
    form.typeMaintenance = "";
    form.discrepancy = "COMPLY WITH ACCESSORY CHANGE 12";
    form.correctiveAction = "INCORPORATED";
    clerk.accept(form);
    position.isModified = true;
  }

  private Maf form(String jcn, Aircraft aircraft, Unit unit, int minutes) {
    Maf maf = new Maf(site, jcn, aircraft);
    maf.wuc = part.wuc();
    maf.unit = unit;
    maf.inWorkAt = maf.receivedAt + 10;
    maf.completedAt = maf.inWorkAt + minutes;
    maf.manHours = chance.around(3, 0.4);
    return maf;
  }

  private Unit newUnit() {
    return new Unit(part, part.head(), site.nextSerialNumber());
  }

  private double hazard() {
    return -StrictMath.log(1 - chance.uniform(0, 1));
  }
}
