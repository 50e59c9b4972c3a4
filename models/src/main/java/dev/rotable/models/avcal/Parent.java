package dev.rotable.models.avcal;

import java.util.Comparator;

/** What a part was removed from. An aircraft type and a part may share a name. */
public record Parent(Kind kind, String name) implements Comparable<Parent> {
  /** The parent of demands that the records do not place. */
  public static final Parent UNKNOWN = new Parent(Kind.UNKNOWN, "");

  private static final Comparator<Parent> ORDER =
      Comparator.comparing(Parent::kind).thenComparing(Parent::name);

  public enum Kind {
    AIRCRAFT,
    PART,
    UNKNOWN
  }

  public static Parent aircraft(String type) {
    return new Parent(Kind.AIRCRAFT, type);
  }

  public static Parent part(String key) {
    return new Parent(Kind.PART, key);
  }

  @Override
  public int compareTo(Parent other) {
    return ORDER.compare(this, other);
  }
}
