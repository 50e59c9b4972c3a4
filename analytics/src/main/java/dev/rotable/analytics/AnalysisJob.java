package dev.rotable.analytics;

import com.google.common.base.Suppliers;
import dev.rotable.analytics.fleet.Authorized;
import dev.rotable.analytics.fleet.internal.CoveredFlight;
import dev.rotable.analytics.internal.LeftOutStage;
import dev.rotable.analytics.internal.meter.Meters;
import dev.rotable.analytics.reliability.Reliability;
import dev.rotable.analytics.reliability.Repairs;
import dev.rotable.ingest.engine.Engine;
import dev.rotable.ingest.fact.AllowanceFact;
import dev.rotable.ingest.fact.CurrentCount;
import dev.rotable.ingest.fact.Fact;
import dev.rotable.ingest.fact.FlightFact;
import dev.rotable.ingest.fact.LogSource;
import dev.rotable.ingest.flow.Change;
import dev.rotable.ingest.flow.ChangeType;
import dev.rotable.ingest.flow.Changelog;
import dev.rotable.ingest.flow.Mode;
import dev.rotable.ingest.internal.RuledLog;
import dev.rotable.ingest.log.LogSnapshot;
import dev.rotable.ingest.log.LogTable;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.LongConsumer;
import java.util.function.Supplier;
import org.apache.flink.api.common.JobExecutionResult;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;

/** The bounded job: from a snapshot of the record log to every table of the database. */
public final class AnalysisJob {
  private final AnalysisSettings settings;
  private final List<Stage> stages;

  public AnalysisJob(AnalysisSettings settings, List<Stage> stages) {
    this.settings = settings;
    this.stages = stages;
  }

  /** Writes the tables into a scratch folder that every task can reach. */
  public Output run(LogSnapshot log, Engine engine, Path scratch, LongConsumer progress) {
    StreamExecutionEnvironment job = engine.newBoundedJob();
    Results results = new Results(scratch);
    RuledLog ruled = LogSource.ruledOn(job, log);
    RulingTables.write(ruled, results);
    Changelog<Fact> records = ruled.records();
    CurrentCount.attach(records);

    Stage.Inputs inputs = inputs(Meters.resolved(records, log, results));
    Operations operations = inputs.operations();
    RecordTables.write(inputs, log, results);
    operations.fleet().write(results);
    operations.matching().write(results);
    operations.fitment().write(results);

    Reliability.write(operations, settings.reliability(), results);
    Repairs.write(operations, results);
    Supplier<Stage.Inputs> idle = Suppliers.memoize(this::idleInputs);
    for (Stage stage : stages) {
      if (stage instanceof LeftOutStage) {
        stage.attach(idle.get(), results.withoutRows());
      } else {
        stage.attach(inputs, results);
      }
    }

    JobExecutionResult finished = engine.run(job, "Rotable analysis", progress);
    Map<String, List<Path>> tables = results.files(finished);
    for (LogTable table : LogTable.values()) {
      tables.put("staged.log_" + table.label(), log.files(table, scratch));
    }
    return new Output(tables, CurrentCount.from(finished));
  }

  private Stage.Inputs inputs(Changelog<Fact> records) {
    Operations operations = Operations.of(records, settings);
    return new Stage.Inputs(
        operations,
        operations.fleet().flights().map(FlightFact.class, CoveredFlight::flight),
        Authorized.of(records.only(AllowanceFact.class), operations.matching().dictionary()));
  }

  /** Inputs in a job that never runs, so that a stage can name its tables and cost nothing. */
  private Stage.Inputs idleInputs() {
    return inputs(
        Changelog.of(
            new StreamExecutionEnvironment()
                .fromSequence(0, 0)
                .<Change<Fact>>flatMap((number, none) -> {}, ChangeType.forRows(Fact.class)),
            Fact.class,
            Mode.BOUNDED));
  }

  /**
   * What a run leaves.
   *
   * @param tables the Parquet files of each table, by its qualified name
   * @param currentRecords how many rows of each feed are current records
   */
  public record Output(Map<String, List<Path>> tables, Map<Long, Long> currentRecords) {}
}
