package dev.rotable.studies.spares;

import static java.util.stream.Collectors.joining;

import dev.rotable.cli.settings.Section;
import dev.rotable.models.internal.ObservedDays;
import dev.rotable.models.spares.Goal;
import dev.rotable.models.spares.Problem;
import dev.rotable.models.spares.Site;
import dev.rotable.models.spares.allowance.Aim;
import dev.rotable.models.spares.allowance.Assumptions;
import dev.rotable.models.spares.allowance.Event;
import dev.rotable.models.spares.allowance.Objective;
import dev.rotable.models.spares.allowance.Outlook;
import dev.rotable.models.spares.allowance.PartRecord;
import dev.rotable.models.spares.allowance.SiteHistory;
import dev.rotable.models.spares.allowance.SiteRecord;
import dev.rotable.models.spares.allowance.Usage;
import dev.rotable.schemas.InvalidInputException;
import dev.rotable.sql.Cursor;
import dev.rotable.sql.Database;
import dev.rotable.sql.Row;
import dev.rotable.sql.Sql;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A site of the store, with the assumptions and the goal that it was analysed under. */
record StoredSite(
    SiteHistory history,
    Assumptions assumptions,
    Objective objective,
    Goal goal,
    OptionalDouble spend) {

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
    List<PartRecord> parts = each(database, "parts", site, StoredSite::part);
    SiteRecord record =
        new SiteRecord(
            label(site),
            (int) row.whole("days"),
            row.optionalNumber("aircraft"),
            row.isTrue("has_allowance"),
            parts);
    if (parts.stream().noneMatch(part -> part.unitPrice() != null && part.usage().demands() > 0)) {
      throw new InvalidInputException(
          "No part"
              + (site.isEmpty() ? "" : " at " + site)
              + " has a price and a demand. Load a catalog or requisitions with unit_price.");
    }
    return new StoredSite(
        new SiteHistory(
            record,
            each(database, "days", site, StoredSite::day),
            each(database, "events", site, StoredSite::event),
            each(database, "holes", site, StoredSite::hole),
            new SiteHistory.Flying(
                (int) row.whole("aircraft_types"), row.number("days_flown_share")),
            row.number("stockout_days")),
        new Assumptions(
            row.number("resupply_days"),
            row.number("mttr_days"),
            row.number("operating_level"),
            row.number("shop_weight"),
            number(row, "planned_flight_hours"),
            number(row, "assumed_cannibalization")),
        Objective.valueOf(row.text("objective").toUpperCase(Locale.ROOT)),
        new Goal(row.optionalNumber("target"), row.optionalNumber("budget")),
        row.optionalNumber("spend"));
  }

  /** With what the flags and the scenario say in place of what the store does. */
  StoredSite changedBy(Inputs inputs, Section file) {
    SiteRecord record = history.site();
    OptionalDouble systems = inputs.systems(file);
    boolean hasGoal = !inputs.goal(file).equals(Goal.NONE) || inputs.spend(file).isPresent();
    return new StoredSite(
        new SiteHistory(
            new SiteRecord(
                record.name(),
                record.days(),
                systems.isPresent() ? systems : record.aircraft(),
                record.hasAllowance(),
                record.parts()),
            history.days(),
            history.events(),
            history.holes(),
            history.flying(),
            history.stockoutDays()),
        new Assumptions(
            inputs.resupplyDays(file).orElse(assumptions.resupplyDays()),
            inputs.mttrDays(file).orElse(assumptions.mttrDays()),
            inputs.operatingLevel(file).orElse(assumptions.operatingLevel()),
            assumptions.shopWeight(),
            either(inputs.flightHours(file), assumptions.flightHours()),
            either(inputs.cannibalization(file), assumptions.cannibalization())),
        inputs.objective(file, objective),
        hasGoal ? inputs.goal(file) : goal,
        hasGoal ? inputs.spend(file) : spend);
  }

  Outlook outlook(Inputs inputs, Section file) {
    if (history.site().aircraft().isEmpty()
        && goal.target().isPresent()
        && objective == Objective.AVAILABILITY) {
      throw new InvalidInputException(
          "No record at "
              + history.site().name()
              + " names an aircraft. For a target, give their number with --systems.");
    }
    if (inputs.counting(file) != Problem.Counting.EACH_SYSTEM) {
      throw new InvalidInputException("--counting applies to a table of items, not to the store.");
    }
    return Outlook.of(history, assumptions, inputs.pipelines(file));
  }

  /** With the mode and the comparison that were asked for. */
  Problem problem(Outlook outlook, Inputs inputs, Section file) {
    Problem measured = outlook.problem();
    Comparisons comparisons =
        new Comparisons(inputs, file, measured.items(), List.of(history.site().name()));
    return measured.withSites(site -> comparisons.apply(site, Section.empty()));
  }

  Aim aim(Problem problem, Inputs inputs, Section file) {
    Site site = problem.sites().get(0);
    return new Aim(
        objective,
        goal,
        site.mode() == Site.Mode.FIXED ? OptionalDouble.empty() : spend,
        inputs.method(file),
        site.mode(),
        inputs.compare(file).isPresent() ? site.comparison() : null);
  }

  Map<String, SparesStudy.Family> families(Database database) {
    String site = history.site().name().equals(label("")) ? "" : history.site().name();
    Map<String, SparesStudy.Family> families = new HashMap<>();
    for (Row row : database.rows(Sql.file("spares/read_families.sql"), site)) {
      families.put(
          row.text("part_key"),
          new SparesStudy.Family(row.text("likely_family"), row.text("family_evidence")));
    }
    return families;
  }

  private static <T> List<T> each(
      Database database, String table, String site, Function<Row, T> reader) {
    List<T> all = new ArrayList<>();
    try (Cursor cursor = database.query(Sql.file("spares/read_" + table + ".sql"), site)) {
      cursor.forEachRemaining(values -> all.add(reader.apply(new Row(cursor.columns(), values))));
    }
    return all;
  }

  private static SiteHistory.Day day(Row row) {
    return new SiteHistory.Day(row.date("day"), number(row, "flight_hours"));
  }

  private static SiteHistory.Hole hole(Row row) {
    return new SiteHistory.Hole(
        row.text("part_key"),
        row.optionalText("aircraft").orElse(null),
        row.time("happened_at"),
        row.number("days"),
        (Boolean) row.value("has_flown"),
        row.isTrue("is_cannibalization"));
  }

  private static Event event(Row row) {
    return new Event(
        row.text("part_key"),
        Event.Kind.valueOf(row.text("kind")),
        row.time("happened_at"),
        (int) row.whole("units"),
        row.value("turnaround_seconds") == null
            ? null
            : new Event.Stay(row.whole("turnaround_seconds"), row.isTrue("is_bcm")),
        row.isTrue("is_awaited") ? (Double) Double.POSITIVE_INFINITY : number(row, "wait_days"));
  }

  private static PartRecord part(Row row) {
    return new PartRecord(
        row.text("part_key"),
        row.text("nomenclature"),
        number(row, "unit_price"),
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
            row.whole("bcm_seconds")),
        new PartRecord.Listing(
            row.isTrue("is_for_site"), number(row, "lead_time_days"), number(row, "essentiality")));
  }

  private static @Nullable Double number(Row row, String column) {
    return either(row.optionalNumber(column), null);
  }

  private static @Nullable Double either(OptionalDouble value, @Nullable Double otherwise) {
    return value.isPresent() ? (Double) value.getAsDouble() : otherwise;
  }

  private static String label(String site) {
    return site.isEmpty() ? "(no site)" : site;
  }
}
