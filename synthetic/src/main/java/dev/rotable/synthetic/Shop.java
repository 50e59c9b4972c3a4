package dev.rotable.synthetic;

import dev.rotable.synthetic.Design.SubPart;
import dev.rotable.synthetic.Form.Maf;
import dev.rotable.synthetic.Part.Repair;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;

/** A site's intermediate repair shop, which has as many benches as it needs. */
final class Shop {
  private final Site site;
  private final Chance chance;
  private final Design design;
  private final Storeroom storeroom;
  private final Paperwork paperwork;
  private final Rogues rogues;

  Shop(Site site, Design design, Storeroom storeroom, Paperwork paperwork, Rogues rogues) {
    this.site = site;
    this.design = design;
    this.storeroom = storeroom;
    this.paperwork = paperwork;
    this.rogues = rogues;
    chance = site.chance;
  }

  /** Takes in the unit that {@code origin} removed, after the time it takes to bring it. */
  void induct(Maf origin, String jcn, Unit unit) {
    site.agenda.after(
        chance.around(10 * Cruise.HOUR, 0.6) + Cruise.HOUR,
        () -> {
          Maf maf = paperwork.open(new Maf(site, jcn, origin.aircraft));
          maf.level = "I";
          maf.unit = unit;
          maf.parent = origin.level.equals("I") ? origin.unit : null;
          maf.wuc = unit.part().wuc();
          maf.typeMaintenance = origin.typeMaintenance;
          maf.whenDiscovered = origin.whenDiscovered;
          maf.discrepancy = maf.parent == null ? origin.discrepancy : "FAILED IN NEXT ASSEMBLY";
          // A form that is still open when the deployment ends shows a work stoppage.
          maf.code("L", origin.malfunction, "31");
          site.agenda.after(chance.around(Cruise.DAY, 0.8), () -> test(maf, unit));
        });
  }

  private void test(Maf maf, Unit unit) {
    maf.inWorkAt = site.agenda.now();
    Repair repair = unit.part().repair();
    double draw = chance.uniform(0, 1);
    boolean rogue = rogues.contains(unit);
    if (rogue ? !rogues.foundOut(unit) : draw < repair.noFaultShare()) {
      work(maf, repair, 0.35, () -> findNoFault(maf, unit));
    } else if (rogue || draw < repair.noFaultShare() + repair.bcmShare()) {
      work(maf, repair, 0.35, () -> sendAshore(maf, unit));
    } else {
      work(maf, repair, 0.4, () -> orderSubParts(maf, unit));
    }
  }

  private void findNoFault(Maf maf, Unit unit) {
    maf.code("A", "799", "31");
    close(maf, "CHECKED ON BENCH, NO FAULT FOUND");
    if (rogues.contains(unit)) {
      storeroom.shelf(unit.part()).putInFront(unit);
    } else {
      storeroom.shelf(unit.part()).put(unit);
    }
  }

  private void sendAshore(Maf maf, Unit unit) {
    maf.actionTaken = String.valueOf(chance.among("1111124577789"));
    close(maf, "BEYOND CAPABILITY OF MAINTENANCE");
    storeroom.reorder(unit.part(), 1);
  }

  private void orderSubParts(Maf maf, Unit unit) {
    List<SubPart> needed =
        design.inside(unit.part()).stream().filter(sub -> chance.of(sub.probability())).toList();
    if (needed.isEmpty()) {
      repair(maf, unit);
      return;
    }
    maf.transaction = "32";
    maf.awaitingPartsFrom = site.agenda.now();
    AtomicInteger awaited = new AtomicInteger(needed.size());
    int subAssemblies = 0;
    for (SubPart sub : needed) {
      Unit failed = storeroom.newUnit(sub.part());
      if (sub.part().repairable()) {
        induct(maf, maf.jcn + (char) ('A' + subAssemblies++ % 26), failed);
      } else {
        maf.materialCost += sub.part().price() * sub.quantity();
      }
      storeroom.requisition(
          maf,
          failed,
          sub.quantity(),
          replacement -> {
            if (awaited.decrementAndGet() == 0) {
              maf.awaitingPartsUntil = site.agenda.now();
              repair(maf, unit);
            }
          });
    }
  }

  private void repair(Maf maf, Unit unit) {
    work(
        maf,
        unit.part().repair(),
        0.6,
        () -> {
          boolean minor = maf.awaitingPartsFrom == Cruise.NEVER && chance.of(0.4);
          maf.actionTaken = minor ? "B" : "C";
          close(maf, minor ? "ADJUSTED, CHECKS GOOD" : "REPAIRED, CHECKS GOOD");
          storeroom.shelf(unit.part()).put(unit);
        });
  }

  /** Spends a share of a whole repair's time and labour. */
  private void work(Maf maf, Repair repair, double share, Runnable then) {
    maf.manHours += chance.around(repair.meanManHours() * share, 0.4);
    site.agenda.after(chance.around(repair.meanDays() * share * Cruise.DAY, 0.6), then);
  }

  private void close(Maf maf, String correctiveAction) {
    maf.correctiveAction = correctiveAction;
    maf.completedAt = site.agenda.now();
    paperwork.file(maf);
  }
}
