package dev.rotable.ingest.read;

import dev.rotable.ingest.cleanse.internal.FlightLimit;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Turns the running totals of one column into what each aircraft flew since its previous reading.
 * That counts on the day of the later reading.
 */
final class Meter {
  static final String WENT_BACK =
      "is below the reading before it, so the meter was reset or replaced. ";
  static final String JUMPED =
      "is further above the reading before it than the time between allows, so the meter was"
          + " replaced. ";
  private static final String NOT_COUNTED = "What was flown between the two is not counted";

  private static final int MOST_CYCLES_A_DAY = 200;
  private static final double SECONDS_A_DAY = 86_400;

  /** Readings are written to a few decimals, and their difference should be too. */
  private static final double PRECISION = 1e6;

  private final boolean isHours;
  private final Map<String, List<Reading>> byAircraft = new HashMap<>();

  private record Reading(long row, LocalDateTime time, double total) {}

  /**
   * What a reading adds.
   *
   * @param amount null if the reading cannot be used
   * @param problem why not, or what is doubtful about it
   */
  record Step(@Nullable Double amount, @Nullable String problem) {}

  Meter(String column) {
    isHours = column.equals("flight_hours");
  }

  void add(long row, String aircraft, LocalDateTime time, double total) {
    byAircraft.computeIfAbsent(aircraft, a -> new ArrayList<>()).add(new Reading(row, time, total));
  }

  /** The step of each reading, by its row. */
  Map<Long, Step> steps() {
    Map<Long, Step> steps = new HashMap<>();
    for (List<Reading> readings : byAircraft.values()) {
      readings.sort(
          Comparator.comparing(Reading::time)
              .thenComparingDouble(Reading::total)
              .thenComparingLong(Reading::row));
      Reading last = readings.get(0);
      steps.put(last.row(), new Step(0.0, null));
      for (int i = 1; i < readings.size(); i++) {
        Reading reading = readings.get(i);
        if (reading.time().equals(last.time()) && reading.total() == last.total()) {
          steps.put(reading.row(), new Step(null, "repeats the reading of row " + last.row()));
        } else if (i + 1 < readings.size() && isSlip(last, reading, readings.get(i + 1))) {
          steps.put(
              reading.row(), new Step(null, "does not fit the meter's readings before and after"));
        } else {
          steps.put(reading.row(), step(last, reading));
          last = reading;
        }
      }
    }
    return steps;
  }

  /** The meter goes on from the reading before as if this one had not been taken. */
  private boolean isSlip(Reading last, Reading reading, Reading next) {
    return follows(last, next) && (!follows(last, reading) || next.total() < reading.total());
  }

  private Step step(Reading last, Reading reading) {
    double rise = Math.rint((reading.total() - last.total()) * PRECISION) / PRECISION;
    if (rise < 0) {
      boolean isFromZero =
          reading.total() * 2 < last.total()
              && reading.total() <= Math.min(most(last, reading), FlightLimit.HOURS);
      return isFromZero
          ? new Step(reading.total(), WENT_BACK + "It is counted from zero")
          : new Step(0.0, WENT_BACK + NOT_COUNTED);
    }
    if (!follows(last, reading)) {
      return new Step(0.0, JUMPED + NOT_COUNTED);
    }
    if (isHours && rise > FlightLimit.HOURS) {
      return new Step(
          null,
          "is more than %s hours above the reading of %s, and cannot all count in one month. Add a reading for each month between"
              .formatted(FlightLimit.HOURS, last.time().toLocalDate()));
    }
    return new Step(rise, null);
  }

  private boolean follows(Reading earlier, Reading later) {
    double rise = later.total() - earlier.total();
    return rise >= 0 && rise <= most(earlier, later);
  }

  /** A day more than the time between, since a bare date may mean any time of its day. */
  private double most(Reading earlier, Reading later) {
    double days =
        (double) Duration.between(earlier.time(), later.time()).toSeconds() / SECONDS_A_DAY;
    return (days + 1) * (isHours ? 24 : MOST_CYCLES_A_DAY);
  }
}
