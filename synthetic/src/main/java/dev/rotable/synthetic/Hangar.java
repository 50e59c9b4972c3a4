package dev.rotable.synthetic;

import dev.rotable.synthetic.Design.Application;
import dev.rotable.synthetic.Form.Maf;
import dev.rotable.synthetic.Trade.Fault;
import java.util.List;
import java.util.Optional;

/** A site's work on aircraft: removals, cannibalizations, repairs in place and directives. */
final class Hangar {
  private static final double CANNIBALIZATION_SHARE = 0.6;

  /** A: abort before flight, C: abort in flight; the others abort nothing. */
  private static final String WHEN_DISCOVERED = "AC" + "D".repeat(20) + "BBBBHHHHHHJJJJMMMM";

  private final Site site;
  private final Chance chance;
  private final Tempo tempo;
  private final Storeroom storeroom;
  private final Shop shop;
  private final Paperwork paperwork;
  private final Rogues rogues;
  private final List<Aircraft> airWing;

  Hangar(
      Site site,
      Design design,
      Tempo tempo,
      Storeroom storeroom,
      Paperwork paperwork,
      Rogues rogues,
      List<Aircraft> airWing) {
    this.site = site;
    this.tempo = tempo;
    this.storeroom = storeroom;
    this.paperwork = paperwork;
    this.rogues = rogues;
    this.airWing = airWing;
    chance = site.chance;
    shop = new Shop(site, design, storeroom, paperwork, rogues);
  }

  void removeFailed(Aircraft aircraft, Application use) {
    removeFailed(aircraft, use, takeOff(aircraft, use));
  }

  private void removeFailed(Aircraft aircraft, Application use, Unit unit) {
    Fault fault = chance.among(use.part().item().trade().faults);
    Maf maf = open(aircraft, use.part().wuc());
    maf.malfunction = fault.malfunction();
    maf.whenDiscovered = String.valueOf(chance.among(WHEN_DISCOVERED));
    maf.discrepancy = use.part().item().name() + " " + fault.words();
    replace(maf, use, unit);
  }

  void removeOnSchedule(Aircraft aircraft, Application use) {
    Maf maf = open(aircraft, use.part().wuc());
    maf.malfunction = chance.of(0.5) ? "803" : "804";
    maf.typeMaintenance = "D";
    maf.whenDiscovered = "O";
    maf.discrepancy = use.part().item().name() + " DUE FOR SCHEDULED REMOVAL";
    replace(maf, use, takeOff(aircraft, use));
  }

  /** As in the fleet, most of these forms name a WUC and no part. */
  void repairInPlace(Aircraft aircraft, Application use) {
    Part part = use.part();
    Fault fault =
        chance.of(0.25) ? new Fault("170", "CORRODED") : chance.among(part.item().trade().faults);
    boolean corrosion = fault.malfunction().equals("170");
    Maf maf = open(aircraft, part.wuc());
    maf.code(corrosion ? "Z" : String.valueOf(chance.among("BCC")), fault.malfunction(), "11");
    maf.unit = chance.of(0.4) ? new Unit(part, chance.among(part.variants()), "") : null;
    maf.whenDiscovered = String.valueOf(chance.among(WHEN_DISCOVERED));
    maf.discrepancy = part.item().name() + " " + fault.words();
    maf.materialCost = chance.of(0.5) ? chance.around(35, 0.9) : 0;
    finish(maf, corrosion ? "TREATED CORROSION" : "REPAIRED ON AIRCRAFT");
  }

  void incorporateDirective(Aircraft aircraft, Application use) {
    Maf maf = open(aircraft, use.part().wuc());
    maf.code("C", "", "41");
    maf.typeMaintenance = "";
    maf.discrepancy = "COMPLY WITH AIRFRAME CHANGE " + (100 + use.part().index() % 900);
    finish(maf, "INCORPORATED");
  }

  /** Fits a unit. A rogue will be off again within days. */
  void fit(Aircraft aircraft, Application use, Unit unit) {
    if (!use.part().repairable()) {
      return;
    }
    aircraft.fitted(use.part()).add(unit);
    if (rogues.contains(unit)) {
      site.agenda.after(
          chance.around(12 * Cruise.DAY, 0.6),
          () -> {
            if (aircraft.fitted(use.part()).remove(unit)) {
              removeFailed(aircraft, use, unit);
            }
          });
    }
  }

  private void replace(Maf maf, Application use, Unit removed) {
    Part part = use.part();
    maf.code("R", maf.malfunction, "23");
    maf.unit = removed;
    maf.quantity = use.batch();
    if (part.repairable()) {
      rogues.countRemoval(removed);
      shop.induct(maf, maf.jcn, removed);
    } else {
      maf.materialCost = part.price() * use.batch();
    }
    boolean grounding = tempo.essential(part) && !storeroom.shelf(part).canIssue(use.batch());
    Maf waiting =
        grounding ? donor(maf.aircraft, part).map(d -> rob(d, maf, use)).orElse(maf) : maf;
    waiting.awaitingPartsFrom = site.agenda.now();
    if (grounding) {
      waiting.aircraft.holes.add(part);
    }
    storeroom.requisition(
        maf,
        removed,
        use.batch(),
        replacement -> {
          if (grounding) {
            waiting.aircraft.holes.remove(part);
          }
          waiting.awaitingPartsUntil = site.agenda.now();
          fit(waiting.aircraft, use, replacement);
          finish(waiting, "REMOVED AND REPLACED");
        });
  }

  /** An aircraft of the same type that is already down and still has the part. */
  private Optional<Aircraft> donor(Aircraft needy, Part part) {
    if (needy.grounded() || !chance.of(CANNIBALIZATION_SHARE)) {
      return Optional.empty();
    }
    return airWing.stream()
        .filter(other -> other.type == needy.type && other.grounded())
        .filter(other -> !other.holes.contains(part))
        .findFirst();
  }

  /** Finishes {@code job} with the donor's part, and returns the form that waits in its place. */
  private Maf rob(Aircraft donor, Maf job, Application use) {
    Unit unit = takeOff(donor, use);
    Maf maf = open(donor, job.wuc);
    maf.code("T", chance.among(List.of("812", "813", "814")), "18");
    maf.unit = unit;
    maf.quantity = use.batch();
    maf.whenDiscovered = "O";
    maf.discrepancy = "CANNIBALIZE FOR " + job.aircraft.bureauNumber;
    fit(job.aircraft, use, unit);
    finish(job, "REPLACED WITH UNIT FROM " + donor.bureauNumber);
    return maf;
  }

  private Unit takeOff(Aircraft aircraft, Application use) {
    if (use.part().repairable()) {
      List<Unit> fitted = aircraft.fitted(use.part());
      int position = chance.below(use.quantityPerAircraft());
      if (position < fitted.size()) {
        return fitted.remove(position);
      }
    }
    return storeroom.newUnit(use.part());
  }

  private Maf open(Aircraft aircraft, String wuc) {
    Maf maf = paperwork.open(new Maf(site, site.nextJcn(aircraft.type), aircraft));
    maf.wuc = wuc;
    maf.inWorkAt = maf.receivedAt + chance.between(5, 20);
    maf.manHours = chance.around(3, 0.6);
    return maf;
  }

  private void finish(Maf maf, String correctiveAction) {
    site.agenda.after(
        20 + maf.manHours * Cruise.HOUR / 2,
        () -> {
          maf.correctiveAction = correctiveAction;
          maf.completedAt = site.agenda.now();
          paperwork.file(maf);
        });
  }
}
