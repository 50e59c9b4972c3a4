package dev.rotable.ingest.flow;

import com.google.common.collect.HashMultimap;
import com.google.common.collect.SetMultimap;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.flink.api.common.functions.OpenContext;
import org.apache.flink.api.common.state.BroadcastState;
import org.apache.flink.api.common.state.ListState;
import org.apache.flink.api.common.state.ListStateDescriptor;
import org.apache.flink.api.common.state.MapStateDescriptor;
import org.apache.flink.api.common.state.ReadOnlyBroadcastState;
import org.apache.flink.api.common.typeinfo.Types;
import org.apache.flink.streaming.api.functions.co.KeyedBroadcastProcessFunction;
import org.apache.flink.util.Collector;

/**
 * Keeps the result of a {@link Rule.WithLookups} current for every group. Each group remembers what
 * it looked up, found or not, and is evaluated again when one of those entries changes.
 */
@SuppressWarnings("NullAway.Init") // Flink calls open first.
final class RegroupWithLookups<I, O>
    extends KeyedBroadcastProcessFunction<Long, Change<I>, Change<Lookup.Entry>, Change<O>> {
  private static final long serialVersionUID = 1L;

  /** Unpacked, an entry takes several times the memory, and most are asked for only once. */
  private static final int MOST_ANSWERS = 100_000;

  private final MapStateDescriptor<String, Change<Lookup.Entry>> entries = entries();
  private final ListStateDescriptor<Long> consultedSlots =
      new ListStateDescriptor<>("consulted", Types.LONG);
  private final Mode mode;
  private final Codec<I> members;
  private final Codec<O> results;
  private final Rule.WithLookups<I, O> rule;

  private transient Groups<I, O> groups;
  private transient ListState<Long> consulted;

  /** What this task has looked up so far, found or not, by the hash of its slot too. */
  private transient Map<Question, Optional<?>> answers;

  private transient SetMultimap<Long, Question> questions;

  /** Needs no checkpoint: the end of a group's changes follows them before any barrier can. */
  private transient Set<Long> changedSlots;

  RegroupWithLookups(Mode mode, Codec<I> members, Codec<O> results, Rule.WithLookups<I, O> rule) {
    this.mode = mode;
    this.members = members;
    this.results = results;
    this.rule = rule;
  }

  static MapStateDescriptor<String, Change<Lookup.Entry>> entries() {
    return new MapStateDescriptor<>("lookups", Types.STRING, ChangeType.of(Lookup.ENTRY));
  }

  @Override
  public void open(OpenContext context) {
    groups = new Groups<>(getRuntimeContext(), mode, members, results);
    consulted = getRuntimeContext().getListState(consultedSlots);
    answers = new HashMap<>();
    questions = HashMultimap.create();
    changedSlots = new HashSet<>();
  }

  @Override
  public void processElement(Change<I> change, ReadOnlyContext context, Collector<Change<O>> out)
      throws Exception {
    groups.add(change, context.timerService());
  }

  @Override
  public void onTimer(long time, OnTimerContext context, Collector<Change<O>> out)
      throws Exception {
    evaluate(context.getBroadcastState(entries), out);
  }

  @Override
  public void processBroadcastElement(
      Change<Lookup.Entry> change, Context context, Collector<Change<O>> out) throws Exception {
    BroadcastState<String, Change<Lookup.Entry>> table = context.getBroadcastState(entries);
    if (!change.isEndOfGroup()) {
      String slot = change.row().slot();
      if (change.weight() > 0) {
        table.put(slot, change);
      } else {
        table.remove(slot);
      }
      if (!mode.isBounded()) {
        questions.removeAll(hash(slot)).forEach(answers::remove);
        changedSlots.add(hash(slot));
      }
    } else if (!changedSlots.isEmpty()) {
      context.applyToKeyedState(
          consultedSlots,
          (key, slots) -> {
            if (Groups.listOf(slots).stream().anyMatch(changedSlots::contains)) {
              evaluate(table, out);
            }
          });
      changedSlots.clear();
    }
  }

  private void evaluate(
      ReadOnlyBroadcastState<String, Change<Lookup.Entry>> table, Collector<Change<O>> out)
      throws Exception {
    if (answers.size() > MOST_ANSWERS) {
      answers.clear();
      questions.clear();
    }
    List<Long> slots = new ArrayList<>();
    Lookups lookups =
        new Lookups() {
          @Override
          public <V> Optional<V> find(Class<V> type, Key key) {
            Question question = new Question(type, key);
            if (!mode.isBounded()) {
              long slot = hash(Lookup.slot(type, key));
              slots.add(slot);
              questions.put(slot, question);
            }
            return answers
                .computeIfAbsent(question, unused -> unpack(table, type, key))
                .map(type::cast);
          }
        };
    groups.evaluate(
        (group, result) -> rule.apply(group, lookups, result),
        group -> rule.isSpent(group, lookups),
        out);
    if (!mode.isBounded()) {
      consulted.update(groups.isEmpty() ? List.of() : slots.stream().distinct().toList());
    }
  }

  /** A collision only has a group evaluated once too often. */
  private static long hash(String slot) {
    return slot.hashCode();
  }

  private static Optional<?> unpack(
      ReadOnlyBroadcastState<String, Change<Lookup.Entry>> table, Class<?> type, Key key) {
    try {
      return Optional.ofNullable(table.get(Lookup.slot(type, key)))
          .map(entry -> Codec.of(type).decode(entry.row().row()));
    } catch (Exception e) {
      throw new IllegalStateException("Cannot read the lookup of " + type.getSimpleName(), e);
    }
  }

  private record Question(Class<?> type, Key key) {}
}
