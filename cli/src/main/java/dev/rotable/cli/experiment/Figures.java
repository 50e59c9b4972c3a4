package dev.rotable.cli.experiment;

import static dev.rotable.cli.output.Cells.known;
import static dev.rotable.cli.output.Words.counted;

import dev.rotable.cli.output.Answer;
import dev.rotable.cli.output.Rows;
import dev.rotable.models.experiment.Estimate;
import dev.rotable.models.experiment.Plan;
import java.util.function.Function;

/** Simulated results in an answer. An estimate is NAME, NAME_lower and NAME_upper. */
public final class Figures {
  private Figures() {}

  public static void add(Answer answer, String name, Estimate estimate) {
    answer
        .figure(name, estimate.mean())
        .figure(name + "_lower", known(estimate.lower()))
        .figure(name + "_upper", known(estimate.upper()));
  }

  public static <T> Rows.Builder<T> add(
      Rows.Builder<T> rows, String name, Function<T, Estimate> estimate) {
    return rows.column(name, row -> estimate.apply(row).mean())
        .column(name + "_lower", row -> known(estimate.apply(row).lower()))
        .column(name + "_upper", row -> known(estimate.apply(row).upper()));
  }

  public static void add(Answer answer, Plan.Completed completed) {
    Plan plan = completed.plan();
    answer
        .figure("replications", completed.replications())
        .figure("seed", plan.seed())
        .figure("confidence", plan.confidence());
    if (plan.precision().isPresent()) {
      answer
          .figure("precision", plan.precision().getAsDouble())
          .figure("half_width", known(completed.halfWidth()))
          .figure("precision_reached", !completed.missedPrecision());
    }
    if (completed.missedPrecision()) {
      answer.note(
          "The precision was not reached in the "
              + counted(completed.replications(), "replication")
              + " allowed.");
    }
  }
}
