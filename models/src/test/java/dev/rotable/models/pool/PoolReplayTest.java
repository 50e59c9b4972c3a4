package dev.rotable.models.pool;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rotable.models.pool.Removal.Fate;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class PoolReplayTest {
  private static final LocalDate START = LocalDate.of(2024, 1, 20);

  @Property(tries = 200, seed = "8")
  void replayAgreesWithAShelfKeptDayByDay(@ForAll long seed, @ForAll @IntRange(max = 8) int stock) {
    Random random = new Random(seed);
    List<Removal> removals = new ArrayList<>();
    for (int i = random.nextInt(40); i >= 0; i--) {
      Fate fate = List.of(Fate.REPAIRED, Fate.REPAIRED, Fate.BCM, Fate.OPEN).get(random.nextInt(4));
      Integer days = fate == Fate.OPEN ? null : random.nextInt(12);
      LocalDate day = START.plusDays(random.nextInt(110) - 15);
      removals.add(new Removal(day, 1 + random.nextInt(2), fate, days, null, null));
    }
    History history = new History(START, START.plusDays(79), 0, new Removals(removals).days(9));

    long shelf = stock;
    Shortage expected = Shortage.NONE;
    for (int day = -15; day < 80; day++) {
      long owedYesterday = Math.max(0, -shelf);
      for (Removal removal : removals) {
        shelf -= removal.removedOn().equals(START.plusDays(day)) ? removal.quantity() : 0;
        if (removal.fate() != Fate.OPEN) {
          int away = removal.turnaroundDays() + (removal.fate() == Fate.BCM ? 9 : 0);
          shelf += removal.removedOn().equals(START.plusDays(day - away)) ? removal.quantity() : 0;
        }
      }
      if (day >= 0 && shelf < 0) {
        expected = expected.plus(new Shortage(-shelf, 1, Math.max(0, -shelf - owedYesterday)));
      }
    }

    assertThat(history.replay(stock)).isEqualTo(expected);
    assertThat(
            history.replayByMonth(stock).stream()
                .map(History.Month::shortage)
                .reduce(Shortage::plus))
        .contains(expected);
    assertThat(expected.days() - history.replay(stock + 1).days()).isEqualTo(expected.daysShort());
    assertThat(history.replay((int) history.peak())).isEqualTo(Shortage.NONE);
  }

  @Test
  void unrecordedTurnaroundIsTheMeanOfTheOthers() {
    Removal unrecorded = new Removal(START, 1, Fate.UNRECORDED, null, null, null);
    Removals removals = new Removals(List.of(repaired(2), repaired(6), unrecorded));

    assertThat(new History(START, START.plusDays(30), 0, removals.days(30)).replay(0).days())
        .isEqualTo(2 + 6 + 4);
    assertThat(removals.estimatedUnits()).isOne();
  }

  @Test
  void limitOnAPhaseSavesOnlyWhatExceedsIt() {
    Removals removals =
        new Removals(
            List.of(
                new Removal(START, 1, Fate.REPAIRED, 9, 4.0, null),
                new Removal(START, 2, Fate.REPAIRED, 2, 0.5, null)));

    assertThat(removals.daysSavedByLimiting(Removals.Phase.PROCESSING, 1)).hasValue(3.0 / 3);
    assertThat(removals.daysSavedByLimiting(Removals.Phase.AWAITING_PARTS, 1)).isEmpty();
  }

  private static Removal repaired(int turnaroundDays) {
    return new Removal(START, 1, Removal.Fate.REPAIRED, turnaroundDays, null, null);
  }
}
