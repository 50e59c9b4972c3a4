package dev.rotable.synthetic;

import dev.rotable.synthetic.Design.Application;
import dev.rotable.synthetic.Design.SubPart;
import dev.rotable.synthetic.Part.Variant;
import dev.rotable.synthetic.Storeroom.Stock;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Writes what the simulation knows of its parts and sites, and an analyst has to estimate. */
final class Truth {
  private final Folder folder;
  private final Sheet stock;
  private final Sheet planted;
  private final Sheet grounded;

  Truth(Folder folder) throws IOException {
    this.folder = folder;
    stock =
        folder.sheet(
            "truth/stock.csv", "site family_niin allowance opening_stock demands unfilled_demands");
    planted =
        folder.sheet(
            "truth/planted.csv", "kind family_niin site serial_number starts_on factor removals");
    grounded = folder.sheet("truth/grounded.csv", "site day aircraft_type aircraft grounded");
  }

  void describe(Spec spec, Design design, List<Part> withCauses, Tempo tempo, Cruise cruise)
      throws IOException {
    describeParts(
        spec, Stream.concat(design.parts().stream(), withCauses.stream()).toList(), tempo);
    describeRates(design, tempo);
    describeIndenture(design);
    String from = cruise.date(cruise.midCruiseDay()).toString();
    for (Part part : design.degrading()) {
      planted.add("degrading", part.head().niin(), "", "", from, figure(spec.degradation), "");
    }
  }

  void endOfDay(Carrier carrier, int day) {
    for (Squadron squadron : carrier.squadrons) {
      grounded.add(
          carrier.site.name,
          carrier.site.cruise.date(day).toString(),
          squadron.type().label,
          Integer.toString(squadron.type().population),
          Integer.toString(squadron.grounded()));
    }
  }

  void endOfCruise(Carrier carrier) {
    String site = carrier.site.name;
    for (Stock held : carrier.storeroom.stocks()) {
      stock.add(
          site,
          held.part().head().niin(),
          Integer.toString(held.allowance()),
          Integer.toString(held.opening()),
          Integer.toString(held.shelf().demands()),
          Integer.toString(held.shelf().unfilled()));
    }
    for (Unit rogue : carrier.rogues.all()) {
      String removals = Integer.toString(carrier.rogues.removals(rogue));
      planted.add(
          "rogue", rogue.part().head().niin(), site, rogue.serialNumber(), "", "", removals);
    }
  }

  private void describeParts(Spec spec, List<Part> parts, Tempo tempo) throws IOException {
    Sheet sheet =
        folder.sheet(
            "truth/part.csv",
            "niin family_niin part_number cage nomenclature category wuc unit_price catalogued"
                + " essential no_fault_share bcm_share");
    for (Part part : parts) {
      for (Variant variant : part.variants()) {
        sheet.add(
            variant.niin(),
            part.head().niin(),
            variant.partNumber(),
            variant.cage(),
            part.item().name(),
            part.item().category().name().toLowerCase(Locale.ROOT),
            part.wuc(),
            Sheet.dollars(part.price()),
            Boolean.toString(spec.catalogues(part)),
            Boolean.toString(tempo.essential(part)),
            figure(part.repair().noFaultShare()),
            figure(part.repair().bcmShare()));
      }
    }
  }

  private void describeRates(Design design, Tempo tempo) throws IOException {
    Sheet sheet =
        folder.sheet(
            "truth/rate.csv",
            "aircraft_type family_niin quantity_per_aircraft unscheduled_removals_per_unit_hour"
                + " scheduled_removals_per_unit_hour repairs_in_place_per_unit_hour");
    for (Application use : design.applications()) {
      double jobs = tempo.removalRate(use) / use.quantityPerAircraft();
      sheet.add(
          use.type().label,
          use.part().head().niin(),
          Integer.toString(use.quantityPerAircraft()),
          figure(jobs * use.batch()),
          figure(jobs * use.batch() * use.scheduledRatio()),
          figure(jobs * Design.REPAIRS_IN_PLACE));
    }
  }

  private void describeIndenture(Design design) throws IOException {
    Sheet sheet =
        folder.sheet("truth/indenture.csv", "parent_niin family_niin quantity units_per_induction");
    for (Part parent : design.parts()) {
      for (SubPart sub : design.inside(parent)) {
        sheet.add(
            parent.head().niin(),
            sub.part().head().niin(),
            Integer.toString(sub.quantity()),
            figure(parent.repair().repairedShare() * sub.probability() * sub.quantity()));
      }
    }
  }

  static String figure(double value) {
    return BigDecimal.valueOf(value).round(new MathContext(6)).stripTrailingZeros().toPlainString();
  }
}
