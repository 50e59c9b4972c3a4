package dev.rotable.analytics.reliability;

import dev.rotable.analytics.Operations;
import dev.rotable.analytics.Results;
import dev.rotable.analytics.job.Action;
import dev.rotable.analytics.job.Induction;
import dev.rotable.analytics.rules.Disposition;
import java.time.LocalDate;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Writes each induction of a known part, which the database sums into repair rates. */
public final class Repairs {
  private Repairs() {}

  public static void write(Operations operations, Results results) {
    results.stage("induction", operations.actions().flatMap(Row.class, Repairs::row));
  }

  private static void row(Action action, Consumer<Row> out) {
    String partKey = action.placement().partKey();
    Induction induction = action.induction();
    if (induction != null && partKey != null) {
      Induction.Turnaround time = induction.turnaround();
      out.accept(
          new Row(
              action.placement().site(),
              partKey,
              action.maf().month(),
              action.maf().quantity(),
              induction.disposition(),
              time == null ? null : time.seconds(),
              time == null ? null : time.processingSeconds(),
              time == null ? null : time.awaitingPartsSeconds()));
    }
  }

  private record Row(
      @Nullable String site,
      String partKey,
      LocalDate month,
      long units,
      Disposition disposition,
      @Nullable Long turnaroundSeconds,
      @Nullable Long processingSeconds,
      @Nullable Long awaitingPartsSeconds) {}
}
