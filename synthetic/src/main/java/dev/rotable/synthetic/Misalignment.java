package dev.rotable.synthetic;

import static java.util.stream.Collectors.joining;

import dev.rotable.schemas.InvalidInputException;
import java.util.Arrays;
import java.util.Locale;

/** A way in which the extracts of MAFs and of flights fail to cover the same sites and days. */
public enum Misalignment {
  /** The MAFs of the first quarter to half of the months are missing. */
  MAFS_START_LATE(2, 1),
  /** The MAFs of the last quarter to half of the months are missing. */
  MAFS_END_EARLY(2, 1),
  /** The flights of the first quarter to half of the months are missing. */
  FLIGHTS_START_LATE(2, 1),
  /** The flights of the last quarter to half of the months are missing. */
  FLIGHTS_END_EARLY(2, 1),
  /** The MAFs stop between the 5th and the 20th of the last month. */
  MAFS_END_MID_MONTH(1, 1),
  /** The flights stop between the 5th and the 20th of the last month. */
  FLIGHTS_END_MID_MONTH(1, 1),
  /** The MAFs of a sixth to a third of the months, neither first nor last, are missing. */
  HOLE_IN_MAFS(3, 1),
  /** As {@link #HOLE_IN_MAFS}, for the flights. */
  HOLE_IN_FLIGHTS(3, 1),
  /** As {@link #HOLE_IN_MAFS}, for the MAFs and the flights of the same months. */
  HOLE_IN_BOTH(3, 1),
  /** One site sends no MAFs for the first half to three quarters of the months. */
  SITE_REPORTS_LATE(2, 2),
  /** One site sends its flights and no MAFs. */
  SITE_NEVER_REPORTS(1, 2),
  /** The flights are one total for each aircraft and month. */
  MONTHLY_HOURS(1, 1),
  /** The flights call each site by another name than the other records do. */
  SITE_NAMES_DIFFER(1, 1);

  private final int fewestMonths;
  private final int fewestSites;

  Misalignment(int fewestMonths, int fewestSites) {
    this.fewestMonths = fewestMonths;
    this.fewestSites = fewestSites;
  }

  /**
   * The kind with this {@link #label}.
   *
   * @throws InvalidInputException if there is none
   */
  public static Misalignment labelled(String label) {
    for (Misalignment kind : values()) {
      if (kind.label().equalsIgnoreCase(label)) {
        return kind;
      }
    }
    String labels = Arrays.stream(values()).map(Misalignment::label).collect(joining(", "));
    throw new InvalidInputException(
        "Invalid misalignment: " + label + " (must be one of " + labels + ")");
  }

  /** Its name in flags and in the ground truth, such as {@code mafs-start-late}. */
  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  void requireRoomIn(Spec spec) {
    require("months", spec.months, fewestMonths);
    require("sites", spec.siteCount(), fewestSites);
  }

  private void require(String name, int value, int fewest) {
    if (value < fewest) {
      throw new InvalidInputException(
          "Invalid %s: %s (must be at least %s for %s)".formatted(name, value, fewest, label()));
    }
  }
}
