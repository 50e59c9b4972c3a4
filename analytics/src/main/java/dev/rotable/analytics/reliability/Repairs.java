package dev.rotable.analytics.reliability;

import dev.rotable.analytics.Operations;
import dev.rotable.analytics.Results;
import dev.rotable.analytics.fleet.FleetFact;
import dev.rotable.analytics.job.Action;
import dev.rotable.ingest.flow.Key;
import dev.rotable.ingest.flow.Lookups;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Repair rates, BCM rates and turnaround of each part at each site, rolling and overall. */
public final class Repairs {
  private Repairs() {}

  public static void write(Operations operations, Results results) {
    results.write(
        "repair",
        operations
            .actions()
            .flatMap(Month.class, Repairs::month)
            .presum(Month::slot, (a, b) -> new Month(a.slot, a.counts.plus(b.counts)))
            .regroup(
                "repair rates",
                month -> Key.of(month.slot.site, month.slot.partKey),
                operations.fleet().flying(),
                Row.class,
                Repairs::rows));
  }

  private static void month(Action action, Consumer<Month> out) {
    String partKey = action.placement().partKey();
    if (action.induction() != null && partKey != null) {
      int month = Windows.month(action.maf().receivedAt().toLocalDate());
      out.accept(
          new Month(
              new Slot(action.placement().site(), partKey, month),
              RepairCounts.of(action.induction(), action.maf().quantity())));
    }
  }

  private static void rows(List<Month> months, Lookups lookups, Consumer<Row> out) {
    Windows<RepairCounts> windows = new Windows<>(RepairCounts::plus);
    months.forEach(month -> windows.add(month.slot.month, month.counts));
    Slot slot = months.get(0).slot;
    windows.forEach(
        Windows.month(lookups.find(FleetFact.Span.class, Key.of()).orElseThrow().lastMonth()),
        (month, length, sum) ->
            out.accept(
                new Row(
                    slot.site,
                    slot.partKey,
                    Windows.firstDay(month),
                    length,
                    sum.inductions(),
                    sum.repairs(),
                    sum.bcms(),
                    sum.meanDays(sum.turnaroundSeconds()),
                    sum.meanDays(sum.processingSeconds()),
                    sum.meanDays(sum.awaitingPartsSeconds()))));
  }

  private record Slot(@Nullable String site, String partKey, int month) {}

  private record Month(Slot slot, RepairCounts counts) {}

  private record Row(
      @Nullable String site,
      String partKey,
      LocalDate month,
      int windowMonths,
      long inductions,
      long repairs,
      long bcms,
      @Nullable Double meanTurnaroundDays,
      @Nullable Double meanProcessingDays,
      @Nullable Double meanAwaitingPartsDays) {}
}
