package dev.rotable.studies.cost;

import static dev.rotable.studies.internal.RateKeys.range;

import dev.rotable.cli.read.CheckedRow;
import dev.rotable.cli.read.OwnTable;
import dev.rotable.cli.settings.Section;
import dev.rotable.ingest.read.Table;
import dev.rotable.models.cost.Component;
import dev.rotable.models.cost.Component.Recovery;
import dev.rotable.models.cost.Domain;
import dev.rotable.models.cost.Fleet;
import dev.rotable.models.cost.Input;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** The edits that a proposal makes to components, applied in the order written. */
final class Changes {
  /** The mean time that a service life governs. */
  private enum Governed {
    MTBUR(Input.MTBUR),
    MTBO(Input.MTBO);

    private final Input input;

    Governed(Input input) {
      this.input = input;
    }
  }

  private Changes() {}

  static List<Fleet> apply(Section proposal, List<Fleet> base) {
    List<Fleet> fleets =
        proposal.has("life_changes") ? applyLives(proposal.path("life_changes"), base) : base;
    for (Section change : proposal.sections("changes")) {
      fleets = applyChange(change, fleets);
    }
    return fleets;
  }

  private static List<Fleet> applyLives(Path file, List<Fleet> base) {
    Table table = OwnTable.read(file);
    table.require("asn", "original_life", "changed_life");
    List<Fleet> fleets = base;
    var seen = new HashSet<Selection>();
    for (Table.Row row : table.rows()) {
      var selection =
          new Selection(
              row.optionalText("aircraft_type"),
              Optional.of(row.text("asn")),
              Optional.empty(),
              row.optionalText("part_key"));
      if (!seen.add(selection)) {
        throw row.invalid(
            selection + " is listed twice. Keep the row of the part that limits its life.");
      }
      if (selection.in(fleets).isEmpty()) {
        throw row.invalid("no component has " + selection);
      }
      var cells = new CheckedRow(row);
      Input meanTime = cells.choice("applies_to", Governed.MTBUR).input;
      double from = cells.number("original_life", range(Domain.POSITIVE));
      double to = cells.number("changed_life", range(Domain.POSITIVE));
      try {
        fleets = selection.edit(fleets, component -> component.withServiceLife(meanTime, from, to));
      } catch (IllegalArgumentException e) {
        throw row.invalid(String.valueOf(e.getMessage()));
      }
    }
    return fleets;
  }

  private static List<Fleet> applyChange(Section change, List<Fleet> base) {
    var selection =
        new Selection(
            change.optionalText("aircraft_type"),
            change.optionalText("asn"),
            change.optionalText("within"),
            change.optionalText("part_key"));
    List<Component> chosen = selection.in(base);
    if (chosen.isEmpty()) {
      String key =
          Stream.of("asn", "within", "part_key")
              .filter(change::has)
              .findFirst()
              .orElse("aircraft_type");
      throw change.invalid(key, "matches nothing: no component has " + selection);
    }
    if (Stream.of("set", "scale", "service_life").noneMatch(change::has)) {
      change.refuseUnknownKeys();
      throw change.invalid("set", "is missing (a change needs set, scale or service_life)");
    }
    List<Fleet> fleets = selection.edit(base, component -> set(change.section("set"), component));
    Section scale = change.section("scale");
    for (Input input : Input.values()) {
      if (scale.has(input.key())) {
        double factor =
            scale.number(
                input.key(),
                range(input.domain() == Domain.AMOUNT ? Domain.AMOUNT : Domain.POSITIVE));
        fleets =
            scale(
                scale,
                input.key(),
                selection,
                fleets,
                input,
                c -> c.with(input, c.input(input).orElseThrow() * factor));
      }
    }
    if (change.has("service_life")) {
      Section life = change.section("service_life");
      Input meanTime = life.choice("applies_to", Governed.MTBUR).input;
      double from = life.number("from", range(Domain.POSITIVE));
      double to = life.number("to", range(Domain.POSITIVE));
      fleets =
          scale(
              change,
              "service_life",
              selection,
              fleets,
              meanTime,
              c -> c.withServiceLife(meanTime, from, to));
    }
    return fleets;
  }

  private static Component set(Section set, Component before) {
    Component component =
        FleetKeys.choices(set, before).with(set.choice("mel_code", before.melCode()));
    if (set.has("expendable")) {
      component =
          component.with(set.isTrue("expendable") ? Recovery.EXPENDABLE : Recovery.REPAIRABLE);
    }
    for (Input input : Input.values()) {
      if (set.has(input.key())) {
        component = component.with(input, set.number(input.key(), range(input.domain())));
      } else if (set.keys().contains(input.key())) {
        component = component.without(input);
      }
    }
    return component;
  }

  /** Edits those of the selected components in which the input is not blank. */
  private static List<Fleet> scale(
      Section section,
      String key,
      Selection selection,
      List<Fleet> fleets,
      Input input,
      UnaryOperator<Component> edit) {
    if (selection.in(fleets).stream().allMatch(component -> component.input(input).isEmpty())) {
      throw section.invalid(
          key, "has nothing to scale: " + input.key() + " is blank for " + selection);
    }
    try {
      return selection.edit(
          fleets, each -> each.input(input).isPresent() ? edit.apply(each) : each);
    } catch (IllegalArgumentException e) {
      throw section.invalid(key, "gives a value out of range. " + e.getMessage());
    }
  }
}
