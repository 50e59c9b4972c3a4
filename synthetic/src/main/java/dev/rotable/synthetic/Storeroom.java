package dev.rotable.synthetic;

import dev.rotable.synthetic.Form.Maf;
import dev.rotable.synthetic.Form.Requisition;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** A site's supply department: its shelves, its issues and its orders from ashore. */
final class Storeroom {
  /** What the site may hold of a part, and what it really sailed with. */
  record Stock(Part part, int allowance, int opening, Shelf shelf) {}

  private final Site site;
  private final Paperwork paperwork;
  private final List<Stock> stocks = new ArrayList<>();

  Storeroom(Site site, Design design, Tempo tempo, Paperwork paperwork) {
    this.site = site;
    this.paperwork = paperwork;
    for (Part part : design.parts()) {
      int allowance = allowance(part, tempo);
      Stock stock = new Stock(part, allowance, opening(allowance), new Shelf());
      for (int i = 0; i < stock.opening; i++) {
        stock.shelf.put(newUnit(part));
      }
      stocks.add(stock);
    }
  }

  List<Stock> stocks() {
    return stocks;
  }

  Shelf shelf(Part part) {
    return stocks.get(part.index()).shelf;
  }

  Unit newUnit(Part part) {
    return new Unit(
        part, site.chance.among(part.variants()), part.repairable() ? site.nextSerialNumber() : "");
  }

  /** Orders a replacement for a job. A consumable is reordered from ashore at once. */
  void requisition(Maf job, Unit replaced, int quantity, Consumer<Unit> receiver) {
    Requisition form = paperwork.open(new Requisition(site, job, replaced, quantity));
    Part part = replaced.part();
    if (!part.repairable()) {
      reorder(part, quantity);
    }
    Consumer<Unit> deliver =
        unit -> {
          form.receivedAt = site.agenda.now();
          paperwork.file(form);
          receiver.accept(unit);
        };
    shelf(part)
        .demand(
            quantity,
            unit -> site.agenda.after(site.chance.around(90, 0.7), () -> deliver.accept(unit)));
  }

  void reorder(Part part, int quantity) {
    site.agenda.after(
        site.chance.around(Tempo.RESUPPLY_DAYS * Cruise.DAY, 0.2),
        () -> {
          for (int i = 0; i < quantity; i++) {
            shelf(part).put(newUnit(part));
          }
        });
  }

  /** Covers the pipeline with a margin, from a forecast that is as wrong as forecasts are. */
  private int allowance(Part part, Tempo tempo) {
    double turnaroundDays = part.repairable() ? part.repair().meanDays() + 6 : 0;
    double days = turnaroundDays + part.repair().bcmShare() * Tempo.RESUPPLY_DAYS * 1.3;
    double pipeline = site.chance.around(tempo.dailyDemand(part), 0.4) * days;
    return (int) (pipeline + 2 * Math.sqrt(pipeline) + 0.7);
  }

  private int opening(int allowance) {
    if (site.chance.of(0.2)) {
      return (int) (allowance * site.chance.uniform(0.5, 1));
    }
    return site.chance.of(0.1) ? allowance + site.chance.between(1, 2) : allowance;
  }
}
