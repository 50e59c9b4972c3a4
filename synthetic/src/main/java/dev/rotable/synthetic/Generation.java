package dev.rotable.synthetic;

import dev.rotable.synthetic.Design.Application;
import dev.rotable.synthetic.Part.Variant;
import dev.rotable.synthetic.Storeroom.Stock;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.function.LongConsumer;

/** One run of the generator: the design, then one site after another, written as they go. */
final class Generation {
  private final Spec spec;
  private final Path path;
  private final Cruise cruise;
  private final Extract extract;
  private final Design design;
  private final Tempo tempo;
  private final Planting planting;

  Generation(Spec spec, Path path) throws IOException {
    this.spec = spec;
    this.path = path;
    cruise = new Cruise(spec.months);
    extract = new Extract(spec, cruise);
    design = new Designer(spec).design();
    tempo = new Tempo(spec, design, cruise);
    planting = new Planting(spec, design);
  }

  Summary run(LongConsumer progress) throws IOException {
    try (Folder folder = new Folder(path)) {
      Truth truth = new Truth(folder);
      truth.describe(spec, design, planting.parts(), tempo, cruise);
      extract.describe(folder);
      Sheet catalog = writeCatalog(folder);
      Sheet allowances = folder.sheet("allowance.csv", "site niin part_number allowance");
      Clerk clerk = new Clerk(spec, cruise, extract, folder);
      for (int index = 0; index < spec.siteCount(); index++) {
        Site site = new Site(index, spec.seed, cruise);
        Consumer<Form> written = form -> clerk.write(site, form);
        Carrier carrier =
            new Carrier(
                site, spec, design, tempo, written.andThen(form -> planting.notice(site, form)));
        writeAllowances(allowances, carrier);
        for (int day = 0; day < cruise.days(); day++) {
          carrier.runDay(day);
          truth.endOfDay(carrier, day);
          progress.accept(summary(clerk, catalog, allowances).rows());
        }
        clerk.writeMonthlyHours(site);
        truth.endOfCruise(carrier);
      }
      planting.write(folder, clerk, allowances);
      clerk.post.flush();
      return summary(clerk, catalog, allowances);
    }
  }

  private Sheet writeCatalog(Folder folder) throws IOException {
    Sheet catalog =
        folder.sheet(
            "catalog.csv",
            "niin part_number cage nomenclature family_niin unit_price wuc aircraft_type"
                + " quantity_per_aircraft smr");
    for (Application use : design.applications()) {
      list(catalog, use.part(), use.type().label, Integer.toString(use.quantityPerAircraft()));
    }
    for (Part part : design.parts()) {
      if (!part.item().category().aircraftRemoved()) {
        list(catalog, part, "", "");
      }
    }
    planting.parts().forEach(part -> list(catalog, part, Planting.TYPE.label, "1"));
    return catalog;
  }

  private void list(Sheet catalog, Part part, String aircraftType, String quantityPerAircraft) {
    if (!spec.catalogues(part)) {
      return;
    }
    for (Variant variant : part.variants()) {
      catalog.add(
          variant.niin(),
          variant.partNumber(),
          variant.cage(),
          part.item().name(),
          part.variants().size() > 1 ? part.head().niin() : "",
          Sheet.dollars(part.price()),
          part.wuc(),
          aircraftType,
          quantityPerAircraft,
          part.item().category().smr);
    }
  }

  /** As Parsons found, the allowance list knows only the part numbers that the catalog knows. */
  private void writeAllowances(Sheet allowances, Carrier carrier) {
    for (Stock stock : carrier.storeroom.stocks()) {
      if (stock.allowance() > 0) {
        Variant head = stock.part().head();
        allowances.add(
            carrier.site.name,
            head.niin(),
            spec.catalogues(stock.part()) ? head.partNumber() : "",
            Integer.toString(stock.allowance()));
      }
    }
  }

  private Summary summary(Clerk clerk, Sheet catalog, Sheet allowances) {
    return new Summary(
        cruise.date(0),
        cruise.date(cruise.days() - 1),
        spec.siteCount(),
        design.parts().size() + planting.parts().size(),
        clerk.mafs.rows(),
        clerk.flights.rows(),
        clerk.supply.rows(),
        catalog.rows(),
        allowances.rows(),
        clerk.misspelled,
        clerk.post.lost,
        clerk.post.repeats,
        clerk.post.corrections,
        clerk.post.unusable);
  }
}
