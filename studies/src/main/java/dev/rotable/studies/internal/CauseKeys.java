package dev.rotable.studies.internal;

import dev.rotable.cli.output.Words;
import dev.rotable.cli.settings.Range;
import dev.rotable.cli.settings.Section;
import dev.rotable.studies.internal.SettingsReader.InForce;
import java.util.ArrayList;
import java.util.List;

/** The section {@code causes} of the settings. The database reads it from the view of them. */
public final class CauseKeys {
  public static final Range COST_RATIO = Range.from(1, 1_000_000);
  public static final Range HOURS = Range.from(0, 100_000_000);

  private CauseKeys() {}

  static List<InForce> read(Section section) {
    List<InForce> rows = new ArrayList<>();
    rows.add(
        whole(
            section,
            "repeat_defects",
            Range.from(2, 100),
            3,
            "Jobs on one system of one aircraft that make a repeat defect"));
    rows.add(
        whole(
            section,
            "repeat_days",
            Range.from(1, 3650),
            30,
            "Most days from the first of those jobs to the last"));
    rows.add(
        number(
            section,
            "alert_sigmas",
            Range.from(0, 10),
            2,
            "Standard deviations by which the alert level is above the mean"));
    rows.add(
        number(
            section,
            "failure_cost_ratio",
            COST_RATIO,
            3,
            "Cost of a failure over that of a planned replacement; the default is an assumption"));
    Section planned = section.section("monthly_hours");
    for (String type : planned.keys()) {
      rows.add(
          new InForce(
              "causes.monthly_hours." + type,
              Words.plain(planned.number(type, HOURS)),
              false,
              "Flight hours a month that the forecasts take this type to fly"));
    }
    return rows;
  }

  private static InForce whole(
      Section section, String key, Range range, int usual, String meaning) {
    return row(key, section.integer(key, range, usual), usual, meaning);
  }

  private static InForce number(
      Section section, String key, Range range, double usual, String meaning) {
    return row(key, section.number(key, range, usual), usual, meaning);
  }

  private static InForce row(String key, double value, double usual, String meaning) {
    return new InForce("causes." + key, Words.plain(value), value == usual, meaning);
  }
}
