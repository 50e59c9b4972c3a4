package dev.rotable.models.avcal;

import static java.util.Objects.requireNonNull;

import dev.rotable.models.avcal.IndentureFault.Kind;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * The indenture structure and its factors, recovered from one site's records. No demand is lost:
 * one that cannot be placed goes under {@link Parent#UNKNOWN}, and is reported as a fault.
 */
public final class IndentureRecovery {
  private final Map<String, PartActivity> activities = new TreeMap<>();
  private final Map<String, Long> sorties = new TreeMap<>();
  private final long allSorties;
  private final Set<Usage> cut;
  private final List<Link> links = new ArrayList<>();
  private final List<IndentureFault> faults = new ArrayList<>();

  /** Takes every part's totals and usage, in any order, and the sorties flown by each type. */
  public IndentureRecovery(
      Collection<PartActivity> parts, Collection<Usage> usages, Map<String, Long> sortiesByType) {
    parts.forEach(activity -> activities.put(activity.part().key(), activity));
    sorties.putAll(sortiesByType);
    sorties.values().removeIf(flown -> flown <= 0);
    allSorties = sorties.values().stream().mapToLong(Long::longValue).sum();
    cut = Cycles.weakestLinks(usages);
    Map<String, List<Usage>> byChild =
        usages.stream()
            .sorted(Comparator.comparing(Usage::parent))
            .collect(Collectors.groupingBy(Usage::child));
    activities.forEach((key, part) -> place(part, byChild.getOrDefault(key, List.of())));
  }

  public Indenture indenture() {
    return new Indenture(activities.values().stream().map(PartActivity::part).toList(), links);
  }

  public List<IndentureFault> faults() {
    return List.copyOf(faults);
  }

  private void place(PartActivity part, List<Usage> usages) {
    if (part.removals() == 0) {
      return;
    }
    if (usages.isEmpty()) {
      placeOrphan(part);
      return;
    }
    String key = part.part().key();
    long placed = usages.stream().mapToLong(Usage::units).sum();
    long unplaced = part.fillRate().demands() - placed;
    if (unplaced > 0 && usages.get(0).evidence() == Usage.Evidence.DEMANDS) {
      faults.add(new IndentureFault(Kind.SHARED_AMONG_PARENTS, key, Parent.UNKNOWN, unplaced));
    }
    double scale = (double) part.removals() / placed;
    long strayUnits = 0;
    long strayOrders = 0;
    for (Usage usage : usages) {
      Optional<Kind> flaw = flaw(usage);
      if (flaw.isPresent()) {
        report(flaw.get(), usage);
        strayUnits += usage.units();
        strayOrders += usage.actions();
      } else {
        link(usage, scale);
      }
    }
    if (strayUnits > 0) {
      stray(key, strayUnits * scale, (double) strayUnits / strayOrders);
    }
  }

  private void placeOrphan(PartActivity part) {
    String key = part.part().key();
    long units = part.fillRate().demands() > 0 ? part.fillRate().demands() : part.inductions();
    double unitsPerOrder = Math.max(1, (double) units / part.orders());
    if (sorties.size() == 1) {
      Parent type = Parent.aircraft(sorties.keySet().iterator().next());
      links.add(new Link(key, type, (double) part.removals() / allSorties, 1 / unitsPerOrder));
      faults.add(new IndentureFault(Kind.PLACED_ON_ONLY_TYPE, key, type, units));
    } else {
      stray(key, (double) part.removals(), unitsPerOrder);
      faults.add(new IndentureFault(Kind.NO_PARENT, key, Parent.UNKNOWN, units));
    }
  }

  private Optional<Kind> flaw(Usage usage) {
    String name = usage.parent().name();
    if (usage.parent().kind() == Parent.Kind.AIRCRAFT) {
      return sorties.containsKey(name) ? Optional.empty() : Optional.of(Kind.PARENT_NOT_FLOWN);
    }
    PartActivity parent = activities.get(name);
    if (parent == null || parent.subPartOccasions() == 0) {
      return Optional.of(Kind.PARENT_NOT_SEEN);
    }
    return cut.contains(usage) ? Optional.of(Kind.CYCLE) : Optional.empty();
  }

  private void link(Usage usage, double scale) {
    long occasions;
    double haltable;
    if (usage.parent().kind() == Parent.Kind.AIRCRAFT) {
      occasions = requireNonNull(sorties.get(usage.parent().name()));
      haltable = (double) usage.actions();
    } else {
      PartActivity parent = requireNonNull(activities.get(usage.parent().name()));
      occasions = parent.subPartOccasions();
      haltable = usage.repairs() + usage.untraced() * parent.repairRate();
      if (parent.inductions() == 0) {
        report(Kind.PARENT_NOT_INDUCTED, usage);
      }
    }
    if (usage.evidence() == Usage.Evidence.INDUCTIONS) {
      report(Kind.PLACED_BY_INDUCTIONS, usage);
    }
    links.add(
        new Link(
            usage.child(),
            usage.parent(),
            usage.units() * scale / occasions,
            haltable / usage.units(),
            (double) usage.units() / usage.actions()));
  }

  private void stray(String part, double units, double unitsPerOrder) {
    if (allSorties > 0) {
      links.add(new Link(part, Parent.UNKNOWN, units / allSorties, 0, unitsPerOrder));
    }
  }

  private void report(Kind kind, Usage usage) {
    faults.add(new IndentureFault(kind, usage.child(), usage.parent(), usage.units()));
  }
}
