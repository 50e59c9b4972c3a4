package dev.rotable.models.cost;

import static dev.rotable.models.cost.Input.CANNIBALIZATIONS_PER_1000;
import static dev.rotable.models.cost.Input.CANNIBALIZATION_MATERIAL;
import static dev.rotable.models.cost.Input.DELAYS_PER_100;
import static dev.rotable.models.cost.Input.DELAY_HOURS;
import static dev.rotable.models.cost.Input.DEPOT_ACTIONS_PER_1000;
import static dev.rotable.models.cost.Input.DEPOT_ACTION_MATERIAL;
import static dev.rotable.models.cost.Input.LINE_ACTIONS_PER_1000;
import static dev.rotable.models.cost.Input.LINE_ACTION_MATERIAL;
import static dev.rotable.models.cost.Input.LINE_REMOVAL_MATERIAL;
import static dev.rotable.models.cost.Input.MTBF;
import static dev.rotable.models.cost.Input.MTBO;
import static dev.rotable.models.cost.Input.MTBUR;
import static dev.rotable.models.cost.Input.OUTSIDE_COST;
import static dev.rotable.models.cost.Input.OVERHAUL_MATERIAL;
import static dev.rotable.models.cost.Input.PRICE;
import static dev.rotable.models.cost.Input.SHOP_ACTIONS_PER_1000;
import static dev.rotable.models.cost.Input.SHOP_ACTION_MATERIAL;
import static dev.rotable.models.cost.Input.SHOP_MATERIAL;
import static dev.rotable.models.cost.Input.SPARES;
import static dev.rotable.models.cost.Input.TURNAROUND_DAYS;

import java.util.ArrayList;
import java.util.List;

/** A blank input that keeps a cost out of an estimate although the other inputs call for it. */
public record Gap(String aircraftType, Component component, Input missing, String effect) {
  private record Use(Input amount, Input rate) {}

  private static final List<Use> USES =
      List.of(
          new Use(LINE_REMOVAL_MATERIAL, MTBUR),
          new Use(OUTSIDE_COST, MTBUR),
          new Use(OVERHAUL_MATERIAL, MTBO),
          new Use(LINE_ACTION_MATERIAL, LINE_ACTIONS_PER_1000),
          new Use(SHOP_ACTION_MATERIAL, SHOP_ACTIONS_PER_1000),
          new Use(DEPOT_ACTION_MATERIAL, DEPOT_ACTIONS_PER_1000),
          new Use(CANNIBALIZATION_MATERIAL, CANNIBALIZATIONS_PER_1000),
          new Use(DELAYS_PER_100, DELAY_HOURS));

  static List<Gap> in(ComponentCost cost) {
    Component component = cost.component();
    String type = cost.aircraftType();
    var gaps = new ArrayList<Gap>();
    if (cost.isUnpriced()) {
      gaps.add(new Gap(type, component, PRICE, "its spares are not costed"));
    }
    if (component.removalsPerUnitHour() > 0
        && component.recovery() == Component.Recovery.REPAIRABLE
        && component.input(TURNAROUND_DAYS).isEmpty()
        && component.input(SPARES).isEmpty()) {
      gaps.add(new Gap(type, component, TURNAROUND_DAYS, "no spares cover its time in repair"));
    }
    var uses = new ArrayList<>(USES);
    uses.add(
        new Use(
            SHOP_MATERIAL,
            component.materialBasis() == Component.MaterialBasis.FAILURE ? MTBF : MTBUR));
    for (Use use : uses) {
      if (component.amount(use.amount()) > 0 && component.input(use.rate()).isEmpty()) {
        gaps.add(new Gap(type, component, use.rate(), use.amount().key() + " is not charged"));
      }
    }
    return gaps;
  }
}
