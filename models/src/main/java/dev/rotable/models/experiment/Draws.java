package dev.rotable.models.experiment;

/**
 * Random numbers that are looked up by what they decide, not taken in turn. The draw for one sortie
 * of one replication is the same whatever else happened before it, and on whichever thread, which
 * keeps common random numbers in step between alternatives. Each step down the tree is one output
 * of SplitMix64 (Steele, Lea and Flood 2014), whose library forms cannot skip to an index.
 */
public record Draws(long key) {
  private static final long GOLDEN_GAMMA = 0x9e3779b97f4a7c15L;

  public static Draws seeded(long seed) {
    return new Draws(mix(seed));
  }

  /** The draws of one subject. They are independent of those of every other index. */
  public Draws of(long index) {
    return new Draws(mix(key + GOLDEN_GAMMA * (index + 1)));
  }

  /** A number from 0 up to but not including 1. Use an index for this or for {@link #of}. */
  public double uniform(long index) {
    return (mix(key + GOLDEN_GAMMA * (index + 1)) >>> 11) * 0x1.0p-53;
  }

  private static long mix(long state) {
    long z = (state ^ (state >>> 30)) * 0xbf58476d1ce4e5b9L;
    z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
    return z ^ (z >>> 31);
  }
}
