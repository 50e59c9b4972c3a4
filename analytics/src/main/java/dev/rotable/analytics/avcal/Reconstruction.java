package dev.rotable.analytics.avcal;

import dev.rotable.analytics.rules.CountingRules;
import dev.rotable.ingest.flow.Key;
import dev.rotable.ingest.flow.Lookups;
import dev.rotable.ingest.flow.Rule;
import dev.rotable.models.avcal.Demand;
import dev.rotable.models.avcal.Induction;
import dev.rotable.models.avcal.Need;
import dev.rotable.models.avcal.PartActivity;
import dev.rotable.models.avcal.PartHistory;
import dev.rotable.models.avcal.SupplyMonth;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Turns one part's events at one site into its levels, its monthly history and its usage. */
record Reconstruction(List<Integer> resupplyDays, CountingRules rules)
    implements Rule.WithLookups<PartEvent, SiteFact> {

  @Override
  public void apply(List<PartEvent> events, Lookups lookups, Consumer<SiteFact> out) {
    String site = events.get(0).site();
    String part = events.get(0).partKey();
    SiteFact.Calendar calendar = lookups.find(SiteFact.Calendar.class, Key.of(site)).orElseThrow();
    List<PartEvent.Ordered> orders = new ArrayList<>();
    List<Induction> inductions = new ArrayList<>();
    List<Need> needs = new ArrayList<>();
    for (PartEvent event : events) {
      if (event instanceof PartEvent.Ordered order) {
        orders.add(order);
      } else if (event instanceof PartEvent.Inducted inducted) {
        inductions.add(inducted.induction());
      } else if (event instanceof PartEvent.Needed needed) {
        needs.add(needed.need());
      }
    }
    List<Demand> demands = orders.stream().map(order -> demand(order, calendar)).toList();

    PartHistory history = new PartHistory(part, demands, inductions);
    PartActivity activity = history.activity();
    if (activity.removals() > 0) {
      List<Long> levels = resupplyDays.stream().map(history::reconstructedLevel).toList();
      out.accept(
          new SiteFact.Reconstructed(
              site, activity, history.replaysInductions(), levels, latestPrice(orders)));
    }
    history.ownUsage().forEach(usage -> out.accept(new SiteFact.Used(site, usage)));
    history.subPartUsage(needs).forEach(usage -> out.accept(new SiteFact.Used(site, usage)));
    SupplyMonth.of(demands, YearMonth.from(calendar.lastRecordDay()))
        .forEach(month -> out.accept(SiteFact.Month.of(site, part, month)));
  }

  private Demand demand(PartEvent.Ordered order, SiteFact.Calendar calendar) {
    var unfilled = order.unfilled();
    return new Demand(
        order.partKey(),
        order.parent(),
        order.job(),
        order.units(),
        order.orderedAt().toLocalDate(),
        order.filledOn(),
        unfilled == null
            ? order.filledLate()
            : unfilled.isStockout(rules, calendar.lastOnRecord()));
  }

  private static @Nullable Double latestPrice(List<PartEvent.Ordered> orders) {
    return orders.stream()
        .filter(order -> order.unitPrice() != null)
        .max(Comparator.comparing(PartEvent.Ordered::orderedAt))
        .map(PartEvent.Ordered::unitPrice)
        .orElse(null);
  }
}
