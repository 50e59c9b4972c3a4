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
import org.jspecify.annotations.Nullable;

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
  private static final Codec<Parcel> PARCELS = Codec.of(Parcel.class);

  /** A union is put off until a shuffle or a sink, since Flink cannot chain a step across one. */
  private final List<DataStream<Change<T>>> branches;

  private final Codec<T> codec;
  private final Mode mode;

  /** How these rows can be made again, if they come straight from a bounded grouping step. */
  private @Nullable Recipe<?, T> recipe;

  private Changelog(List<DataStream<Change<T>>> branches, Codec<T> codec, Mode mode) {
    this.branches = branches;
    this.codec = codec;
    this.mode = mode;
  }

  public static <T> Changelog<T> of(DataStream<Change<T>> changes, Class<T> type, Mode mode) {
    Codec<T> codec = Codec.of(type);
    Changelog<T> rows = new Changelog<>(List.of(changes), codec, mode);
    return mode.isBounded() ? rows.operate("batch", codec, () -> new Batcher<>(codec)) : rows;
  }

  public Class<T> type() {
    return codec.type();
  }

  public <O> Changelog<O> flatMap(Class<O> type, Expansion<T, O> expansion) {
    Codec<O> results = Codec.of(type);
    return chain(results, new Expand<>(mode, results, expansion));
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
    return presum(slot, sum, Presum.MOST_SLOTS);
  }

  /** The same, where most slots have a row or two, and only the busy ones are worth adding up. */
  public Changelog<T> presumBusy(Mapping<T, ?> slot, Sum<T> sum) {
    return presum(slot, sum, Presum.CACHED_SLOTS);
  }

  /**
   * The same, ahead of a {@link #gather}: on bounded input a shuffle of its own adds up all rows of
   * a slot, so that the one task gets each slot once.
   *
   * @param spread equal for all rows of a slot
   */
  public Changelog<T> presumAll(String name, Key.Of<T> spread, Mapping<T, ?> slot, Sum<T> sum) {
    return mode.isBounded()
        ? presumBusy(slot, sum).regroup(name, spread, type(), Presum.rule(slot, sum))
        : this;
  }

  private Changelog<T> presum(Mapping<T, ?> slot, Sum<T> sum, int mostSlots) {
    return mode.isBounded()
        ? operate("presum", codec, () -> new Presum<>(codec, slot, sum, mostSlots))
        : this;
  }

  /** Applies a rule to each group of rows with equal keys. A group must fit in memory. */
  public <O> Changelog<O> regroup(String name, Key.Of<T> key, Class<O> type, Rule<T, O> rule) {
    Codec<O> results = Codec.of(type);
    if (!mode.isBounded()) {
      return shuffle(
          name,
          keyed(key),
          codec,
          results,
          (rows, out) -> ByKey.groups(rows, key).forEach(group -> rule.apply(group, out)));
    }
    Codec<T> members = codec;
    KeyedStream<Change<Parcel>, Long> parcels = packed(key);
    Changelog<O> derived =
        shuffle(
            name,
            parcels,
            PARCELS,
            results,
            (bucket, out) -> Parcel.unpack(bucket, members, key, group -> rule.apply(group, out)));
    derived.recipe = new Recipe<>(parcels, members, key, rule);
    return derived;
  }

  /** The same, for a rule that consults lookups. */
  public <O> Changelog<O> regroup(
      String name, Key.Of<T> key, Lookup lookup, Class<O> type, Rule.WithLookups<T, O> rule) {
    return mode.isBounded()
        ? unpack(name, packed(key), codec, key, lookup, Codec.of(type), rule)
        : shuffle(name, keyed(key), codec, lookup, Codec.of(type), new ByKey<>(key, rule));
  }

  /**
   * Derives rows from each row alone, with lookups that may themselves derive from these rows.
   *
   * <p>The rows must then wait for the lookups. Where a bounded grouping step made them, its input
   * is read a second time and they are made again, which costs less than shuffling them.
   *
   * @param spread any key that spreads the rows evenly
   */
  public <O> Changelog<O> consult(
      String name, Key.Of<T> spread, Lookup lookup, Class<O> type, Consultation<T, O> step) {
    return recipe != null
        ? remake(name, recipe, lookup, Codec.of(type), step)
        : regroup(
            name,
            spread,
            lookup,
            type,
            (rows, lookups, out) -> rows.forEach(row -> step.apply(row, lookups, out)));
  }

  /** Applies a rule to all rows as one group, in one task. For rows that are already few. */
  public <O> Changelog<O> gather(String name, Class<O> type, Rule<T, O> rule) {
    Changelog<O> gathered = regroup(name, row -> new Key(0), type, rule);
    gathered.merged().getTransformation().setParallelism(1);
    return gathered;
  }

  /** These rows as a lookup. They must come from a grouping step, with no union in between. */
  public Lookup asLookup(Key.Of<T> key) {
    return Lookup.of(mode.isBounded() ? changes() : merged(), type(), key);
  }

  /** The rows joining and leaving, for a sink. */
  public DataStream<Change<T>> changes() {
    Codec<T> rows = codec;
    return (mode.isBounded()
            ? chain(
                rows,
                (change, out) -> change.rows().forEach(row -> out.collect(Change.of(rows, row, 1))))
            : rowsOnly(change -> change))
        .merged();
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

  private KeyedStream<Change<Parcel>, Long> packed(Key.Of<T> key) {
    return operate("pack", PARCELS, () -> new Packer<>(codec, key)).keyed(Parcel::key);
  }

  private <I, O> Changelog<O> remake(
      String name, Recipe<I, T> from, Lookup lookup, Codec<O> results, Consultation<T, O> step) {
    Rule<I, T> rule = from.rule;
    return unpack(
        name,
        from.parcels,
        from.members,
        from.key,
        lookup,
        results,
        (group, lookups, out) -> rule.apply(group, row -> step.apply(row, lookups, out)));
  }

  private <I, O> Changelog<O> unpack(
      String name,
      KeyedStream<Change<Parcel>, Long> parcels,
      Codec<I> members,
      Key.Of<I> key,
      Lookup lookup,
      Codec<O> results,
      Rule.WithLookups<I, O> rule) {
    return shuffle(
        name,
        parcels,
        PARCELS,
        lookup,
        results,
        (bucket, lookups, out) ->
            Parcel.unpack(bucket, members, key, group -> rule.apply(group, lookups, out)));
  }

  private <I, O> Changelog<O> shuffle(
      String name,
      KeyedStream<Change<I>, Long> rows,
      Codec<I> members,
      Codec<O> results,
      Rule<I, O> rule) {
    return named(
        name,
        rows.process(new Regroup<>(mode, members, results, rule), ChangeType.of(results)),
        results);
  }

  private <I, O> Changelog<O> shuffle(
      String name,
      KeyedStream<Change<I>, Long> rows,
      Codec<I> members,
      Lookup lookup,
      Codec<O> results,
      Rule.WithLookups<I, O> rule) {
    return named(
        name,
        rows.connect(lookup.entries().broadcast(RegroupWithLookups.entries()))
            .process(
                new RegroupWithLookups<>(mode, members, results, rule), ChangeType.of(results)),
        results);
  }

  private KeyedStream<Change<T>, Long> keyed(Key.Of<T> key) {
    return rowsOnly(change -> change.with(change.weight(), key.apply(change.row()).hash()))
        .merged()
        .keyBy(Change::key, Types.LONG);
  }

  private Changelog<T> rowsOnly(Mapping<Change<T>, Change<T>> mapping) {
    return chain(
        codec,
        (change, out) -> {
          if (!change.isEndOfGroup()) {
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

  /** One row, with lookups, to any number of rows. */
  public interface Consultation<T, O> extends Serializable {
    void apply(T row, Lookups lookups, Consumer<O> out);
  }

  private record Recipe<I, T>(
      KeyedStream<Change<Parcel>, Long> parcels,
      Codec<I> members,
      Key.Of<I> key,
      Rule<I, T> rule) {}

  /** Two rows as one. */
  public interface Sum<T> extends BinaryOperator<T>, Serializable {}
}
