package dev.rotable.models.experiment;

import java.util.stream.Stream;

/** One result of each replication, summarised as they come by Welford's method. */
public final class Sample {
  private int size;
  private double mean;
  private double squares;

  public static Sample[] array(int length) {
    return Stream.generate(Sample::new).limit(length).toArray(Sample[]::new);
  }

  public void add(double value) {
    size++;
    double step = value - mean;
    mean += step / size;
    squares += step * (value - mean);
  }

  public int size() {
    return size;
  }

  public double mean() {
    return mean;
  }

  /** NaN for fewer than two values. */
  public double standardDeviation() {
    return size < 2 ? Double.NaN : Math.sqrt(squares / (size - 1));
  }

  double standardError() {
    return standardDeviation() / Math.sqrt(size);
  }
}
