package dev.rotable.cli.read;

import dev.rotable.schemas.InvalidInputException;
import java.util.function.Supplier;

/** A model refuses its arguments without knowing where they came from. */
public final class Refusals {
  private Refusals() {}

  /** Runs a model, whose refusal is then one of the named input. */
  public static <T> T naming(Object input, Supplier<T> model) {
    try {
      return model.get();
    } catch (IllegalArgumentException e) {
      throw new InvalidInputException(input + ": " + e.getMessage(), e);
    }
  }
}
