package dev.rotable.studies.lateral;

import static dev.rotable.cli.output.Words.counted;

import dev.rotable.cli.read.Refusals;
import dev.rotable.cli.settings.Flag;
import dev.rotable.cli.settings.Section;
import dev.rotable.models.experiment.Design;
import dev.rotable.models.experiment.Plan;
import dev.rotable.models.lateral.FailureDraw;
import dev.rotable.models.lateral.Policy;
import dev.rotable.models.lateral.Simulation;
import dev.rotable.schemas.InvalidInputException;
import dev.rotable.sql.Database;
import dev.rotable.studies.Progress;
import dev.rotable.studies.Question;
import dev.rotable.studies.Replication;
import dev.rotable.studies.StoredResults;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** How many aircraft wait for parts, and how much sharing between bases buys. */
public final class LateralQuestion implements Question<LateralStudy> {
  private static final int REPLICATIONS = 300;

  private final Path scenarioFile;
  private @Nullable String lateralDelayHours;
  private @Nullable Double orderShipDays;
  private @Nullable String depotStock;
  private @Nullable String cannibalizeHours;
  private @Nullable String centralRepair;
  private boolean ratesFromStore = false;
  private @Nullable String aircraftType;
  private FailureDraw failureDraw = FailureDraw.SUPERPOSITION;
  private Replication replication = Replication.USUAL;

  private record Setup(
      Scenario scenario, Treatments treatments, Simulation simulation, Plan plan) {}

  public LateralQuestion(Path scenarioFile) {
    this.scenarioFile = scenarioFile;
  }

  /** A number of hours, or "none" for no lending. */
  public LateralQuestion lateralDelayHours(@Nullable String lateralDelayHours) {
    this.lateralDelayHours = lateralDelayHours;
    return this;
  }

  public LateralQuestion orderShipDays(@Nullable Double orderShipDays) {
    this.orderShipDays = orderShipDays;
    return this;
  }

  /** A column of the parts table, a number of each part, or "unlimited". */
  public LateralQuestion depotStock(@Nullable String depotStock) {
    this.depotStock = depotStock;
    return this;
  }

  /** A number of hours, or "none". */
  public LateralQuestion cannibalizeHours(@Nullable String cannibalizeHours) {
    this.cannibalizeHours = cannibalizeHours;
    return this;
  }

  /** A base, or "none". */
  public LateralQuestion centralRepair(@Nullable String centralRepair) {
    this.centralRepair = centralRepair;
    return this;
  }

  /** Takes the part rates of the store's only aircraft type, if no type is named. */
  public LateralQuestion ratesFromStore(boolean ratesFromStore) {
    this.ratesFromStore = ratesFromStore;
    return this;
  }

  /** Takes this type's part rates from the store. */
  public LateralQuestion aircraftType(@Nullable String aircraftType) {
    this.aircraftType = aircraftType;
    return this;
  }

  public LateralQuestion failureDraw(FailureDraw failureDraw) {
    this.failureDraw = failureDraw;
    return this;
  }

  public LateralQuestion replication(Replication replication) {
    this.replication = replication;
    return this;
  }

  @Override
  public LateralStudy ask(StoredResults store, Progress progress) {
    return Refusals.naming(scenarioFile, () -> study(read(store), progress));
  }

  /** Asks instead for every combination of lateral delay, order and ship time and depot stock. */
  public Question<LateralExperiment> experiment() {
    return (store, progress) -> Refusals.naming(scenarioFile, () -> vary(read(store), progress));
  }

  private static LateralStudy study(Setup setup, Progress progress) {
    Policy policy = setup.treatments.policy();
    return new LateralStudy(
        setup.scenario.network(),
        policy,
        setup.treatments.depotStock(),
        progress.during("Simulating", unused -> setup.simulation.run(policy, setup.plan)),
        setup.scenario.notes());
  }

  private static LateralExperiment vary(Setup setup, Progress progress) {
    if (setup.plan.replications() < 2) {
      throw new InvalidInputException("An experiment needs 2 replications or more, and has 1.");
    }
    Design design = setup.treatments.design();
    return new LateralExperiment(
        setup.scenario.network(),
        progress.during(
            "Simulating " + counted(design.treatments(), "treatment"),
            unused -> setup.simulation.experiment(design, setup.treatments::policy, setup.plan)),
        setup.scenario.notes());
  }

  private Setup read(StoredResults store) {
    Section keys = Section.read(scenarioFile);
    Plan plan = replication.plan(keys, REPLICATIONS);
    Scenario scenario = Scenario.read(keys, rates(keys, store));
    Treatments treatments =
        new PolicyKeys(
                lateralDelayHours, orderShipDays, depotStock, cannibalizeHours, centralRepair)
            .treatments(keys, scenario);
    keys.refuseUnknownKeys();
    return new Setup(scenario, treatments, new Simulation(scenario.network(), failureDraw), plan);
  }

  private Optional<StoredRates> rates(Section keys, StoredResults store) {
    Optional<String> type = Flag.either(aircraftType, keys.optionalText("aircraft_type"));
    if (type.isEmpty() && !ratesFromStore) {
      return Optional.empty();
    }
    try (Database database = store.database()) {
      return Optional.of(StoredRates.read(database, type));
    }
  }
}
