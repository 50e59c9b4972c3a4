package dev.rotable.studies.internal.causes;

import dev.rotable.models.internal.life.Life;
import dev.rotable.sql.Row;
import java.util.ArrayList;
import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Sorts a part's stays on wing by aircraft type and bad actor, and cuts them at the turns of equal
 * periods.
 */
final class Groups {
  /** Enough to follow a step or a drift, while each period still holds units of many ages. */
  static final int PERIODS = 8;

  /** The period of the stays that lack a date. */
  private static final int UNDATED = -1;

  private record Group(Optional<String> aircraftType, String badActor, int period) {}

  private final Map<Group, List<Life>> groups = new LinkedHashMap<>();
  private final int periods;
  private final double start;
  private final double length;

  private Groups(List<Row> stays, int periods) {
    this.periods = periods;
    DoubleSummaryStatistics times =
        stays.stream()
            .flatMap(
                stay -> Stream.of(stay.optionalNumber("started"), stay.optionalNumber("ended")))
            .flatMapToDouble(time -> time.stream())
            .summaryStatistics();
    start = times.getMin();
    length = (times.getMax() - start + 1) / periods;
  }

  static Collection<List<Life>> of(List<Row> stays, int periods) {
    Groups sorted = new Groups(stays, periods);
    stays.forEach(sorted::add);
    return sorted.groups.values();
  }

  /** A unit is taken to have aged evenly between its dates. */
  private void add(Row stay) {
    Life life = Read.life(stay);
    if (periods == 1 || stay.value("started") == null || stay.value("ended") == null) {
      add(stay, UNDATED, life);
      return;
    }
    double from = stay.number("started");
    double to = stay.number("ended");
    double entry = life.entryHours();
    for (int period = period(from);
        period < period(to) && life.end() != Life.End.FAILED_BY;
        period++) {
      double age = life.hours() * (start + (period + 1) * length - from) / (to - from);
      if (age > entry && age < life.hours()) {
        add(stay, period, new Life(entry, age, Life.End.SUSPENDED, life.units()));
        entry = age;
      }
    }
    add(stay, period(to), new Life(entry, life.hours(), life.end(), life.units()));
  }

  private void add(Row stay, int period, Life life) {
    groups
        .computeIfAbsent(
            new Group(stay.optionalText("aircraft_type"), stay.text("bad_actor"), period),
            unused -> new ArrayList<>())
        .add(life);
  }

  private int period(double time) {
    return (int) ((time - start) / length);
  }
}
