package dev.rotable.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.rotable.cli.avcal.SustainCommand;
import dev.rotable.cli.causes.PartCommand;
import dev.rotable.cli.causes.ReviewCommand;
import dev.rotable.cli.cost.CostCommand;
import dev.rotable.cli.export.ExportCommand;
import dev.rotable.cli.generate.GenerateCommand;
import dev.rotable.cli.inspect.InitCommand;
import dev.rotable.cli.inspect.InspectCommand;
import dev.rotable.cli.kafka.BrokerCommand;
import dev.rotable.cli.kafka.PublishCommand;
import dev.rotable.cli.kafka.StreamCommand;
import dev.rotable.cli.lateral.LateralCommand;
import dev.rotable.cli.pool.PoolCommand;
import dev.rotable.cli.run.AnalyzeCommand;
import dev.rotable.cli.run.BackupCommand;
import dev.rotable.cli.run.DemoCommand;
import dev.rotable.cli.run.ForgetCommand;
import dev.rotable.cli.run.IngestCommand;
import dev.rotable.cli.run.ReportCommand;
import dev.rotable.cli.run.RunCommand;
import dev.rotable.cli.run.VerifyCommand;
import dev.rotable.cli.spares.SparesCommand;
import dev.rotable.ingest.store.Store;
import dev.rotable.sql.internal.NativeLibrary;
import java.io.BufferedWriter;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The {@code rotable} command. */
@Command(
    name = "rotable",
    scope = CommandLine.ScopeType.INHERIT,
    mixinStandardHelpOptions = true,
    versionProvider = Rotable.Version.class,
    sortOptions = false,
    usageHelpAutoWidth = true,
    abbreviateSynopsis = true,
    description =
        "Turns maintenance, flight and supply records into answers: what is failing, what it"
            + " costs, what to stock, and how long the fleet lasts without resupply.",
    subcommands = {
      DemoCommand.class,
      RunCommand.class,
      InitCommand.class,
      InspectCommand.class,
      IngestCommand.class,
      AnalyzeCommand.class,
      ForgetCommand.class,
      VerifyCommand.class,
      BackupCommand.class,
      ReportCommand.class,
      SqlCommand.class,
      ExportCommand.class,
      PartCommand.class,
      ReviewCommand.class,
      CostCommand.class,
      SustainCommand.class,
      SparesCommand.class,
      PoolCommand.class,
      LateralCommand.class,
      PublishCommand.class,
      StreamCommand.class,
      BrokerCommand.class,
      GenerateCommand.class,
      CompletionCommand.class,
    })
public final class Rotable {
  private static final Set<String> QUERIES = Set.of("sql", "part", "review", "report", "export");

  private Rotable() {}

  public static void main(String[] arguments) {
    EngineLog.silence();
    // DuckDB loads while the flags are read. To exit half way would leave its temporary file.
    CompletableFuture<Void> duckDb =
        arguments.length > 0 && QUERIES.contains(arguments[0])
            ? NativeLibrary.load()
            : CompletableFuture.completedFuture(null);
    int status = runOnConsole(arguments);
    duckDb.join();
    System.exit(status);
  }

  static int runOnConsole(String... arguments) {
    return run(
        new PrintWriter(new BufferedWriter(new OutputStreamWriter(System.out, UTF_8))),
        new PrintWriter(new OutputStreamWriter(System.err, UTF_8), true),
        arguments);
  }

  /** Runs a command, and returns 0 for success, 2 for refused input or usage, and 1 otherwise. */
  public static int run(PrintWriter out, PrintWriter err, String... arguments) {
    try {
      return commandLine()
          .setOut(out)
          .setErr(err)
          .execute(arguments.length == 0 ? new String[] {"--help"} : arguments);
    } catch (OutOfMemoryError e) {
      return Failures.report(e, err);
    } finally {
      out.flush();
      err.flush();
    }
  }

  static CommandLine commandLine() {
    CommandLine rotable = new CommandLine(new Rotable());

    rotable
        .registerConverter(Duration.class, new Durations())
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setParameterExceptionHandler(Failures::usage)
        .setExecutionExceptionHandler(
            (thrown, command, parsed) -> Failures.report(thrown, command.getErr()));
    // A query may open with a comment, which looks like a flag.
    requireNonNull(rotable.getSubcommands().get("sql"))
        .setUnmatchedOptionsArePositionalParams(true);
    return rotable;
  }

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      String version = Rotable.class.getPackage().getImplementationVersion();
      return new String[] {
        "Rotable "
            + requireNonNullElse(version, "(unpackaged)")
            + ", store format "
            + Store.FORMAT_VERSION
      };
    }
  }
}
