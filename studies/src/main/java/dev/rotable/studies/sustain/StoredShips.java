package dev.rotable.studies.sustain;

import static dev.rotable.cli.output.Words.counted;
import static java.util.Objects.requireNonNull;

import dev.rotable.analytics.avcal.Plan;
import dev.rotable.analytics.avcal.Stocks;
import dev.rotable.models.avcal.AircraftType;
import dev.rotable.models.avcal.Category;
import dev.rotable.models.avcal.CodLift;
import dev.rotable.models.avcal.Indenture;
import dev.rotable.models.avcal.Link;
import dev.rotable.models.avcal.Parent;
import dev.rotable.models.avcal.Part;
import dev.rotable.schemas.InvalidInputException;
import dev.rotable.sql.Database;
import dev.rotable.sql.Row;
import dev.rotable.sql.Sql;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** Reads back what the last analysis recovered of each site. */
final class StoredShips {
  private StoredShips() {}

  /** Null asks for every site, and for the resupply time of the analysis. */
  static Source read(Database database, @Nullable String site, @Nullable Integer resupplyDays) {
    Row settings = database.rows(Sql.file("avcal/plan_of_store.sql")).get(0);
    List<Row> sites = sites(database, site);
    List<Integer> reconstructed = days(settings, "resupply_days");
    int days = resupplyDays != null ? resupplyDays : (int) settings.whole("baseline_resupply_days");
    if (!reconstructed.contains(days)) {
      throw new InvalidInputException(
          "The store has levels for resupply times of "
              + reconstructed
              + " days, not "
              + days
              + ". Add it to avcal.resupply_days in the settings, and run \"rotable analyze\".");
    }
    List<Ship> ships = new ArrayList<>();
    List<String> notes = new ArrayList<>();
    for (Row row : sites) {
      ships.add(ship(database, row.optionalText("site").orElse(null), days));
      notes.add(note(row, days));
      if (!row.isTrue("has_waits")) {
        notes.add(
            name(row)
                + ": no record tells how long a demand waited, so LO is the least stock that would"
                + " never have run out, and HI has no limit. The real stock may be far from both.");
      }
    }
    return new Source(ships, plan(settings), notes);
  }

  static PartNames names(Database database) {
    PartNames names = new PartNames();
    database
        .rows(Sql.file("avcal/names_of_parts.sql"))
        .forEach(row -> names.add(row.text("name"), row.text("part_key"), row.whole("rank")));
    return names;
  }

  private static List<Row> sites(Database database, @Nullable String site) {
    List<Row> all = database.rows(Sql.file("avcal/sites_of_store.sql"));
    if (all.isEmpty()) {
      throw new InvalidInputException(
          "The store has no site with both demands for parts and flights. The view missing_input"
              + " says what is lacking.");
    }
    List<Row> chosen =
        all.stream().filter(row -> site == null || site.equalsIgnoreCase(name(row))).toList();
    if (chosen.isEmpty()) {
      throw new InvalidInputException(
          "Site "
              + site
              + " has no demands and flights in the store. These have: "
              + String.join(", ", all.stream().map(StoredShips::name).toList()));
    }
    return chosen;
  }

  private static Ship ship(Database database, @Nullable String site, int resupplyDays) {
    List<Part> parts = new ArrayList<>();
    Stocks stocks = new Stocks();
    Map<String, Double> prices = new HashMap<>();
    Map<String, String> nomenclature = new HashMap<>();
    for (Row row : database.rows(Sql.file("avcal/parts_of_site.sql"), site, resupplyDays)) {
      String key = row.text("part_key");
      Category category = Category.valueOf(row.text("category").toUpperCase(Locale.ROOT));
      parts.add(new Part(key, category, row.number("bcm_rate"), row.number("repair_days")));
      if (row.whole("stockouts") > 0) {
        stocks.ranOut(key, row.whole("reconstructed_level"));
      } else {
        stocks.neverRanOut(key, row.whole("reconstructed_level"));
      }
      row.optionalNumber("allowance").ifPresent(units -> stocks.allow(key, (long) units));
      row.optionalNumber("unit_price").ifPresent(price -> prices.put(key, price));
      row.optionalText("nomenclature").ifPresent(name -> nomenclature.put(key, name));
    }
    List<Row> links = database.rows(Sql.file("avcal/links_of_site.sql"), site);
    List<Row> types = database.rows(Sql.file("avcal/aircraft_of_site.sql"), site);
    return new Ship(
        site,
        new Indenture(parts, links.stream().map(StoredShips::link).toList()),
        types.stream().map(StoredShips::type).toList(),
        stocks.scenarios(parts),
        prices,
        nomenclature);
  }

  private static Link link(Row row) {
    return new Link(
        row.text("part_key"),
        new Parent(
            Parent.Kind.valueOf(row.text("parent_kind").toUpperCase(Locale.ROOT)),
            row.optionalText("parent").orElse("")),
        row.number("removal_rate"),
        row.number("repairs_per_demand"),
        row.number("units_per_order"));
  }

  private static AircraftType type(Row row) {
    return new AircraftType(
        row.text("aircraft_type"),
        row.value("aircraft") == null
            ? OptionalInt.empty()
            : OptionalInt.of((int) row.whole("aircraft")),
        row.number("sorties_per_day"));
  }

  private static Plan plan(Row settings) {
    return new Plan(
        days(settings, "horizon_days"),
        (int) settings.whole("tolerated"),
        new CodLift(
            settings.number("cod_part_cubic_feet"),
            settings.number("cod_other_cubic_feet_per_day"),
            settings.number("cod_capacity_cubic_feet")),
        (int) settings.whole("replications"),
        (int) settings.whole("seed"));
  }

  private static String note(Row site, int resupplyDays) {
    return String.format(
        Locale.ROOT,
        "%s: levels reconstructed from %s to %s, with resupply in %s. Cycles and orphans: %,d"
            + " (view avcal_indenture_fault).",
        name(site),
        site.date("first_day"),
        site.date("last_day"),
        counted(resupplyDays, "day"),
        site.whole("faults"));
  }

  private static List<Integer> days(Row settings, String column) {
    List<?> values = (List<?>) requireNonNull(settings.value(column));
    return values.stream().map(value -> ((Number) value).intValue()).toList();
  }

  private static String name(Row site) {
    return site.optionalText("site").orElse("(no site)");
  }
}
