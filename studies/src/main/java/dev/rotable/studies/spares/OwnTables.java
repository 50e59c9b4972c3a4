package dev.rotable.studies.spares;

import dev.rotable.cli.settings.Range;
import dev.rotable.cli.settings.Section;
import dev.rotable.models.spares.Echelon;
import dev.rotable.models.spares.Item;
import dev.rotable.models.spares.Problem;
import dev.rotable.models.spares.Site;
import dev.rotable.schemas.InvalidInputException;
import dev.rotable.studies.internal.SparesRanges;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;

/** A problem from the user's table of items, at one site or at the sites of a scenario. */
final class OwnTables {
  private static final String ONLY_SITE = "user";

  private OwnTables() {}

  static Problem read(Path table, Inputs inputs, Section file, Consumer<String> notes) {
    List<Item> items = ItemTable.read(table, notes);
    List<Section> sections = file.sections("sites");
    List<Site> sites = new ArrayList<>();
    sections.forEach(section -> sites.add(site(section, inputs.resupplyDays(file))));
    if (sites.isEmpty()) {
      sites.add(Site.of(ONLY_SITE, resupplyDays(inputs, file, items)));
    } else if (sites.stream().noneMatch(Site::isUser)) {
      throw file.invalid("sites", "has no site with systems");
    }
    Comparisons comparisons =
        new Comparisons(
            inputs,
            file,
            items,
            sites.stream().filter(site -> site.mode() != Site.Mode.EMPTY).map(Site::name).toList());
    for (int i = 0; i < sites.size(); i++) {
      Site site = sites.get(i);
      if (site.isUser()) {
        site =
            site.resuppliedIn(inputs.resupplyDays(file).orElse(site.resupplyDays()))
                .operating(
                    inputs.systems(file).orElse(site.systems()),
                    inputs.operatingLevel(file).orElse(site.operatingLevel()));
      }
      sites.set(i, comparisons.apply(site, sections.isEmpty() ? Section.empty() : sections.get(i)));
    }
    return new Problem(
        items,
        sites,
        inputs.mttrDays(file).orElse(0),
        inputs.pipelines(file),
        inputs.counting(file));
  }

  private static double resupplyDays(Inputs inputs, Section file, List<Item> items) {
    OptionalDouble days = inputs.resupplyDays(file);
    if (days.isEmpty()
        && !items.stream()
            .allMatch(
                item ->
                    item.parent() != null || item.own().containsKey(Item.Factor.RESUPPLY_DAYS))) {
      throw new InvalidInputException(
          "How long does resupply take? Give --resupply-days, or resupply_days for every item, or a"
              + " scenario with sites.");
    }
    return days.orElse(0);
  }

  private static Site site(Section section, OptionalDouble userResupplyDays) {
    Echelon echelon = section.choice("echelon", Echelon.ORGANIZATIONAL);
    boolean isDepot = echelon == Echelon.DEPOT;
    Optional<String> parent = section.optionalText("parent");
    double systems = section.number("systems", Range.from(0, 1_000_000), 0);
    String leadTime = isDepot && parent.isEmpty() ? "procurement_days" : "resupply_days";
    double days =
        systems > 0 && userResupplyDays.isPresent()
            ? section.number(leadTime, SparesRanges.DAYS, userResupplyDays.getAsDouble())
            : section.number(leadTime, SparesRanges.DAYS);
    String share = isDepot ? "scrap_rate" : "bcm_rate";
    if (section.has(share) && !section.has("repair_days")) {
      throw section.invalid(share, "needs repair_days: without them the site repairs nothing");
    }
    return new Site(
        section.text("name"),
        parent.orElse(null),
        echelon,
        section.integer("locations", Range.from(1, 10_000), 1),
        systems,
        section.number("operating_level", SparesRanges.FACTOR, 1),
        days,
        section.has("repair_days")
            ? new Site.Shop(
                section.number("repair_days", SparesRanges.DAYS),
                section.number(share, Range.PROBABILITY, 0))
            : null,
        !section.has("holds_stock") || section.isTrue("holds_stock")
            ? Site.Mode.PURE
            : Site.Mode.EMPTY,
        null);
  }
}
