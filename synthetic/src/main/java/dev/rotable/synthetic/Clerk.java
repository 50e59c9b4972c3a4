package dev.rotable.synthetic;

import dev.rotable.schemas.RecordKind;
import dev.rotable.synthetic.Form.Flight;
import dev.rotable.synthetic.Form.Maf;
import dev.rotable.synthetic.Form.Requisition;
import dev.rotable.synthetic.Part.Variant;
import dev.rotable.synthetic.Post.Fate;
import dev.rotable.synthetic.Typist.Typed;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Writes forms down as a crew would, and beside each the part that it was really about. */
final class Clerk {
  private static final String TRUTH = " niin family_niin part_number damage fate";

  final Sheet mafs;
  final Sheet flights;
  final Sheet supply;
  final Post post;
  long misspelled;

  private final Sheet mafTruth;
  private final Sheet supplyTruth;
  private final Spec spec;
  private final Cruise cruise;
  private final Extract extract;
  private final MonthlyHours monthlyHours;
  private final Chance chance;
  private final Typist typist;

  Clerk(Spec spec, Cruise cruise, Extract extract, Folder folder) throws IOException {
    this.spec = spec;
    this.cruise = cruise;
    this.extract = extract;
    monthlyHours = new MonthlyHours(cruise);
    chance = new Chance(spec.seed, "clerk");
    typist = new Typist(chance, spec.misspellings);
    post = new Post(spec);
    mafs =
        folder.sheet(
            "maf.csv",
            "mcn jcn site aircraft aircraft_type level wuc part_number cage serial_number niin"
                + " parent_part_number quantity action_taken malfunction transaction"
                + " type_maintenance when_discovered received_at in_work_at completed_at man_hours"
                + " awp_hours material_cost discrepancy corrective_action updated_at");
    flights =
        folder.sheet(
            "flight.csv",
            "flight_id departed_at site aircraft aircraft_type flight_hours sorties updated_at");
    supply =
        folder.sheet(
            "supply.csv",
            "document_number jcn site niin part_number cage parent_part_number quantity ordered_at"
                + " received_at unit_price updated_at");
    mafTruth = folder.sheet("truth/maf.csv", "mcn" + TRUTH);
    supplyTruth = folder.sheet("truth/supply.csv", "document_number" + TRUTH);
  }

  /** A form that the extract cuts is still typed and posted, so that the others keep their dirt. */
  void write(Site site, Form form) {
    if (form instanceof Maf maf) {
      writeMaf(site, maf);
    } else if (form instanceof Requisition requisition) {
      writeRequisition(site, requisition);
    } else if (form instanceof Flight flight) {
      boolean isCut = extract.leavesOut(RecordKind.FLIGHT, site, flight.departedAt());
      if (!extract.hasMonthlyHours()) {
        writeFlight(site, flight, isCut ? flights.wastebasket() : flights);
      } else if (!isCut) {
        monthlyHours.add(flight);
      }
    }
  }

  /** Writes the totals that were held back, once the site has flown its last. */
  void writeMonthlyHours(Site site) {
    monthlyHours.drain().forEach(total -> writeFlight(site, total, flights));
  }

  private void writeMaf(Site site, Maf maf) {
    Unit unit = maf.unit;
    Typed number = type(unit);
    int awaited =
        Math.max(0, Math.min(maf.awaitingPartsUntil, cruise.end()) - maf.awaitingPartsFrom);
    String[] row = {
      maf.mcn,
      maf.jcn,
      site.name,
      maf.aircraft.bureauNumber,
      maf.aircraft.type.label,
      maf.level,
      maf.wuc,
      number.text(),
      unit == null ? "" : cage(unit.variant()),
      unit == null ? "" : unit.serialNumber(),
      "",
      type(maf.parent).text(),
      Integer.toString(maf.quantity),
      maf.actionTaken,
      maf.malfunction,
      maf.transaction,
      maf.typeMaintenance,
      maf.whenDiscovered,
      cruise.text(maf.receivedAt),
      cruise.text(maf.inWorkAt),
      cruise.text(maf.completedAt),
      Sheet.tenths(maf.manHours),
      Sheet.tenths(awaited / 60.0),
      maf.materialCost > 0 ? Sheet.dollars(maf.materialCost) : "",
      maf.discrepancy,
      maf.correctiveAction,
      updatedAt(maf.completedAt)
    };
    boolean isCut = extract.leavesOut(RecordKind.MAF, site, maf.receivedAt);
    Fate fate =
        post.deliverOrLose(
            isCut ? mafs.wastebasket() : mafs,
            row,
            "received_at",
            () ->
                chance.of(0.5)
                    ? draft(mafs, row, maf.completedAt, "malfunction", "799")
                    : draft(
                        mafs, row, maf.completedAt, "man_hours", Sheet.tenths(maf.manHours * 10)));
    tell(mafTruth, maf.mcn, unit, number, isCut ? Fate.CUT : fate);
  }

  /** Supply works by NIIN, may leave the part number out, and may order the head of a family. */
  private void writeRequisition(Site site, Requisition form) {
    Part part = form.replaced.part();
    boolean byHead = spec.catalogues(part) && chance.of(0.3);
    Unit ordered = byHead ? new Unit(part, part.head(), "") : form.replaced;
    boolean numbered = chance.of(0.7);
    Typed number = numbered ? type(ordered) : Typed.NOTHING;
    Maf job = form.job;
    boolean namesParent = job.level.equals("I") && (job.parent != null || chance.of(0.5));
    String[] row = {
      form.documentNumber,
      job.jcn,
      site.name,
      numbered && chance.of(spec.misspellings / 8) ? "" : ordered.variant().niin(),
      number.text(),
      numbered ? cage(ordered.variant()) : "",
      namesParent ? type(job.unit).text() : "",
      Integer.toString(form.quantity),
      cruise.text(form.orderedAt),
      cruise.text(form.receivedAt),
      Sheet.dollars(part.price()),
      updatedAt(form.receivedAt)
    };
    Fate fate =
        post.deliverOrLose(
            supply,
            row,
            "ordered_at",
            () -> draft(supply, row, form.receivedAt, "received_at", ""));
    tell(supplyTruth, form.documentNumber, ordered, number, fate);
  }

  private void writeFlight(Site site, Flight flight, Sheet sheet) {
    String[] row = {
      flight.id(),
      cruise.text(flight.departedAt()),
      extract.nameOnFlights(site.index),
      flight.aircraft().bureauNumber,
      flight.aircraft().type.label,
      Sheet.tenths(flight.tenths() / 10.0),
      Integer.toString(flight.sorties()),
      updatedAt(flight.filedAt())
    };
    String wrongHours = Sheet.tenths(flight.tenths() / 10.0 + 1);
    post.deliver(
        sheet,
        row,
        "departed_at",
        () -> draft(flights, row, flight.filedAt(), "flight_hours", wrongHours));
  }

  private Typed type(@Nullable Unit unit) {
    return unit == null ? Typed.NOTHING : typist.type(unit.variant().partNumber());
  }

  /** A crew that is careless with part numbers also leaves CAGEs out. */
  private String cage(Variant variant) {
    return chance.of(spec.misspellings) ? "" : variant.cage();
  }

  private String updatedAt(int closedAt) {
    return cruise.text(Math.min(closedAt, cruise.end()));
  }

  private String[] draft(Sheet sheet, String[] row, int closedAt, String column, String wrong) {
    String earlier = cruise.text(Math.min(closedAt, cruise.end()) - 1);
    return sheet.with(sheet.with(row, column, wrong), "updated_at", earlier);
  }

  private void tell(Sheet truth, String id, @Nullable Unit unit, Typed number, Fate fate) {
    if (unit == null) {
      truth.add(id, "", "", "", "", fate.label());
      return;
    }
    misspelled += fate == Fate.WRITTEN && !number.damage().isEmpty() ? 1 : 0;
    Variant variant = unit.variant();
    String family = unit.part().head().niin();
    truth.add(id, variant.niin(), family, variant.partNumber(), number.damage(), fate.label());
  }
}
