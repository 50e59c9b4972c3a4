package dev.rotable.synthetic;

import dev.rotable.synthetic.Part.Repair;
import dev.rotable.synthetic.Part.Variant;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** Invents parts in runs of dash-number siblings, which share a name, a maker and often a WUC. */
final class PartMaker {
  private static final double FAMILY_SHARE = 0.15;

  private final Chance chance;
  private final PartNumbers numbers;
  private final List<Item> items;
  private final List<Part> parts = new ArrayList<>();

  PartMaker(Chance chance, List<ListedPart> partList) throws IOException {
    this.chance = chance;
    numbers = new PartNumbers(chance, partList);
    items = Item.all();
  }

  /** Every part made so far, in the order of its index. */
  List<Part> parts() {
    return List.copyOf(parts);
  }

  /** Parts of a category that comes off the aircraft. */
  void make(Category category, int count) {
    List<Item> choices = items.stream().filter(item -> item.category() == category).toList();
    for (int made = 0; made < count; ) {
      Item item = chance.among(choices);
      made += siblings(item, numbers.wuc(item.system()), count - made).size();
    }
  }

  /** One run of at most {@code most} siblings that could be found inside {@code parent}. */
  List<Part> makeInside(Part parent, Category category, int most) {
    Item item =
        chance.among(
            items.stream()
                .filter(it -> it.category() == category && it.trade() == parent.item().trade())
                .toList());
    return siblings(item, category.repairable() ? numbers.wucBelow(parent.wuc()) : "", most);
  }

  private List<Part> siblings(Item item, String sharedWuc, int most) {
    int count = chance.of(0.3) ? 1 : chance.between(2, 4);
    Deque<ListedPart> run = new ArrayDeque<>(numbers.siblings(item.category(), count));
    double price = chance.around(item.category().meanPrice, 1.0);
    List<Part> made = new ArrayList<>();
    while (!run.isEmpty() && made.size() < most) {
      List<Variant> family = new ArrayList<>();
      do {
        ListedPart number = run.remove();
        // The latest dash number supersedes the earlier ones.
        family.add(0, new Variant(numbers.niin(), number.partNumber(), number.cage()));
      } while (!run.isEmpty() && chance.of(FAMILY_SHARE));
      boolean ownWuc = item.category().aircraftRemoved() && chance.of(0.5);
      Part part =
          new Part(
              parts.size(),
              item,
              List.copyOf(family),
              ownWuc ? numbers.wuc(item.system()) : sharedWuc,
              Math.ceil(chance.around(price, 0.15) * 100) / 100,
              item.category().repairable() ? repair(item.trade()) : Repair.NONE,
              chance.uniform(0, 1),
              chance.uniform(0, 1));
      parts.add(part);
      made.add(part);
    }
    return made;
  }

  private Repair repair(Trade trade) {
    double noFault = Math.min(0.5, chance.around(trade.meanNoFaultShare, 0.5));
    double beyondShop = chance.of(0.12) ? 0.9 : Math.min(0.7, chance.around(0.18, 0.6));
    return new Repair(
        noFault, (1 - noFault) * beyondShop, chance.around(4, 0.5), chance.around(8, 0.5));
  }
}
