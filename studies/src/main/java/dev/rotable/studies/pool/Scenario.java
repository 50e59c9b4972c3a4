package dev.rotable.studies.pool;

import dev.rotable.models.pool.Removals;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/** What the flags and the scenario file ask for. What they leave empty comes from the records. */
record Scenario(
    Source source,
    OptionalInt stock,
    OptionalDouble unitPrice,
    Variable demand,
    DemandCap demandCap,
    Variable turnaround,
    OptionalDouble bcmRate,
    OptionalInt days,
    OptionalInt warmUpDays,
    List<Integer> sweepStock,
    List<Double> sweepTurnaroundDays,
    List<Cut> cuts) {

  /** Which history to replay. */
  record Source(
      Optional<Path> table,
      Optional<String> site,
      Optional<String> part,
      Optional<LocalDate> from,
      Optional<LocalDate> to,
      int inRepairAtStart,
      OptionalInt bcmDelayDays) {}

  /** Less time in one phase of the turnaround: so many days less on average, or a limit. */
  record Cut(
      Removals.Phase phase,
      OptionalDouble daysSaved,
      OptionalDouble atMostDays,
      OptionalDouble cost) {}
}
