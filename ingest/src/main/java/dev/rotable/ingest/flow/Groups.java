package dev.rotable.ingest.flow;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import org.apache.flink.api.common.functions.RuntimeContext;
import org.apache.flink.api.common.state.ListState;
import org.apache.flink.api.common.state.ListStateDescriptor;
import org.apache.flink.streaming.api.TimerService;
import org.apache.flink.util.Collector;

/**
 * The keyed state behind a rule: each group's rows, and what was last derived from them.
 *
 * <p>On bounded input Flink delivers one group after another, so each is evaluated once and
 * forgotten. On unbounded input a changed group is evaluated at the next tick, and only the
 * difference from its last result is sent on. Nothing waits for a watermark, so nothing is late.
 */
final class Groups<I, O> {
  /** Ticks are at least this many times as long as a slow rule took, so it cannot hog its task. */
  private static final int REST_FACTOR = 2;

  private final Mode mode;
  private final Codec<O> resultCodec;
  private final ListState<Change<I>> members;
  private final ListState<Change<O>> results;
  private long lastRuleMillis;

  Groups(RuntimeContext context, Mode mode, Codec<I> memberCodec, Codec<O> resultCodec) {
    this.mode = mode;
    this.resultCodec = resultCodec;
    members =
        context.getListState(new ListStateDescriptor<>("members", ChangeType.of(memberCodec)));
    results =
        context.getListState(new ListStateDescriptor<>("results", ChangeType.of(resultCodec)));
  }

  void add(Change<I> change, TimerService timers) throws Exception {
    members.add(change);
    if (mode.isBounded()) {
      timers.registerEventTimeTimer(Long.MAX_VALUE);
    } else {
      long tick = Math.max(mode.tickMillis(), REST_FACTOR * lastRuleMillis);
      timers.registerProcessingTimeTimer((timers.currentProcessingTime() / tick + 1) * tick);
    }
  }

  /** Applies the rule to the current key's group. */
  void evaluate(Rule<I, O> rule, Predicate<List<I>> isSpent, Collector<Change<O>> out)
      throws Exception {
    List<Change<I>> group = Change.net(listOf(members));
    List<I> rows = new ArrayList<>(group.size());
    for (Change<I> member : group) {
      // A withdrawal can overtake the row it withdraws; it waits in the state until that arrives.
      I row = member.row();
      for (int copy = 0; copy < member.weight(); copy++) {
        rows.add(row);
      }
    }
    if (mode.isBounded()) {
      members.clear();
      Batch<O> batch = new Batch<>(resultCodec, out);
      rule.apply(rows, batch);
      batch.send();
      return;
    }
    long start = System.nanoTime();
    boolean spent = !rows.isEmpty() && isSpent.test(rows);
    members.update(spent ? List.of() : group);
    List<Change<O>> current = new ArrayList<>();
    if (!spent && !rows.isEmpty()) {
      rule.apply(
          rows, row -> current.add(Change.packed(resultCodec, resultCodec.encode(row), 1, 0)));
    }
    lastRuleMillis = TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start);
    sendDifference(current, out);
  }

  boolean isEmpty() throws Exception {
    return listOf(members).isEmpty();
  }

  private void sendDifference(List<Change<O>> current, Collector<Change<O>> out) throws Exception {
    List<Change<O>> both = new ArrayList<>(current);
    listOf(results).forEach(old -> both.add(old.with(-old.weight(), 0)));
    List<Change<O>> difference = Change.net(both);
    if (!difference.isEmpty()) {
      results.update(current);
      difference.stream().filter(change -> change.weight() < 0).forEach(out::collect);
      difference.stream().filter(change -> change.weight() > 0).forEach(out::collect);
      out.collect(Change.endOfGroup(resultCodec));
    }
  }

  static <T> List<T> listOf(ListState<T> state) throws Exception {
    List<T> items = new ArrayList<>();
    Iterable<T> stored = state.get();
    if (stored != null) {
      stored.forEach(items::add);
    }
    return items;
  }
}
