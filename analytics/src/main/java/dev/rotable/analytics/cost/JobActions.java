package dev.rotable.analytics.cost;

import static java.util.Objects.requireNonNullElse;

import dev.rotable.analytics.fleet.Hours;
import dev.rotable.analytics.job.Action;
import dev.rotable.analytics.job.Induction;
import dev.rotable.analytics.job.Placement;
import dev.rotable.ingest.fact.MafFact;
import dev.rotable.models.cost.Work;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Sorts the MAFs of one job into the model's kinds of work, each into exactly one. */
final class JobActions {
  private static final String INSPECTION = "0";
  private static final String ABORT_IN_FLIGHT = "C";

  private final List<Action> actions;
  private final Map<String, Action> removals = new HashMap<>();

  JobActions(List<Action> actions) {
    this.actions = actions;
    for (Action action : actions) {
      if (action.work().takesASpare()) {
        removals.putIfAbsent(action.placement().partKey(), action);
      }
    }
  }

  /** O-level MAFs first. */
  List<Action> all() {
    return actions;
  }

  List<Charge> charges() {
    var charges = new ArrayList<Charge>();
    for (Action action : actions) {
      charges.add(charge(action));
      Induction induction = action.induction();
      Action removal = removalBefore(action);
      // Spares cover the removal, so its component takes the time, whatever WUC the shop wrote.
      if (induction != null && induction.turnaround() != null && removal != null) {
        charges.add(
            Charge.ofTurnaround(
                slot(removal), action.maf().quantity(), induction.turnaround().seconds()));
      }
    }
    return charges;
  }

  /** The part on the form. An induction that names none is about the part that was removed. */
  @Nullable String partOf(Action action) {
    Action removal = action.induction() == null ? null : removalBefore(action);
    String named = action.placement().partKey();
    return named == null && removal != null ? removal.placement().partKey() : named;
  }

  Charge.Slot slot(Action action) {
    Placement place = action.placement();
    return new Charge.Slot(
        new Charge.Item(place.aircraftType(), place.wuc(), partOf(action)),
        action.maf().month(),
        work(action),
        action.isCovered());
  }

  /** Where either form names no part, the job's only removal will do if the JCN's suffix agrees. */
  private @Nullable Action removalBefore(Action inShop) {
    String part = inShop.placement().partKey();
    if (removals.size() == 1 && (part == null || removals.containsKey(null))) {
      Action only = removals.values().iterator().next();
      return Objects.equals(only.maf().jcn(), inShop.maf().jcn()) ? only : null;
    }
    return part == null ? null : removals.get(part);
  }

  private Charge charge(Action action) {
    MafFact maf = action.maf();
    boolean inFlight = ABORT_IN_FLIGHT.equals(maf.whenDiscovered());
    return new Charge(
        slot(action),
        maf.quantity(),
        Hours.toNanos(maf.manHours()),
        Charge.units(requireNonNullElse(maf.materialCost(), 0.0)),
        action.isFailure() ? maf.quantity() : 0,
        action.isAbort() && !inFlight ? 1 : 0,
        action.isAbort() && inFlight ? 1 : 0,
        0,
        0);
  }

  private Work work(Action action) {
    Work onAircraft = onAircraft(action);
    boolean cannibalized = onAircraft == Work.LINE_CANNIBALIZATION;
    return switch (action.level()) {
      case O -> onAircraft;
      case I -> cannibalized ? Work.SHOP_CANNIBALIZATION : inShop(action);
      case D -> cannibalized ? Work.DEPOT_CANNIBALIZATION : Work.DEPOT_ACTION;
    };
  }

  private Work inShop(Action action) {
    Action removal = removalBefore(action);
    if (removal == null || action.induction() == null) {
      return Work.SHOP_ACTION;
    }
    return onAircraft(removal) == Work.SCHEDULED_REMOVAL ? Work.OVERHAUL : Work.SHOP_REPAIR;
  }

  private static Work onAircraft(Action action) {
    return switch (action.work()) {
      case DIRECTIVE -> Work.DIRECTIVE;
      case CANNIBALIZATION -> Work.LINE_CANNIBALIZATION;
      case SCHEDULED_REMOVAL -> Work.SCHEDULED_REMOVAL;
      case UNSCHEDULED_REMOVAL -> Work.UNSCHEDULED_REMOVAL;
      case REMOVAL_FOR_OTHER_WORK, AIRCRAFT_REPAIR -> Work.LINE_ACTION;
      case OTHER ->
          INSPECTION.equals(action.maf().actionTaken()) ? Work.INSPECTION : Work.LINE_ACTION;
    };
  }
}
