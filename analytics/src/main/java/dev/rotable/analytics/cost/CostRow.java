package dev.rotable.analytics.cost;

import dev.rotable.models.cost.Element;
import dev.rotable.models.cost.Input;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** The rows that are derived for each component, one table for each case. */
sealed interface CostRow {

  /** What was spent in a month, on covered days or on the others, straight from the records. */
  record Monthly(
      @Nullable String aircraftType,
      @Nullable String wuc,
      @Nullable String partKey,
      LocalDate month,
      boolean isCovered,
      Element element,
      double cost,
      double laborCost,
      double materialCost,
      double laborHours)
      implements CostRow {}

  /** What the model gives for a year at the rates of the whole history. */
  record Annual(
      @Nullable String aircraftType,
      @Nullable String wuc,
      @Nullable String partKey,
      Element element,
      double annualCost,
      double annualLaborCost,
      double annualMaterialCost,
      double annualLaborHours)
      implements CostRow {}

  /**
   * A component of the model. With a {@code problem}, its records were beyond the model's limits.
   */
  record Modelled(
      @Nullable String aircraftType,
      @Nullable String wuc,
      @Nullable String partKey,
      int windowMonths,
      boolean isExpendable,
      long spares,
      boolean isUnpriced,
      @Nullable String problem)
      implements CostRow {}

  /** One of a component's inputs. */
  record Measured(
      @Nullable String aircraftType,
      @Nullable String wuc,
      @Nullable String partKey,
      int windowMonths,
      Input input,
      double value)
      implements CostRow {}
}
