package dev.rotable.studies.spares;

import static dev.rotable.cli.output.Words.label;

import dev.rotable.cli.settings.Section;
import dev.rotable.models.spares.Item;
import dev.rotable.models.spares.Policy;
import dev.rotable.models.spares.Site;
import dev.rotable.schemas.InvalidInputException;
import dev.rotable.studies.internal.SparesRanges;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;

/** Gives sites their mode and comparison policy, from their own keys or else the scenario's. */
final class Comparisons {
  private static final String OFFERED = "flsip, protection, avcal or given";
  private static final Set<String> UNDEFINED = Set.of("mco", "cna", "4140.42", ".42", "uicp");

  private final Inputs inputs;
  private final Section file;
  private final Map<String, Policy.Given> given;

  Comparisons(Inputs inputs, Section file, List<Item> items, List<String> stockingSites) {
    this.inputs = inputs;
    this.file = file;
    given =
        inputs
            .levels(file)
            .map(path -> LevelTable.read(path, items, stockingSites))
            .orElse(Map.of());
  }

  /** The site keeps the policy it has, unless one is named. */
  Site apply(Site site, Section own) {
    Site.Mode mode = own.choice("mode", inputs.mode(file)).ofSite();
    OptionalDouble ownLevel = own.optionalNumber("protection", SparesRanges.PROTECTION);
    OptionalDouble level = ownLevel.isPresent() ? ownLevel : inputs.protection(file);
    Optional<String> inherited =
        ownLevel.isPresent() ? Optional.of("protection") : inputs.compare(file);
    Optional<String> name = own.optionalText("compare").or(() -> inherited);
    if (site.mode() == Site.Mode.EMPTY) {
      return site;
    }
    Policy policy = name.isPresent() ? policy(name.get(), site, level) : site.comparison();
    if (policy == null && mode != Site.Mode.PURE) {
      throw new InvalidInputException(
          (inputs.spend(file).isPresent() ? "--spend" : "The " + label(mode) + " mode")
              + " starts from a policy's levels. Name one with --compare: "
              + OFFERED
              + ".");
    }
    return site.stocked(mode, policy);
  }

  private Policy policy(String written, Site site, OptionalDouble level) {
    String name = written.toLowerCase(Locale.ROOT);
    return switch (name) {
      case "flsip" -> new Policy.Flsip();
      case "avcal" -> new Policy.Avcal();
      case "protection" ->
          new Policy.Protection(
              level.orElseThrow(
                  () ->
                      new InvalidInputException(
                          "The policy protection needs its level, as in --protection 0.95.")));
      case "given" ->
          Optional.<Policy>ofNullable(given.get(site.name()))
              .orElseThrow(
                  () ->
                      new InvalidInputException(
                          "The policy given needs its table, as in --levels FILE."));
      default ->
          throw new InvalidInputException(
              "The comparison policy "
                  + written
                  + (UNDEFINED.contains(name)
                      ? " is not offered: McDonell's report names it without defining it."
                      : " is not known.")
                  + " Choose "
                  + OFFERED
                  + ".");
    };
  }
}
