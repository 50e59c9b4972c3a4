package dev.rotable.cli.run;

import com.google.common.util.concurrent.Uninterruptibles;
import dev.rotable.cli.Failures;
import dev.rotable.studies.internal.Runs;
import java.time.Duration;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The second stage alone, once or on a schedule. */
@Command(
    name = "analyze",
    description = "Compute every result from the store's log, and publish the database.")
public final class AnalyzeCommand implements Runnable {
  @Spec private CommandSpec command;
  @Mixin private JobOptions job;
  @Mixin private PeriodOptions period;
  @Mixin private OnlyOption topics;

  @Option(
      names = "--every",
      paramLabel = "DURATION",
      description = "Repeat until stopped, starting this often: 15m, 1h, 1d.")
  private @Nullable Duration every;

  @Option(names = "--report", description = "Write report.html too.")
  private boolean report;

  @Option(names = "--force", description = "Analyse even if no records or settings have changed.")
  private boolean force;

  @Override
  public void run() {
    Console console = new Console(command);
    if (every == null) {
      analyze(console);
      return;
    }
    // A mistake that is there from the start is refused. Later ones may be put right.
    job.store().open();
    job.runs(period.period(), topics.only(), console).settings(List.of());
    while (true) {
      long start = System.nanoTime();
      try {
        analyze(console);
      } catch (RuntimeException e) {
        Failures.report(e, console.writer());
      }
      Duration rest = every.minusNanos(System.nanoTime() - start);
      console.say("Next analysis in " + Math.max(0, rest.toSeconds()) + " s");
      Uninterruptibles.sleepUninterruptibly(rest);
    }
  }

  private void analyze(Console console) {
    Set<Runs.Extra> extras = EnumSet.noneOf(Runs.Extra.class);
    if (force) {
      extras.add(Runs.Extra.FORCE);
    }
    if (report) {
      extras.add(Runs.Extra.REPORT);
    }
    job.runs(period.period(), topics.only(), console)
        .analyze(extras, job::engine, new Summary(console)::findings);
  }
}
