package dev.rotable.cli;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The models that run in every analysis. */
public final class Features {
  private Features() {}

  public static List<Feature> all() {
    return Stream.of(
            "cost.CostFeature", "avcal.AvcalFeature", "spares.SparesFeature", "pool.PoolFeature")
        .flatMap(name -> optional(name).stream())
        .map(Feature.class::cast)
        .toList();
  }

  static Optional<Object> optional(String name) {
    try {
      var constructor = Class.forName("dev.rotable.cli." + name).getDeclaredConstructor();
      constructor.setAccessible(true);
      return Optional.of(constructor.newInstance());
    } catch (ClassNotFoundException e) {
      return Optional.empty();
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }
}
