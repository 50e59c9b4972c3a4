package dev.rotable.synthetic;

import java.util.List;

/**
 * A family of interchangeable NIINs, which share a shelf. Most families have one member.
 *
 * @param index the part's place in its design
 * @param variants the members, head of family first
 * @param obscurity from 0 to 1: a catalog lists the parts whose obscurity is below its coverage
 * @param urgency from 0 to 1: the lower, the likelier that an aircraft cannot fly without it
 */
record Part(
    int index,
    Item item,
    List<Variant> variants,
    String wuc,
    double price,
    Repair repair,
    double obscurity,
    double urgency) {

  record Variant(String niin, String partNumber, String cage) {}

  /** The shares are of inductions, and the days leave out any wait for sub-parts. */
  record Repair(double noFaultShare, double bcmShare, double meanDays, double meanManHours) {
    static final Repair NONE = new Repair(0, 1, 0, 0);

    double repairedShare() {
      return 1 - noFaultShare - bcmShare;
    }
  }

  Variant head() {
    return variants.get(0);
  }

  boolean repairable() {
    return item.category().repairable();
  }
}
