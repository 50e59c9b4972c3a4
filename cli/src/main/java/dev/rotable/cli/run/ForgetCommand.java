package dev.rotable.cli.run;

import static java.util.Objects.requireNonNullElse;

import dev.rotable.cli.output.Format;
import dev.rotable.cli.output.Rows;
import dev.rotable.ingest.log.internal.Source;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Takes a file or a topic out of the results. */
@Command(
    name = "forget",
    description =
        "Withdraw files or topics from the store, and analyse it again. Without a source, list"
            + " them.",
    footer = "%nExample:%n  rotable forget extracts/flights.csv")
public final class ForgetCommand implements Runnable {
  @Spec private CommandSpec command;

  @Parameters(
      paramLabel = "SOURCE",
      arity = "0..*",
      description = "A file, FILE[SHEET], a folder, a topic or TOPIC/PARTITION.")
  private List<String> sources = List.of();

  @Option(
      names = "--reread",
      description = "Have the next run that reads Kafka read these topics again from their start.")
  private boolean rereads;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "Of the list: table (the default), csv or json.")
  private Format format = Format.TABLE;

  @Mixin private JobOptions job;
  @Mixin private PeriodOptions period;

  @Override
  public void run() {
    Console console = new Console(command);
    if (!sources.isEmpty()) {
      job.runs(period.period(), console)
          .forget(sources, rereads, job::engine, new Summary(console)::findings);
      return;
    }
    Rows rows =
        Rows.of(Source.allOf(job.store().open().log().manifest()))
            .column("source", Source::name)
            .column("kind", source -> requireNonNullElse(source.kinds(), "topic"))
            .column("rows", Source::rows)
            .column("path", Source::path)
            .build();
    format.print(rows.columns(), rows.values().iterator(), command.commandLine().getOut());
  }
}
