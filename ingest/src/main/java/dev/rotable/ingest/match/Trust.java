package dev.rotable.ingest.match;

import dev.rotable.ingest.match.Evidence.Clue;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * How far a requisition can be taken to be for its job's own item when nothing but its timing says
 * so. Supply practice differs between fleets, so this is measured on the jobs whose item the
 * catalog names, and assumed only where there are too few of those.
 */
enum Trust {
  ONE_JOB,
  REPEATED_JOBS,
  NONE;

  /** Fewer jobs say too little of a fleet's practice. */
  private static final int FEWEST_MEASURED_JOBS = 30;

  /** One job is believed if orders with its timing are this often for the job's own item. */
  private static final double FOR_ONE_JOB = 0.95;

  /** At this share, several jobs that agree are believed. */
  private static final double FOR_REPEATED_JOBS = 0.6;

  static Function<Timing, Trust> measure(Usage usage, Register register) {
    Map<Timing, Long> jobs = new EnumMap<>(Timing.class);
    Map<Timing, Long> hits = new EnumMap<>(Timing.class);
    for (Clue clue : usage.clues()) {
      String number = clue.spelling().partNumber();
      List<String> ordered = clue.context().ordered();
      if (number == null || ordered.isEmpty()) {
        continue;
      }
      List<Known> listed = register.named(number, clue.spelling().cage());
      if (listed.size() == 1 && listed.get(0).niin() != null) {
        boolean hit =
            ordered.stream().map(register::head).anyMatch(register.partKey(listed.get(0))::equals);
        jobs.merge(clue.context().timing(), clue.jobs(), Long::sum);
        hits.merge(clue.context().timing(), hit ? clue.jobs() : 0, Long::sum);
      }
    }
    return timing -> of(timing, jobs.getOrDefault(timing, 0L), hits.getOrDefault(timing, 0L));
  }

  private static Trust of(Timing timing, long jobs, long hits) {
    if (jobs < FEWEST_MEASURED_JOBS) {
      return switch (timing) {
        case WITH_REMOVAL, BEFORE_SHOP -> ONE_JOB;
        case WITH_SUB_ASSEMBLY -> REPEATED_JOBS;
        case LATE, WITHOUT_REMOVAL, NONE -> NONE;
      };
    }
    if (hits >= jobs * FOR_ONE_JOB) {
      return ONE_JOB;
    }
    return hits >= jobs * FOR_REPEATED_JOBS ? REPEATED_JOBS : NONE;
  }
}
