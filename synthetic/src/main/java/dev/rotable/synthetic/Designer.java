package dev.rotable.synthetic;

import dev.rotable.synthetic.Design.Application;
import dev.rotable.synthetic.Design.SubPart;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

/** Puts parts on aircraft and inside one another, and chooses the ones to plant trouble in. */
final class Designer {
  /** Standard deviation of the logarithm of a part's rate. */
  private static final double RATE_SKEW = 1.5;

  /** The least share of all removals that the degrading parts have, together, to begin with. */
  private static final double DEGRADING_SHARE = 0.013;

  private final Spec spec;
  private final Chance chance;
  private final PartMaker maker;
  private final List<Application> applications = new ArrayList<>();
  private final List<List<SubPart>> subParts = new ArrayList<>();

  /** How busy each part is, by index. */
  private final double[] activity;

  Designer(Spec spec) throws IOException {
    this.spec = spec;
    chance = new Chance(spec.seed, "design");
    maker = new PartMaker(chance, spec.partList);
    activity = new double[spec.partCount()];
    while (subParts.size() < activity.length) {
      subParts.add(new ArrayList<>());
    }
  }

  Design design() {
    maker.make(Category.AIRCRAFT_REPAIRABLE, count(Category.AIRCRAFT_REPAIRABLE));
    List<Part> assemblies = maker.parts();
    maker.make(Category.AIRCRAFT_CONSUMABLE, count(Category.AIRCRAFT_CONSUMABLE));
    Supplier<AircraftType> types =
        chance.weighted(List.of(AircraftType.values()), type -> Math.sqrt(type.population));
    maker.parts().forEach(part -> install(part, types));

    fill(assemblies, Category.SHOP_REPAIRABLE, count(Category.SHOP_REPAIRABLE));
    List<Part> repairables = maker.parts().stream().filter(Part::repairable).toList();
    fill(repairables, Category.SHOP_CONSUMABLE, activity.length - maker.parts().size());

    List<Part> candidates = plantingOrder(assemblies);
    int degradingCount = Math.min(spec.degradingParts, candidates.size());
    List<Part> degrading = candidates.subList(0, degradingCount);
    makeBusy(degrading);
    List<Part> rogueProne = candidates.stream().skip(degradingCount).limit(spec.rogues).toList();
    return new Design(maker.parts(), applications, subParts, degrading, rogueProne);
  }

  private int count(Category category) {
    return (int) Math.round(activity.length * category.share);
  }

  private void install(Part part, Supplier<AircraftType> types) {
    Set<AircraftType> users = EnumSet.of(types.get());
    while (chance.of(0.22)) {
      users.add(types.get());
    }
    double rate = Math.min(25, chance.around(1, RATE_SKEW));
    int quantity = chance.of(0.7) ? 1 : chance.among(List.of(2, 2, 2, 3, 4));
    int batch = !part.repairable() && quantity % 2 == 0 && chance.of(0.3) ? 2 : 1;
    double scheduled =
        part.item().trade() == Trade.MECHANICAL && chance.of(0.25) ? chance.uniform(0.2, 0.8) : 0;
    for (AircraftType type : users) {
      double weight = chance.around(rate, 0.25) * Math.sqrt(quantity);
      Application use = new Application(type, part, quantity, batch, weight, scheduled);
      applications.add(use);
      activity[part.index()] += use.dailyWeight();
    }
  }

  /** Busy parents get more sub-parts, and some sub-parts go into several parents of one trade. */
  private void fill(List<Part> parents, Category category, int count) {
    Supplier<Part> anyParent = chance.weighted(parents, part -> Math.sqrt(activity[part.index()]));
    for (int made = 0; made < count; ) {
      Part home = anyParent.get();
      for (Part part : maker.makeInside(home, category, count - made)) {
        made++;
        Part parent = part.repairable() || chance.of(0.4) ? home : anyParent.get();
        link(parent.item().trade() == part.item().trade() ? parent : home, part);
        while (chance.of(part.repairable() ? 0.3 : 0.6)) {
          link(anyParent.get(), part);
        }
      }
    }
  }

  private void link(Part parent, Part part) {
    List<SubPart> inside = subParts.get(parent.index());
    if (parent.item().trade() != part.item().trade()
        || inside.stream().anyMatch(other -> other.part().index() == part.index())) {
      return;
    }
    double probability = chance.uniform(0.1, 0.6) / Math.sqrt(1 + inside.size());
    int quantity = part.repairable() || chance.of(0.7) ? 1 : chance.between(2, 4);
    inside.add(new SubPart(part, probability, quantity));
    activity[part.index()] += activity[parent.index()] * probability;
  }

  /** Busy parts of a single aircraft type and NIIN, which the usual catalog lists, come first. */
  private List<Part> plantingOrder(List<Part> assemblies) {
    int[] uses = new int[activity.length];
    applications.forEach(use -> uses[use.part().index()]++);
    Comparator<Part> plainFirst =
        Comparator.comparing(
            part -> uses[part.index()] > 1 || part.variants().size() > 1 || part.obscurity() > 0.5);
    return assemblies.stream()
        .sorted(plainFirst.thenComparingDouble(part -> -activity[part.index()]))
        .toList();
  }

  private void makeBusy(List<Part> degrading) {
    double least =
        applications.stream().mapToDouble(Application::dailyWeight).sum() * DEGRADING_SHARE;
    double actual = degrading.stream().mapToDouble(part -> activity[part.index()]).sum();
    if (actual < least) {
      applications.replaceAll(
          use -> degrading.contains(use.part()) ? use.times(least / actual) : use);
    }
  }
}
