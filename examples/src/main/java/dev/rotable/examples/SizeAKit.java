package dev.rotable.examples;

import dev.rotable.models.reliability.RateBounds;
import dev.rotable.models.spares.Acim;
import dev.rotable.models.spares.Goal;
import dev.rotable.models.spares.Item;
import dev.rotable.models.spares.Kit;
import dev.rotable.models.spares.Method;
import dev.rotable.models.spares.Problem;
import dev.rotable.models.spares.Site;
import dev.rotable.schemas.id.Niin;
import java.util.List;

/** Finds the cheapest kit that keeps one aircraft 90% available, from made-up removal counts. */
public final class SizeAKit {
  private static final double RESUPPLY_DAYS = 17.5;
  private static final double MTTR_DAYS = 0.062;

  private SizeAKit() {}

  public static void main(String[] arguments) {
    Kit kit = cheapestKit(0.9);
    kit.levels()
        .forEach(level -> System.out.println(level.item().reference() + ": " + level.units()));
    System.out.println("Cost " + kit.cost() + ", availability " + kit.availability());
  }

  static Kit cheapestKit(double availability) {
    List<Item> items = List.of(item("5821-01-000-0001", 16_800, 3), item("10000002", 950, 7));
    Problem problem = Problem.of(items, List.of(Site.of("ship", RESUPPLY_DAYS)), MTTR_DAYS);
    return Acim.of(problem).solve(Goal.ofTarget(availability), Method.OPTIMAL).kit();
  }

  /** Few removals say little, so the rate is taken at its upper 90% bound. */
  private static Item item(String stockNumber, double unitCost, int removalsLastYear) {
    double removalsAYear = RateBounds.oneSided(0.9).mostExpected(removalsLastYear);
    return Item.of(Niin.parse(stockNumber).orElseThrow(), unitCost, removalsAYear).build();
  }
}
