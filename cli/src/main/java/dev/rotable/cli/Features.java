package dev.rotable.cli;

import dev.rotable.cli.avcal.AvcalFeature;
import dev.rotable.cli.cost.CostFeature;
import dev.rotable.cli.pool.PoolFeature;
import dev.rotable.cli.spares.SparesFeature;
import java.util.List;
import java.util.Optional;

/** The models that run in every analysis. */
public final class Features {
  private Features() {}

  public static List<Feature> all() {
    return List.of(new CostFeature(), new AvcalFeature(), new SparesFeature(), new PoolFeature());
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
