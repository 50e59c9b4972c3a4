package dev.rotable.cli.pool;

import dev.rotable.cli.StoreOption;
import dev.rotable.cli.experiment.PlanOptions;
import dev.rotable.cli.output.Answer;
import dev.rotable.cli.output.OutputOptions;
import dev.rotable.cli.read.Refusals;
import dev.rotable.cli.run.Console;
import dev.rotable.cli.settings.Section;
import dev.rotable.models.experiment.Plan;
import dev.rotable.schemas.InvalidInputException;
import dev.rotable.sql.Database;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The {@code pool} command. */
@Command(
    name = "pool",
    description = "Whether another spare or a faster repair is the cheaper way to cut downtime.",
    footer = {
      "%nExamples:",
      "  rotable pool                     where one more spare buys most",
      "  rotable pool --part 014567890 --site CVN-99",
      "  rotable pool removals.csv --stock 3",
      "  rotable pool examples/asn130/scenario.yaml"
    })
public final class PoolCommand implements Runnable {
  private static final int REPLICATIONS = 1_000;

  @Spec private CommandSpec command;

  @Parameters(
      arity = "0..1",
      paramLabel = "FILE",
      description = "A scenario (.yaml), or a table of removals or of days. Default: the store.")
  private @Nullable Path file;

  @Mixin private StoreOption store;
  @Mixin private PoolFlags flags;
  @Mixin private PlanOptions replication;
  @Mixin private OutputOptions output;

  @Override
  public void run() {
    output.print(answer());
  }

  private Answer answer() {
    Path yaml = file != null && file.toString().matches("(?is).*\\.ya?ml") ? file : null;
    Section keys = yaml == null ? Section.empty() : Section.read(yaml);
    Scenario scenario = flags.scenario(keys, Optional.ofNullable(yaml == null ? file : null));
    Plan plan = replication.plan(keys, REPLICATIONS);
    keys.refuseUnknownKeys();

    Scenario.Source source = scenario.source();
    if (file == null && source.part().isEmpty()) {
      flags.refuseThoseForOnePart();
      try (Database database = store.database()) {
        return PoolAnswer.of(new StoredPools(database).ranking(source.site()));
      }
    }
    Object input = file == null ? "part " + source.part().orElseThrow() : file;
    Optional<Records> records = Refusals.naming(input, () -> records(source));
    PoolResult result =
        new Console(command)
            .during(
                "Working out the pool",
                unused -> Refusals.naming(input, () -> PoolResult.of(scenario, records, plan)));
    return PoolAnswer.of(result);
  }

  private Optional<Records> records(Scenario.Source source) {
    if (source.table().isPresent()) {
      if (source.part().isPresent() || source.site().isPresent()) {
        throw new InvalidInputException(
            "%s is the history of one pool, and a part or site picks one in the store. Give one or the other."
                .formatted(source.table().get()));
      }
      return Optional.of(PoolTable.read(source.table().get(), source));
    }
    if (source.part().isEmpty()) {
      return Optional.empty();
    }
    try (Database database = store.database()) {
      return Optional.of(new StoredPools(database).records(source));
    }
  }
}
