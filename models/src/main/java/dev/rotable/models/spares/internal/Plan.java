package dev.rotable.models.spares.internal;

import java.util.List;

/** One choice for each family. */
public record Plan(List<Choice> choices, double cost, double backorders) {
  public static Plan of(List<Choice> choices) {
    return new Plan(
        choices,
        choices.stream().mapToDouble(Choice::cost).sum(),
        choices.stream().mapToDouble(Choice::backorders).sum());
  }
}
