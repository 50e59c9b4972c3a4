package dev.rotable.models.spares;

import java.util.List;

/** One choice for each family. */
record Plan(List<Choice> choices, double cost, double backorders) {
  static Plan of(List<Choice> choices) {
    return new Plan(
        choices,
        choices.stream().mapToDouble(Choice::cost).sum(),
        choices.stream().mapToDouble(Choice::backorders).sum());
  }

  static Plan least(List<Family> families) {
    return of(families.stream().map(family -> Shelves.least(family).choice()).toList());
  }
}
