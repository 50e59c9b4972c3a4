package dev.rotable.models.spares.internal;

import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * Levels for some of a family's points, with their cost and weighted backorders. Choices share
 * their parts, so joining two takes constant time.
 */
public final class Choice {
  public static final Choice NOTHING = new Choice(0, 0, -1, 0, null, null);

  private final double cost;
  private final double backorders;
  private final int point;
  private final int level;
  private final @Nullable Choice left;
  private final @Nullable Choice right;

  private Choice(
      double cost,
      double backorders,
      int point,
      int level,
      @Nullable Choice left,
      @Nullable Choice right) {
    this.cost = cost;
    this.backorders = backorders;
    this.point = point;
    this.level = level;
    this.left = left;
    this.right = right;
  }

  public static Choice of(int point, int level, double cost, double backorders) {
    return new Choice(cost, backorders, point, level, null, null);
  }

  public Choice plus(Choice other) {
    return new Choice(cost + other.cost, backorders + other.backorders, -1, 0, this, other);
  }

  public double cost() {
    return cost;
  }

  public double backorders() {
    return backorders;
  }

  /** The cost, with backorders charged at a price. */
  public double value(double price) {
    return cost + price * backorders;
  }

  public boolean isAsGoodAs(Choice other) {
    return cost == other.cost && backorders == other.backorders;
  }

  public int[] levels(int points) {
    int[] levels = new int[points];
    Deque<Choice> open = new ArrayDeque<>();
    open.push(this);
    while (!open.isEmpty()) {
      Choice next = open.pop();
      if (next.left != null && next.right != null) {
        open.push(next.left);
        open.push(next.right);
      } else if (next.point >= 0) {
        levels[next.point] = next.level;
      }
    }
    return levels;
  }
}
