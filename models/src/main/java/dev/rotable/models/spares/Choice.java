package dev.rotable.models.spares;

import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * Levels for some of a family's points, with their cost and weighted backorders. Choices share
 * their parts, so joining two takes constant time.
 */
final class Choice {
  static final Choice NOTHING = new Choice(0, 0, -1, 0, null, null);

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

  static Choice of(int index, Point point, int level, Backorders left) {
    return new Choice(point.cost(level), point.weight() * left.mean(), index, level, null, null);
  }

  Choice plus(Choice other) {
    return new Choice(cost + other.cost, backorders + other.backorders, -1, 0, this, other);
  }

  double cost() {
    return cost;
  }

  double backorders() {
    return backorders;
  }

  /** The cost, with backorders charged at a price. */
  double value(double price) {
    return cost + price * backorders;
  }

  boolean isAsGoodAs(Choice other) {
    return cost == other.cost && backorders == other.backorders;
  }

  int[] levels(int points) {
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
