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
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns one part's events at one site into its levels, its monthly history and its usage. */
record Reconstruction(List<Integer> resupplyDays, CountingRules rules)
    implements Rule.WithLookups<PartEvent, SiteFact> {

  @Override
  public void apply(List<PartEvent> events, Lookups lookups, Consumer<SiteFact> out) {
    String site = events.get(0).site();
    String part = events.get(0).partKey();
    SiteFact.Calendar calendar = lookups.find(SiteFact.Calendar.class, Key.of(site)).orElseThrow();
    List<PartEvent> coveredEvents = events.stream().filter(PartEvent::isCovered).toList();
    List<Demand> demands = demands(events, calendar);
    PartHistory history = new PartHistory(part, demands, inductions(events));
    // Without any flight there is no rate to protect, and the structure is that of all events.
    boolean isWhole = coveredEvents.size() == events.size() || !calendar.hasFlown();
    PartHistory covered =
        isWhole
            ? history
            : new PartHistory(part, demands(coveredEvents, calendar), inductions(coveredEvents));
    PartActivity activity = history.activity();
    if (activity.removals() > 0) {
      PartActivity rated = isWhole ? activity : covered.activity();
      out.accept(
          new SiteFact.Reconstructed(
              site,
              activity,
              rated.removals() > 0 ? rated : null,
              history.replaysInductions(),
              resupplyDays.stream().map(history::reconstructedLevel).toList(),
              latestPrice(only(PartEvent.Ordered.class, events).toList())));
    }
    List<Need> needs =
        only(PartEvent.Needed.class, isWhole ? events : coveredEvents)
            .map(PartEvent.Needed::need)
            .toList();
    covered.ownUsage().forEach(usage -> out.accept(new SiteFact.Used(site, usage)));
    covered.subPartUsage(needs).forEach(usage -> out.accept(new SiteFact.Used(site, usage)));
    SupplyMonth.of(demands, YearMonth.from(calendar.lastRecordDay()))
        .forEach(month -> out.accept(SiteFact.Month.of(site, part, month)));
  }

  private List<Demand> demands(List<PartEvent> events, SiteFact.Calendar calendar) {
    return only(PartEvent.Ordered.class, events).map(order -> demand(order, calendar)).toList();
  }

  private static List<Induction> inductions(List<PartEvent> events) {
    return only(PartEvent.Inducted.class, events).map(PartEvent.Inducted::induction).toList();
  }

  private static <T extends PartEvent> Stream<T> only(Class<T> type, List<PartEvent> events) {
    return events.stream().filter(type::isInstance).map(type::cast);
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
