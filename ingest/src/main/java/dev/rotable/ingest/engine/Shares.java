package dev.rotable.ingest.engine;

import static java.util.Comparator.comparingLong;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.apache.flink.streaming.api.datastream.DataStream;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;

/** Divides files among the tasks of a bounded job, so that each has about as much to read. */
public final class Shares {
  private Shares() {}

  /** At least one share, which may be empty. */
  public static <T> List<List<T>> of(List<T> files, ToLongFunction<T> size, int tasks) {
    long[] sizes = new long[Math.max(1, Math.min(tasks, files.size()))];
    List<List<T>> shares = Stream.<List<T>>generate(ArrayList::new).limit(sizes.length).toList();
    for (T file : files.stream().sorted(comparingLong(size).reversed()).toList()) {
      int lightest = 0;
      for (int i = 1; i < sizes.length; i++) {
        lightest = sizes[i] < sizes[lightest] ? i : lightest;
      }
      shares.get(lightest).add(file);
      sizes[lightest] += size.applyAsLong(file);
    }
    return shares;
  }

  /** The index of each share, once. */
  public static DataStream<Long> indexes(
      StreamExecutionEnvironment job, List<?> shares, String name) {
    return job.fromSequence(0, shares.size() - 1L).name(name).uid(name);
  }
}
