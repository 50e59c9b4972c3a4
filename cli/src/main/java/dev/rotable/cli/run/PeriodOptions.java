package dev.rotable.cli.run;

import dev.rotable.cli.Feature;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that choose a deployment. */
final class PeriodOptions {
  @Option(
      names = "--from",
      paramLabel = "DATE",
      description = "First day of the deployment whose stock is reconstructed, as 2024-01-31.")
  private @Nullable LocalDate from;

  @Option(names = "--to", paramLabel = "DATE", description = "Its last day.")
  private @Nullable LocalDate to;

  Feature.Period period() {

    return new Feature.Period(from, to);
  }
}
