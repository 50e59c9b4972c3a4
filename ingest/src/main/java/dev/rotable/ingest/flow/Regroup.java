package dev.rotable.ingest.flow;

import org.apache.flink.api.common.functions.OpenContext;
import org.apache.flink.streaming.api.functions.KeyedProcessFunction;
import org.apache.flink.util.Collector;

/** Keeps the result of a {@link Rule} current for every group. */
final class Regroup<I, O> extends KeyedProcessFunction<Long, Change<I>, Change<O>> {
  private static final long serialVersionUID = 1L;

  private final Mode mode;
  private final Codec<I> members;
  private final Codec<O> results;
  private final Rule<I, O> rule;

  @SuppressWarnings("NullAway.Init") // Flink calls open first.
  private transient Groups<I, O> groups;

  Regroup(Mode mode, Codec<I> members, Codec<O> results, Rule<I, O> rule) {
    this.mode = mode;
    this.members = members;
    this.results = results;
    this.rule = rule;
  }

  @Override
  public void open(OpenContext context) {
    groups = new Groups<>(getRuntimeContext(), mode, members, results);
  }

  @Override
  public void processElement(Change<I> change, Context context, Collector<Change<O>> out)
      throws Exception {
    groups.add(change, context.timerService());
  }

  @Override
  public void onTimer(long time, OnTimerContext context, Collector<Change<O>> out)
      throws Exception {
    groups.evaluate(rule, never -> false, out);
  }
}
