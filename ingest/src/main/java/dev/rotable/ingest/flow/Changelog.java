package dev.rotable.ingest.flow;

import java.io.Serializable;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.flink.api.common.functions.FlatMapFunction;
import org.apache.flink.api.common.typeinfo.Types;
import org.apache.flink.streaming.api.datastream.DataStream;
import org.apache.flink.streaming.api.datastream.KeyedStream;
import org.apache.flink.streaming.api.datastream.SingleOutputStreamOperator;
import org.apache.flink.streaming.api.operators.OneInputStreamOperator;
import org.apache.flink.streaming.api.operators.StreamFlatMap;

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
  /** A union is put off until a shuffle or a sink, since Flink cannot chain a step across one. */
  private final List<DataStream<Change<T>>> branches;

  private final Codec<T> codec;
  private final Mode mode;

  private Changelog(List<DataStream<Change<T>>> branches, Codec<T> codec, Mode mode) {
    this.branches = branches;
    this.codec = codec;
    this.mode = mode;
  }

  public static <T> Changelog<T> of(DataStream<Change<T>> changes, Class<T> type, Mode mode) {
    return new Changelog<>(List.of(changes), Codec.of(type), mode);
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
    return new Changelog<>(
        Stream.concat(branches.stream(), other.branches.stream()).toList(), codec, mode);
  }

  /**
   * Adds up rows with equal slots where that is cheap, to spare the shuffle that follows. Any rows
   * may be left apart, so the rule downstream must add them too, and the sum must be exact.
   */
  public Changelog<T> presum(Mapping<T, ?> slot, Sum<T> sum) {
    return mode.isBounded() ? operate("presum", codec, () -> new Presum<>(codec, slot, sum)) : this;
  }

  /** Applies a rule to each group of rows with equal keys. A group must fit in memory. */
  public <O> Changelog<O> regroup(String name, Key.Of<T> key, Class<O> type, Rule<T, O> rule) {
    Codec<T> members = codec;
    return mode.isBounded()
        ? packed(key)
            .shuffle(
                name,
                Parcel::key,
                Codec.of(type),
                (bucket, out) -> Parcel.unpack(bucket, members, group -> rule.apply(group, out)))
        : shuffle(name, key, Codec.of(type), rule);
  }

  /** The same, for a rule that consults lookups. */
  public <O> Changelog<O> regroup(
      String name, Key.Of<T> key, Lookup lookup, Class<O> type, Rule.WithLookups<T, O> rule) {
    Codec<T> members = codec;
    return mode.isBounded()
        ? packed(key)
            .shuffle(
                name,
                Parcel::key,
                lookup,
                Codec.of(type),
                (bucket, lookups, out) ->
                    Parcel.unpack(bucket, members, group -> rule.apply(group, lookups, out)))
        : shuffle(name, key, lookup, Codec.of(type), rule);
  }

  /** Applies a rule to all rows as one group, in one task. For rows that are already few. */
  public <O> Changelog<O> gather(String name, Class<O> type, Rule<T, O> rule) {
    Changelog<O> gathered = regroup(name, row -> new Key(0), type, rule);
    gathered.merged().getTransformation().setParallelism(1);
    return gathered;
  }

  /** These rows as a lookup. They must come from a grouping step, with no union in between. */
  public Lookup asLookup(Key.Of<T> key) {
    return Lookup.of(merged(), type(), key);
  }

  /** The rows joining and leaving, for a sink. */
  public DataStream<Change<T>> changes() {
    return mode.isBounded() ? merged() : unsealed(change -> change).merged();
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

  private Changelog<Parcel> packed(Key.Of<T> key) {
    return operate("pack", Codec.of(Parcel.class), () -> new Packer<>(codec, key));
  }

  private <O> Changelog<O> shuffle(String name, Key.Of<T> key, Codec<O> results, Rule<T, O> rule) {
    return named(
        name,
        keyed(key).process(new Regroup<>(mode, codec, results, rule), ChangeType.of(results)),
        results);
  }

  private <O> Changelog<O> shuffle(
      String name, Key.Of<T> key, Lookup lookup, Codec<O> results, Rule.WithLookups<T, O> rule) {
    return named(
        name,
        keyed(key)
            .connect(lookup.entries().broadcast(RegroupWithLookups.entries()))
            .process(new RegroupWithLookups<>(mode, codec, results, rule), ChangeType.of(results)),
        results);
  }

  private KeyedStream<Change<T>, Long> keyed(Key.Of<T> key) {
    return unsealed(change -> change.with(change.weight(), key.apply(change.row()).hash()))
        .merged()
        .keyBy(Change::key, Types.LONG);
  }

  private Changelog<T> unsealed(Mapping<Change<T>, Change<T>> mapping) {
    return chain(
        codec,
        (change, out) -> {
          if (!change.isSeal()) {
            out.collect(mapping.apply(change));
          }
        });
  }

  private <O> Changelog<O> chain(Codec<O> results, FlatMapFunction<Change<T>, Change<O>> step) {
    return operate("to", results, () -> new StreamFlatMap<>(step));
  }

  /** Adds a step to each branch, in the task that the branch runs in. */
  private <O> Changelog<O> operate(
      String verb, Codec<O> results, Supplier<OneInputStreamOperator<Change<T>, Change<O>>> step) {
    String name = verb + " " + results.type().getSimpleName();
    return new Changelog<>(
        branches.stream()
            .<DataStream<Change<O>>>map(
                branch ->
                    branch
                        .transform(name, ChangeType.of(results), step.get())
                        .setParallelism(branch.getParallelism()))
            .toList(),
        results,
        mode);
  }

  private <O> Changelog<O> named(
      String name, SingleOutputStreamOperator<Change<O>> step, Codec<O> results) {
    return new Changelog<>(List.of(step.name(name).uid(name)), results, mode);
  }

  @SuppressWarnings("unchecked") // Flink takes the other streams as varargs.
  private DataStream<Change<T>> merged() {
    return branches.stream().reduce(DataStream::union).orElseThrow();
  }

  /** One row to one value. */
  public interface Mapping<T, O> extends Function<T, O>, Serializable {}

  /** One row to any number of rows. */
  public interface Expansion<T, O> extends BiConsumer<T, Consumer<O>>, Serializable {}

  /** Two rows as one. */
  public interface Sum<T> extends BinaryOperator<T>, Serializable {}
}
