package dev.rotable.studies.cost;

import dev.rotable.models.cost.Component;
import dev.rotable.models.cost.Fleet;
import dev.rotable.models.cost.Hierarchy;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The components that a change applies to: those that meet every condition given. */
record Selection(
    Optional<String> aircraftType,
    Optional<String> asn,
    Optional<String> within,
    Optional<String> partKey) {

  List<Component> in(List<Fleet> fleets) {
    return fleets.stream()
        .flatMap(fleet -> fleet.components().stream().filter(each -> holds(fleet, each)))
        .toList();
  }

  List<Fleet> edit(List<Fleet> fleets, UnaryOperator<Component> edit) {
    return fleets.stream()
        .map(
            fleet ->
                fleet.withComponents(
                    fleet.components().stream()
                        .map(each -> holds(fleet, each) ? edit.apply(each) : each)
                        .toList()))
        .toList();
  }

  @Override
  public String toString() {
    String conditions =
        Stream.of(
                aircraftType.map("aircraft_type "::concat),
                asn.map("asn "::concat),
                within.map("a code within "::concat),
                partKey.map("part_key "::concat))
            .flatMap(Optional::stream)
            .collect(Collectors.joining(" and "));
    return conditions.isEmpty() ? "every component" : conditions;
  }

  private boolean holds(Fleet fleet, Component component) {
    return aircraftType.map(fleet.aircraftType()::equalsIgnoreCase).orElse(true)
        && asn.map(component.asn()::equalsIgnoreCase).orElse(true)
        && partKey.map(component.partKey()::equalsIgnoreCase).orElse(true)
        && within
            .map(code -> Hierarchy.isWithin(component.asn(), code.toUpperCase(Locale.ROOT)))
            .orElse(true);
  }
}
