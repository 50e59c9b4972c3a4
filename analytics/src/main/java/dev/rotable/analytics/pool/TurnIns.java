package dev.rotable.analytics.pool;

import static java.time.temporal.ChronoUnit.DAYS;
import static java.util.Objects.requireNonNull;

import dev.rotable.analytics.job.Action;
import dev.rotable.analytics.job.Induction;
import dev.rotable.analytics.job.Job;
import dev.rotable.analytics.pool.PoolRow.TurnIn;
import dev.rotable.analytics.rules.Disposition;
import dev.rotable.models.pool.Removal.Fate;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Finds the units that a job took out of the pools. Each counts once, however many its forms. */
final class TurnIns {
  private TurnIns() {}

  static void of(Job job, Consumer<TurnIn> out) {
    Map<String, List<Action>> byPart = new HashMap<>();
    for (Action action : job.actions()) {
      String partKey = action.placement().partKey();
      if (partKey != null && (action.induction() != null || action.work().takesASpare())) {
        byPart.computeIfAbsent(partKey, unused -> new ArrayList<>()).add(action);
      }
    }
    byPart.forEach((partKey, actions) -> ofPart(partKey, actions, out));
  }

  /**
   * The shop's latest forms account for the units removed, and its earlier ones are stages of the
   * same repair. A part with no removal, such as a sub-assembly, counts by its inductions.
   */
  private static void ofPart(String partKey, List<Action> actions, Consumer<TurnIn> out) {
    actions.sort(
        Comparator.<Action, Boolean>comparing(TurnIns::isOpen)
            .thenComparing(action -> action.maf().receivedAt(), Comparator.reverseOrder()));
    List<Action> removals = actions.stream().filter(action -> action.induction() == null).toList();
    List<Action> inductions = actions.stream().filter(a -> a.induction() != null).toList();
    long left =
        removals.isEmpty()
            ? Long.MAX_VALUE
            : removals.stream().mapToLong(action -> action.maf().quantity()).sum();
    LocalDateTime lastInducted =
        inductions.stream()
            .map(action -> action.maf().receivedAt())
            .max(Comparator.naturalOrder())
            .orElse(LocalDateTime.MIN);
    for (Action action : inductions) {
      int units = (int) Math.min(left, action.maf().quantity());
      if (units > 0 && !isResumed(action, lastInducted)) {
        out.accept(inducted(partKey, action, units));
        left -= units;
      }
    }
    for (Action action : removals) {
      int units = (int) Math.min(left, action.maf().quantity());
      if (units > 0) {
        LocalDate day = action.maf().receivedAt().toLocalDate();
        String site = action.placement().site();
        out.accept(new TurnIn(site, partKey, day, units, Fate.UNRECORDED, null, null, null));
        left -= units;
      }
    }
  }

  private static boolean isOpen(Action action) {
    Induction induction = action.induction();
    return induction != null && induction.disposition() == Disposition.OPEN;
  }

  /** A work stoppage closes its form without closing the repair, which a later form takes up. */
  private static boolean isResumed(Action action, LocalDateTime lastInducted) {
    return isOpen(action)
        && action.maf().completedAt() != null
        && lastInducted.isAfter(action.maf().receivedAt());
  }

  private static TurnIn inducted(String partKey, Action action, int units) {
    Induction induction = requireNonNull(action.induction());
    Induction.Turnaround turnaround = induction.turnaround();
    LocalDate day = induction.startedAt().toLocalDate();
    String site = action.placement().site();
    Fate fate =
        switch (induction.disposition()) {
          case REPAIRED -> Fate.REPAIRED;
          case BCM -> Fate.BCM;
          case OPEN -> Fate.OPEN;
        };
    if (turnaround == null) {
      return new TurnIn(site, partKey, day, units, fate, null, null, null);
    }
    return new TurnIn(
        site,
        partKey,
        day,
        units,
        fate,
        (int) DAYS.between(day, induction.startedAt().plusSeconds(turnaround.seconds())),
        days(turnaround.processingSeconds()),
        days(turnaround.awaitingPartsSeconds()));
  }

  private static @Nullable Double days(@Nullable Long seconds) {
    return seconds == null ? null : seconds / Induction.Turnaround.SECONDS_A_DAY;
  }
}
