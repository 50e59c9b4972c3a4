package dev.rotable.ingest.flow;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.flink.api.common.typeinfo.Types;
import org.apache.flink.streaming.api.operators.KeyedProcessOperator;
import org.apache.flink.streaming.api.operators.co.CoBroadcastWithKeyedOperator;
import org.apache.flink.streaming.util.AbstractStreamOperatorTestHarness;
import org.apache.flink.streaming.util.KeyedOneInputStreamOperatorTestHarness;
import org.apache.flink.streaming.util.KeyedTwoInputStreamOperatorTestHarness;
import org.junit.jupiter.api.Test;

class RegroupTest {
  record Count(int value) {}

  private static final Codec<Count> CODEC = Codec.of(Count.class);
  private static final Mode TICKING = Mode.continuous(Duration.ofMillis(1));

  private static KeyedOneInputStreamOperatorTestHarness<Long, Change<Count>, Change<Count>>
      summing() throws Exception {
    Rule<Count, Count> sum =
        (group, out) -> out.accept(new Count(group.stream().mapToInt(Count::value).sum()));
    var harness =
        new KeyedOneInputStreamOperatorTestHarness<>(
            new KeyedProcessOperator<>(new Regroup<>(TICKING, CODEC, CODEC, sum)),
            Change::key,
            Types.LONG);
    harness.setup(new ChangeSerializer<>(CODEC));
    return harness;
  }

  private static Change<Count> change(int value, int weight) {
    return Change.of(CODEC, new Count(value), weight);
  }

  private static void tick(AbstractStreamOperatorTestHarness<?> harness) throws Exception {
    harness.setProcessingTime(harness.getProcessingTime() + 60_000);
  }

  private static List<String> sent(AbstractStreamOperatorTestHarness<Change<Count>> harness) {
    return harness.extractOutputValues().stream()
        .filter(change -> !change.isEndOfGroup())
        .map(change -> (change.weight() > 0 ? "+" : "-") + change.row().value())
        .toList();
  }

  @Test
  void lateRowWithdrawsTheOldResultEvenAfterARestore() throws Exception {
    try (var before = summing();
        var after = summing()) {
      before.open();
      before.processElement(change(2, 1), 0);
      tick(before);
      after.initializeState(before.snapshot(1, 0));
      after.open();
      after.processElement(change(3, 1), 0);
      tick(after);
      assertThat(sent(before)).containsExactly("+2");
      assertThat(sent(after)).containsExactly("-2", "+5");
    }
  }

  @Property(seed = "1", tries = 30)
  void rowsAndTheirWithdrawalsInAnyOrderLeaveNothing(@ForAll long seed) throws Exception {
    Random random = new Random(seed);
    List<Change<Count>> changes = new ArrayList<>();
    random
        .ints(8, 1, 5)
        .forEach(value -> changes.addAll(List.of(change(value, 1), change(value, -1))));
    Collections.shuffle(changes, random);
    try (var harness = summing()) {
      harness.open();
      for (Change<Count> change : changes) {
        harness.processElement(change, 0);
        tick(harness);
      }
      assertThat(Change.net(new ArrayList<>(harness.extractOutputValues()))).isEmpty();
      assertThat(harness.numKeyedStateEntries()).isZero();
    }
  }

  @Test
  void groupIsEvaluatedAgainWhenWhatItLookedUpArrives() throws Exception {
    Rule.WithLookups<Count, Count> scale =
        (group, lookups, out) ->
            out.accept(
                new Count(
                    group.get(0).value()
                        * lookups.find(Count.class, Key.of()).map(Count::value).orElse(1)));
    var operator =
        new CoBroadcastWithKeyedOperator<>(
            new RegroupWithLookups<>(TICKING, CODEC, CODEC, scale),
            List.of(RegroupWithLookups.entries()));
    try (var harness =
        new KeyedTwoInputStreamOperatorTestHarness<>(operator, Change::key, null, Types.LONG)) {
      harness.setup(new ChangeSerializer<>(CODEC));
      harness.open();
      harness.processElement1(change(2, 1), 0);
      tick(harness);
      var entry =
          Change.of(
              Lookup.ENTRY,
              new Lookup.Entry(Lookup.slot(Count.class, Key.of()), CODEC.encode(new Count(10))),
              1);
      harness.processElement2(entry, 0);
      harness.processElement2(Change.endOfGroup(Lookup.ENTRY), 0);
      harness.processElement1(change(2, -1), 0);
      tick(harness);
      assertThat(sent(harness)).containsExactly("+2", "-2", "+20", "-20");
      assertThat(harness.numKeyedStateEntries()).isZero();
    }
  }
}
