package dev.rotable.models.spares.allowance;

/** What is believed of a rate of orders: the mean and variance of a gamma distribution. */
record Rate(double mean, double variance) {

  /** After so many orders in so much exposure, from a prior with this shape and mean. */
  static Rate after(double orders, double exposure, double shape, double mean) {
    double scale = 1 / (exposure + shape / mean);
    return new Rate((shape + orders) * scale, (shape + orders) * scale * scale);
  }

  /** This belief, mixed with another that has these log odds against it. */
  Rate or(Rate other, double logOdds) {
    double share = 1 / (1 + Math.exp(-logOdds));
    double apart = other.mean - mean;
    return new Rate(
        mean + share * apart,
        variance + share * (other.variance - variance) + share * (1 - share) * apart * apart);
  }

  /** The variance over the square of the mean. */
  double spread() {
    return variance / (mean * mean);
  }
}
