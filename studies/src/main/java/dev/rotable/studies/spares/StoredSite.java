package dev.rotable.studies.spares;

import static java.util.stream.Collectors.joining;

import dev.rotable.cli.settings.Section;
import dev.rotable.models.internal.ObservedDays;
import dev.rotable.models.spares.Goal;
import dev.rotable.models.spares.Problem;
import dev.rotable.models.spares.Site;
import dev.rotable.models.spares.allowance.Assumptions;
import dev.rotable.models.spares.allowance.Event;
import dev.rotable.models.spares.allowance.PartRecord;
import dev.rotable.models.spares.allowance.SiteRecord;
import dev.rotable.models.spares.allowance.Usage;
import dev.rotable.schemas.InvalidInputException;
import dev.rotable.sql.Cursor;
import dev.rotable.sql.Database;
import dev.rotable.sql.Row;
import dev.rotable.sql.Sql;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;

/** A site of the store, with the assumptions and the goal that it was analysed under. */
record StoredSite(SiteRecord record, Assumptions assumptions, Goal goal) {

  /** The site with this name; without a name, the one with the most demands. */
  static StoredSite read(Database database, Optional<String> name, Consumer<String> notes) {
    List<Row> sites = database.rows(Sql.file("spares/read_sites.sql"));
    if (sites.isEmpty()) {
      throw new InvalidInputException(
          "The store has no demands. Load requisitions or removals that name a part, or give a"
              + " table with --items.");
    }
    String names = sites.stream().map(site -> label(site.text("site"))).collect(joining(", "));
    Row row =
        sites.stream()
            .filter(
                site ->
                    name.isEmpty() || label(site.text("site")).equalsIgnoreCase(name.get().strip()))
            .findFirst()
            .orElseThrow(
                () ->
                    new InvalidInputException(
                        "--site is "
                            + name.orElse("")
                            + " (must be one with demands: "
                            + names
                            + ")"));
    String site = row.text("site");
    if (name.isEmpty() && sites.size() > 1) {
      notes.accept(
          "This is "
              + label(site)
              + ", the site with the most demands. --site chooses among "
              + names
              + ".");
    }
    if (row.whole("days") < ObservedDays.FEWEST_FOR_A_RATE) {
      throw new InvalidInputException(
          "No advice for " + label(site) + ". " + row.text("refusal") + ".");
    }
    database
        .rows(Sql.file("coverage/read_gaps.sql"))
        .forEach(gap -> notes.accept(gap.text("finding")));
    List<PartRecord> parts =
        database.rows(Sql.file("spares/read_parts.sql"), site).stream()
            .map(StoredSite::part)
            .toList();
    SiteRecord record =
        new SiteRecord(
            label(site),
            (int) row.whole("days"),
            row.optionalNumber("aircraft"),
            row.isTrue("has_allowance"),
            parts);
    if (!record.canBeStocked()) {
      throw new InvalidInputException(
          "No part at "
              + label(site)
              + " has a price. Load a catalog or requisitions with unit_price.");
    }
    return new StoredSite(
        record,
        new Assumptions(
            row.number("resupply_days"),
            row.number("mttr_days"),
            row.number("operating_level"),
            row.number("shop_weight")),
        new Goal(row.optionalNumber("target"), row.optionalNumber("budget")));
  }

  /** With what the flags and the scenario say in place of what the store does. */
  StoredSite changedBy(Inputs inputs, Section file) {
    OptionalDouble systems = inputs.systems(file);
    Goal asked = inputs.goal(file);
    return new StoredSite(
        new SiteRecord(
            record.name(),
            record.days(),
            systems.isPresent() ? systems : record.aircraft(),
            record.hasAllowance(),
            record.parts()),
        new Assumptions(
            inputs.resupplyDays(file).orElse(assumptions.resupplyDays()),
            inputs.mttrDays(file).orElse(assumptions.mttrDays()),
            inputs.operatingLevel(file).orElse(assumptions.operatingLevel()),
            assumptions.shopWeight()),
        asked.equals(Goal.NONE) ? goal : asked);
  }

  Problem problem(Inputs inputs, Section file) {
    if (record.aircraft().isEmpty() && goal.target().isPresent()) {
      throw new InvalidInputException(
          "No record at "
              + record.name()
              + " names an aircraft. For a target, give their number with --systems.");
    }
    if (inputs.counting(file) != Problem.Counting.EACH_SYSTEM) {
      throw new InvalidInputException("--counting applies to a table of items, not to the store.");
    }
    Problem measured = record.problem(assumptions);
    Site site =
        new Comparisons(inputs, file, measured.items(), List.of(record.name()))
            .apply(measured.sites().get(0), Section.empty());
    return new Problem(
        measured.items(),
        List.of(site),
        measured.mttrDays(),
        inputs.pipelines(file),
        measured.counting());
  }

  List<Event> events(Database database) {
    List<Event> events = new ArrayList<>();
    String site = record.name().equals(label("")) ? "" : record.name();
    try (Cursor cursor = database.query(Sql.file("spares/read_events.sql"), site)) {
      cursor.forEachRemaining(values -> events.add(event(new Row(cursor.columns(), values))));
    }
    return events;
  }

  private static Event event(Row row) {
    return new Event(
        row.text("part_key"),
        Event.Kind.valueOf(row.text("kind")),
        row.time("happened_at"),
        (int) row.whole("units"),
        row.value("turnaround_seconds") == null
            ? null
            : new Event.Stay(row.whole("turnaround_seconds"), row.isTrue("is_bcm")));
  }

  private static PartRecord part(Row row) {
    return new PartRecord(
        row.text("part_key"),
        row.text("nomenclature"),
        row.value("unit_price") == null ? null : row.number("unit_price"),
        row.isTrue("is_repairable"),
        (int) row.whole("allowance"),
        new Usage(
            row.whole("demands"),
            row.whole("units"),
            row.whole("squared_units"),
            row.whole("shop_units"),
            row.whole("inductions"),
            row.whole("repairs"),
            row.whole("bcms"),
            row.whole("repair_seconds"),
            row.whole("bcm_seconds")));
  }

  private static String label(String site) {
    return site.isEmpty() ? "(no site)" : site;
  }
}
