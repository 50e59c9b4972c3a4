package dev.rotable.studies.cost;

import dev.rotable.models.cost.CostEstimate;
import dev.rotable.models.cost.Fleet;
import dev.rotable.models.cost.Rates;
import java.util.List;

/** The inputs of one run of the model, with what the reader should know about them. */
record Study(List<Fleet> fleets, Rates rates, List<String> notes) {
  CostEstimate estimate() {
    return CostEstimate.of(fleets, rates);
  }
}
