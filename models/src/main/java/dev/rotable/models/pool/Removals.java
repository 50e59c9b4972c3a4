package dev.rotable.models.pool;

import dev.rotable.models.Require;
import dev.rotable.models.pool.Removal.Fate;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The removals of one part at one site, and what they say about its repair. */
public record Removals(List<Removal> all) {

  public Removals {
    all = List.copyOf(all);
  }

  public Removals between(LocalDate first, LocalDate last) {
    return new Removals(
        all.stream()
            .filter(r -> !r.removedOn().isBefore(first) && !r.removedOn().isAfter(last))
            .toList());
  }

  /**
   * The days on which units left and rejoined the pool. A turnaround that is not recorded is taken
   * as the mean of the others, as Hase did; where there are no others the unit stays out.
   */
  public List<History.Day> days(int bcmDelayDays) {
    Require.nonNegative("BCM delay days", bcmDelayDays);
    Integer usual = turnarounds().map(known -> (int) Math.round(known.mean())).orElse(null);
    List<History.Day> days = new ArrayList<>();
    for (Removal removal : all) {
      days.add(new History.Day(removal.removedOn(), removal.quantity(), 0));
      Integer turnaround = removal.turnaroundDays() == null ? usual : removal.turnaroundDays();
      if (turnaround != null && removal.fate() != Fate.OPEN) {
        long away = (long) turnaround + (removal.fate() == Fate.BCM ? bcmDelayDays : 0);
        days.add(new History.Day(removal.removedOn().plusDays(away), 0, removal.quantity()));
      }
    }
    return days;
  }

  /** The recorded turnarounds, without any BCM delay; empty if there is none. */
  public Optional<Frequencies> turnarounds() {
    Map<Integer, Long> counts = new TreeMap<>();
    for (Removal removal : all) {
      if (removal.turnaroundDays() != null) {
        counts.merge(removal.turnaroundDays(), (long) removal.quantity(), Long::sum);
      }
    }
    return counts.isEmpty() ? Optional.empty() : Optional.of(new Frequencies(counts));
  }

  /** The share of the units that the shop closed as BCM; 0 if it closed none. */
  public double bcmRate() {
    long bcms = units(r -> r.fate() == Fate.BCM);
    return bcms == 0 ? 0 : (double) bcms / (bcms + units(r -> r.fate() == Fate.REPAIRED));
  }

  public long openUnits() {
    return units(r -> r.fate() == Fate.OPEN);
  }

  /** Units whose turnaround has to be estimated. */
  public long estimatedUnits() {
    return units(r -> r.fate() != Fate.OPEN && r.turnaroundDays() == null);
  }

  /**
   * How much shorter the mean turnaround would be had no unit spent longer than this in a phase
   * (Hase's table 2). Empty if no removal records the phase.
   */
  public OptionalDouble daysSavedByLimiting(Phase phase, double atMostDays) {
    double excess = 0;
    boolean isRecorded = false;
    for (Removal removal : all) {
      Double days = phase.days(removal);
      if (days != null && removal.turnaroundDays() != null) {
        excess += removal.quantity() * Math.max(0, days - atMostDays);
        isRecorded = true;
      }
    }
    return isRecorded
        ? OptionalDouble.of(excess / units(r -> r.turnaroundDays() != null))
        : OptionalDouble.empty();
  }

  private long units(Predicate<Removal> test) {
    return all.stream().filter(test).mapToLong(Removal::quantity).sum();
  }

  /** The parts of a turnaround that management can shorten. */
  public enum Phase {
    PROCESSING,
    AWAITING_PARTS;

    private @Nullable Double days(Removal removal) {
      return this == PROCESSING ? removal.processingDays() : removal.awaitingPartsDays();
    }
  }
}
