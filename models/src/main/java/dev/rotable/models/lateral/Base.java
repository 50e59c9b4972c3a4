package dev.rotable.models.lateral;

import dev.rotable.models.Require;
import java.util.List;

/**
 * A place where aircraft land.
 *
 * @param stock the opening units of each part
 * @param repairCapacity units that its shop can work on at once; 0 if it has no shop
 */
public record Base(String name, List<Integer> stock, int repairCapacity) {
  /** A capacity or a stock that is never used up. */
  public static final int UNLIMITED = 1_000_000_000;

  public Base {
    stock = checked(stock);
    Require.nonNegative("repair capacity", repairCapacity);
  }

  static List<Integer> checked(List<Integer> stock) {
    for (int units : stock) {
      Require.that(units >= 0 && units <= UNLIMITED, "stock", units, "from 0 to " + UNLIMITED);
    }
    return List.copyOf(stock);
  }
}
