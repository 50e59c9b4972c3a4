package dev.rotable.models.spares;

/**
 * The demands that wait at one stock point.
 *
 * @param probability that there is at least one
 */
record Backorders(double mean, double variance, double probability) {
  static final Backorders NONE = new Backorders(0, 0, 0);

  /** Below this chance of a shortage, rounding error outweighs what more stock would gain. */
  static final double NEGLIGIBLE = 1e-12;

  boolean areNegligible() {
    return probability <= NEGLIGIBLE;
  }
}
