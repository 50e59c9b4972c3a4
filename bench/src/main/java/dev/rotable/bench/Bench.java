package dev.rotable.bench;

import dev.rotable.cli.EngineLog;
import java.util.Locale;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The benchmarks whose figures the manual gives. */
@Command(
    name = "bench/run",
    mixinStandardHelpOptions = true,
    scope = CommandLine.ScopeType.INHERIT,
    subcommands = {
      Compare.class,
      RunSpeed.class,
      StartSpeed.class,
      StreamSpeed.class,
      CoverageTrial.class,
      CauseTrial.class,
      MatchingAccuracy.class,
      MatchingScale.class,
      StockRecovery.class,
      SustainSpeed.class,
      SparesSpeed.class,
      SparesBacktest.class,
      SparesTrial.class,
      LateralSpeed.class
    })
public final class Bench {
  private Bench() {}

  public static void main(String[] arguments) {
    EngineLog.silence();
    Locale.setDefault(Locale.ROOT);
    System.exit(
        new CommandLine(new Bench())
            .execute(arguments.length == 0 ? new String[] {"--help"} : arguments));
  }
}
