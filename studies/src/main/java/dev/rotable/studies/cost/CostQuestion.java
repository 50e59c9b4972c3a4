package dev.rotable.studies.cost;

import dev.rotable.cli.settings.Range;
import dev.rotable.cli.settings.Section;
import dev.rotable.models.cost.CostEstimate;
import dev.rotable.schemas.InvalidInputException;
import dev.rotable.studies.Progress;
import dev.rotable.studies.Question;
import dev.rotable.studies.StoredResults;
import dev.rotable.studies.cost.Unknowns.Origin;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Where the maintenance money goes, and what a change would cost or save. */
public final class CostQuestion implements Question<CostStudy> {
  public static final Range FLIGHT_HOURS = Range.from(0, 1e9);

  private static final Range WINDOWS =
      new Range(months -> List.of(1.0, 3.0, 6.0, 12.0).contains(months), "1, 3, 6 or 12");

  private final @Nullable Path scenarioFile;
  private final List<Budget.Flying> plans = new ArrayList<>();
  private @Nullable Integer months;
  private double confidence = 0.9;

  public CostQuestion() {
    this(null);
  }

  public CostQuestion(@Nullable Path scenarioFile) {
    this.scenarioFile = scenarioFile;
  }

  /** Uses only the store's last 1, 3, 6 or 12 months of flying. */
  public CostQuestion months(@Nullable Integer months) {
    this.months = months;
    return this;
  }

  public CostQuestion confidence(double confidence) {
    this.confidence = confidence;
    return this;
  }

  /** Forecasts the budget for this much flying in all, in place of any planned before. */
  public CostQuestion flightHours(double hours) {
    plans.clear();
    plans.add(new Budget.Flying(null, hours));
    return this;
  }

  /** Forecasts the budget type by type. Call it once for each type that is to fly. */
  public CostQuestion flightHours(String aircraftType, double hours) {
    plans.removeIf(plan -> plan.aircraftType() == null);
    plans.add(new Budget.Flying(aircraftType, hours));
    return this;
  }

  @Override
  public CostStudy ask(StoredResults store, Progress progress) {
    Range.between(0, 1).check("--confidence", confidence);
    int window = months == null ? 0 : (int) WINDOWS.check("--months", months);
    return scenarioFile == null
        ? fromStore(store, window)
        : fromScenario(scenarioFile, store, window);
  }

  private CostStudy fromStore(StoredResults store, int window) {
    Recorded recorded = Recorded.read(store, window);
    CostEstimate estimate = recorded.study().estimate();
    if (new Unknowns(estimate, Origin.RECORDS).includeTotal()) {
      throw new InvalidInputException(
          store.folder()
              + ": has nothing to cost. That takes MAFs with man_hours or material_cost, or parts"
              + " with a unit_price.");
    }
    Optional<CostStudy.Forecast> forecast =
        plans.isEmpty()
            ? Optional.empty()
            : Optional.of(new Budget(estimate, recorded.samples(), plans).forecast(confidence));
    return new CostStudy(
        estimate, Optional.empty(), forecast, Origin.RECORDS, recorded.study().notes());
  }

  private CostStudy fromScenario(Path file, StoredResults store, int window) {
    if (!plans.isEmpty()) {
      throw new InvalidInputException(
          "--flight-hours forecasts from the store's counts, and takes no scenario. In "
              + file
              + ", set flight_hours instead.");
    }
    Section root = Section.read(file);
    Origin origin = FleetKeys.namesComponents(root) ? Origin.TABLES : Origin.RECORDS;
    if (months != null && origin == Origin.TABLES) {
      throw new InvalidInputException(
          "--months chooses among the store's records, but " + file + " names its own components.");
    }
    return Scenario.read(root, origin, () -> Recorded.read(store, window).study());
  }
}
