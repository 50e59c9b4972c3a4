package dev.rotable.models.lateral;

import dev.rotable.models.experiment.Estimate;
import dev.rotable.models.experiment.Intervals;
import dev.rotable.models.experiment.Plan;
import dev.rotable.models.experiment.Sample;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Gathers the logs of one policy's replications into its {@link Readiness}. */
final class Tally {
  private final Network network;
  private final Sample nmcs = new Sample();
  private final Sample sorties = new Sample();
  private final Sample[] nmcsByBase;
  private final Sample[] nmcsByDay;
  private final Sample[][] nmcsByBaseAndDay;
  private final Sample[] nmcsByPart;
  private final double[] groundHoursByBase;
  private final long[] sortiesByDay;
  private final long[] landingsByBase;
  private final long[] failuresByBase;
  private final long[] borrowedByBase;
  private final long[] lentByBase;
  private final long[] failuresByPart;
  private final long[] stockoutsByPart;
  private long multipleFailures;
  private long cannibalizations;
  private long breakages;
  private long condemnations;

  Tally(Network network) {
    this.network = network;
    int bases = network.bases().size();
    int parts = network.parts().size();
    int days = network.days();
    nmcsByBase = Sample.array(bases);
    nmcsByDay = Sample.array(days);
    nmcsByBaseAndDay =
        Stream.generate(() -> Sample.array(days)).limit(bases).toArray(Sample[][]::new);
    nmcsByPart = Sample.array(parts);
    groundHoursByBase = new double[bases];
    sortiesByDay = new long[days];
    landingsByBase = new long[bases];
    failuresByBase = new long[bases];
    borrowedByBase = new long[bases];
    lentByBase = new long[bases];
    failuresByPart = new long[parts];
    stockoutsByPart = new long[parts];
  }

  Sample nmcs() {
    return nmcs;
  }

  void add(Log log) {
    double horizon = network.horizonHours();
    nmcs.add(log.hoursDown / horizon);
    sorties.add(Arrays.stream(log.sortiesByDay).sum());
    double[] hoursByDay = new double[nmcsByDay.length];
    for (int base = 0; base < nmcsByBase.length; base++) {
      double atBase = 0;
      for (int day = 0; day < hoursByDay.length; day++) {
        double hours = log.hoursDownByBaseAndDay[base][day];
        nmcsByBaseAndDay[base][day].add(hours / network.hoursOfDay(day));
        hoursByDay[day] += hours;
        atBase += hours;
      }
      nmcsByBase[base].add(atBase / horizon);
      groundHoursByBase[base] += log.groundHoursByBase[base];
    }
    for (int day = 0; day < hoursByDay.length; day++) {
      nmcsByDay[day].add(hoursByDay[day] / network.hoursOfDay(day));
    }
    for (int part = 0; part < nmcsByPart.length; part++) {
      nmcsByPart[part].add(log.hoursDownByPart[part] / horizon);
      condemnations += log.condemnedByPart[part];
    }
    add(sortiesByDay, log.sortiesByDay);
    add(landingsByBase, log.landingsByBase);
    add(failuresByBase, log.failuresByBase);
    add(borrowedByBase, log.borrowedByBase);
    add(lentByBase, log.lentByBase);
    add(failuresByPart, log.failuresByPart);
    add(stockoutsByPart, log.stockoutsByPart);
    multipleFailures += log.multipleFailures;
    cannibalizations += log.cannibalizations;
    breakages += log.breakages;
  }

  Readiness readiness(Plan.Completed completed, List<Readiness.Benefit> benefits) {
    Intervals intervals = completed.intervals();
    Estimate down = aircraft(intervals, nmcs);
    return new Readiness(
        completed,
        down,
        nmcs.standardDeviation(),
        capableRate(down),
        intervals.of(sorties).within(0, network.sortiesScheduled()),
        new Readiness.Counts(
            mean(Arrays.stream(failuresByBase).sum()),
            mean(multipleFailures),
            mean(Arrays.stream(lentByBase).sum()),
            mean(cannibalizations),
            mean(breakages),
            mean(condemnations)),
        benefits,
        IntStream.range(0, nmcsByBase.length).mapToObj(base -> base(base, intervals)).toList(),
        IntStream.range(0, nmcsByDay.length).mapToObj(day -> day(day, intervals)).toList(),
        IntStream.range(0, nmcsByPart.length)
            .mapToObj(part -> part(part, intervals))
            .sorted(Comparator.comparingDouble(part -> -part.aircraftNmcs().mean()))
            .toList());
  }

  private Readiness.AtBase base(int base, Intervals intervals) {
    double hoursDown = nmcsByBase[base].mean() * network.horizonHours() * nmcs.size();
    return new Readiness.AtBase(
        network.bases().get(base),
        aircraft(intervals, nmcsByBase[base]),
        Math.max(0, 1 - hoursDown / groundHoursByBase[base]),
        mean(landingsByBase[base]),
        mean(failuresByBase[base]),
        mean(borrowedByBase[base]),
        mean(lentByBase[base]),
        Arrays.stream(nmcsByBaseAndDay[base]).map(day -> aircraft(intervals, day)).toList());
  }

  private Readiness.OnDay day(int day, Intervals intervals) {
    Estimate down = aircraft(intervals, nmcsByDay[day]);
    return new Readiness.OnDay(day + 1, down, capableRate(down), mean(sortiesByDay[day]));
  }

  private Readiness.ByPart part(int part, Intervals intervals) {
    return new Readiness.ByPart(
        network.parts().get(part),
        aircraft(intervals, nmcsByPart[part]),
        mean(failuresByPart[part]),
        mean(stockoutsByPart[part]));
  }

  private Estimate aircraft(Intervals intervals, Sample sample) {
    return intervals.of(sample).within(0, network.aircraft().size());
  }

  private Estimate capableRate(Estimate down) {
    return down.linear(1, -1.0 / network.aircraft().size());
  }

  private double mean(long total) {
    return (double) total / nmcs.size();
  }

  private static void add(long[] totals, int[] counts) {
    for (int i = 0; i < totals.length; i++) {
      totals[i] += counts[i];
    }
  }
}
