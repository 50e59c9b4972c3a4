package dev.rotable.models.spares;

import java.math.BigDecimal;
import java.util.Locale;

/** No kit meets the goal. The message says what can be had. */
public final class UnreachableGoalException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  private UnreachableGoalException(String message) {
    super(message);
  }

  /** The target is above what any stock achieves, for a reason that ends the message. */
  public static UnreachableGoalException beyond(
      String measure, double target, double ceiling, String cause) {
    return new UnreachableGoalException(
        "No stock reaches %s of %s: the ceiling is %s. %s"
            .formatted(
                measure,
                BigDecimal.valueOf(target).stripTrailingZeros().toPlainString(),
                digits(ceiling, target),
                cause));
  }

  static UnreachableGoalException target(double target, double ceiling, double withoutWaiting) {
    String refusal =
        "No stock reaches an availability of "
            + BigDecimal.valueOf(target).stripTrailingZeros().toPlainString();
    if (target - ceiling < 1e-8) {
      return new UnreachableGoalException(
          refusal + ": even stock without limit only approaches it. Choose a lower target.");
    }
    String cause =
        withoutWaiting - ceiling > 1e-9
            ? "Levels that are fixed or forbidden keep it below the "
                + digits(withoutWaiting, target)
                + " that the time to repair allows."
            : "With every spare at hand, only a shorter MTTR or fewer failures would raise it.";
    return new UnreachableGoalException(
        refusal + ": the ceiling is " + digits(ceiling, target) + ". " + cause);
  }

  /** The levels that are required cost more than the budget. */
  public static UnreachableGoalException budget(double budget, double least) {
    return new UnreachableGoalException(
        String.format(
            Locale.ROOT,
            "A budget of %,.2f is less than the %,.2f that the overrides and the fixed or enhanced"
                + " levels already cost.",
            budget,
            least));
  }

  /** Four decimals, or more where four would hide that the target is above the value. */
  private static String digits(double value, double target) {
    return String.format(Locale.ROOT, Math.abs(target - value) < 1e-4 ? "%.8f" : "%.4f", value);
  }
}
