package dev.rotable.ingest.flow;

import java.io.Serializable;
import java.util.function.BiConsumer;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import java.util.function.Function;
import org.apache.flink.api.common.functions.FlatMapFunction;
import org.apache.flink.api.common.typeinfo.Types;
import org.apache.flink.streaming.api.datastream.DataStream;
import org.apache.flink.streaming.api.datastream.KeyedStream;
import org.apache.flink.streaming.api.datastream.SingleOutputStreamOperator;

/**
 * A set of rows that may change over time, as a Flink stream of {@link Change}s. A job written
 * against it runs unchanged on bounded input, where rows only ever join, and on unbounded input,
 * where a late or corrected record withdraws what was derived from it and derives it anew.
 *
 * <p>A row is an immutable record, or a sealed interface of records. Its components are numbers,
 * booleans, text, enums, dates, times, other rows, or lists of those, and may be null; no type
 * contains itself. The name of a grouping step is its operator id in savepoints, so it must be
 * unique and must not change.
 */
public final class Changelog<T> {
  private final DataStream<Change<T>> changes;
  private final Codec<T> codec;
  private final Mode mode;

  private Changelog(DataStream<Change<T>> changes, Codec<T> codec, Mode mode) {
    this.changes = changes;
    this.codec = codec;
    this.mode = mode;
  }

  public static <T> Changelog<T> of(DataStream<Change<T>> changes, Class<T> type, Mode mode) {
    return new Changelog<>(changes, Codec.of(type), mode);
  }

  public Class<T> type() {
    return codec.type();
  }

  public <O> Changelog<O> flatMap(Class<O> type, Expansion<T, O> expansion) {
    Codec<O> results = Codec.of(type);
    return chain(
        results,
        (change, out) -> {
          if (change.isSeal()) {
            out.collect(Change.seal(results));
          } else {
            expansion.accept(
                change.row(), row -> out.collect(Change.of(results, row, change.weight())));
          }
        });
  }

  public <O> Changelog<O> map(Class<O> type, Mapping<T, O> mapping) {
    return flatMap(type, (row, out) -> out.accept(mapping.apply(row)));
  }

  public Changelog<T> filter(Mapping<T, Boolean> test) {
    return only(type(), test);
  }

  /** The rows that are of one case of a sealed type. */
  public <O extends T> Changelog<O> only(Class<O> type) {
    return only(type, row -> type.isInstance(row));
  }

  /** Counts the rows that pass a test in the Flink metric {@code rotable.NAME}. */
  public Changelog<T> metered(String name, Mapping<T, Boolean> test) {
    return chain(codec, new Meter<>(name, test));
  }

  /** The rows of both. Map each to the sealed type that they share first. */
  public Changelog<T> union(Changelog<T> other) {
    return new Changelog<>(changes.union(other.changes), codec, mode);
  }

  /**
   * Adds up rows with equal slots where that is cheap, to spare the shuffle that follows. Any rows
   * may be left apart, so the rule downstream must add them too, and the sum must be exact.
   */
  public Changelog<T> presum(Mapping<T, ?> slot, Sum<T> sum) {
    if (!mode.isBounded()) {
      return this;
    }
    return new Changelog<>(
        changes
            .transform("presum " + name(), ChangeType.of(codec), new Presum<>(codec, slot, sum))
            .setParallelism(changes.getParallelism()),
        codec,
        mode);
  }

  /** Applies a rule to each group of rows with equal keys. A group must fit in memory. */
  public <O> Changelog<O> regroup(String name, Key.Of<T> key, Class<O> type, Rule<T, O> rule) {
    Codec<O> results = Codec.of(type);
    return named(
        name,
        keyed(key).process(new Regroup<>(mode, codec, results, rule), ChangeType.of(results)),
        results);
  }

  /** The same, for a rule that consults lookups. */
  public <O> Changelog<O> regroup(
      String name, Key.Of<T> key, Lookup lookup, Class<O> type, Rule.WithLookups<T, O> rule) {
    Codec<O> results = Codec.of(type);
    return named(
        name,
        keyed(key)
            .connect(lookup.entries().broadcast(RegroupWithLookups.entries()))
            .process(new RegroupWithLookups<>(mode, codec, results, rule), ChangeType.of(results)),
        results);
  }

  /** Applies a rule to all rows as one group, in one task. For rows that are already few. */
  public <O> Changelog<O> gather(String name, Class<O> type, Rule<T, O> rule) {
    Changelog<O> gathered = regroup(name, row -> new Key(0), type, rule);
    gathered.changes.getTransformation().setParallelism(1);
    return gathered;
  }

  /** These rows as a lookup. They must come from a grouping step, with no union in between. */
  public Lookup asLookup(Key.Of<T> key) {
    return Lookup.of(changes, type(), key);
  }

  /** The rows joining and leaving, for a sink. */
  public DataStream<Change<T>> changes() {
    return mode.isBounded()
        ? changes
        : chain(
                codec,
                (change, out) -> {
                  if (!change.isSeal()) {
                    out.collect(change);
                  }
                })
            .changes;
  }

  private <O> Changelog<O> only(Class<O> type, Mapping<T, Boolean> test) {
    return flatMap(
        type,
        (row, out) -> {
          if (test.apply(row)) {
            out.accept(type.cast(row));
          }
        });
  }

  private KeyedStream<Change<T>, Long> keyed(Key.Of<T> key) {
    return chain(
            codec,
            (change, out) -> {
              if (!change.isSeal()) {
                out.collect(change.with(change.weight(), key.apply(change.row()).hash()));
              }
            })
        .changes
        .keyBy(Change::key, Types.LONG);
  }

  private <O> Changelog<O> chain(Codec<O> results, FlatMapFunction<Change<T>, Change<O>> step) {
    return new Changelog<>(
        changes
            .flatMap(step, ChangeType.of(results))
            .name(results.type().getSimpleName())
            .setParallelism(changes.getParallelism()),
        results,
        mode);
  }

  private <O> Changelog<O> named(
      String name, SingleOutputStreamOperator<Change<O>> step, Codec<O> results) {
    return new Changelog<>(step.name(name).uid(name), results, mode);
  }

  private String name() {
    return type().getSimpleName();
  }

  /** One row to one value. */
  public interface Mapping<T, O> extends Function<T, O>, Serializable {}

  /** One row to any number of rows. */
  public interface Expansion<T, O> extends BiConsumer<T, Consumer<O>>, Serializable {}

  /** Two rows as one. */
  public interface Sum<T> extends BinaryOperator<T>, Serializable {}
}
