package dev.rotable.models.lateral;

import dev.rotable.models.lateral.Tail.Hole;
import java.util.AbstractList;
import java.util.Arrays;

/** The holes of an aircraft, oldest first. For so short a list an ArrayList is slow to change. */
final class Holes extends AbstractList<Hole> {
  private Hole[] holes = new Hole[4];
  private int size;

  @Override
  public int size() {
    return size;
  }

  @Override
  public Hole get(int index) {
    return holes[index];
  }

  void open(Hole hole) {
    if (size == holes.length) {
      holes = Arrays.copyOf(holes, 2 * size);
    }
    holes[size++] = hole;
  }

  /** The hole must be in the list. */
  void close(Hole hole) {
    Hole moved = holes[--size];
    for (int i = size - 1; moved != hole; i--) {
      Hole older = holes[i];
      holes[i] = moved;
      moved = older;
    }
  }
}
