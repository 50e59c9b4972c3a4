package dev.rotable.ingest.match;

import dev.rotable.ingest.fact.JobFact;
import dev.rotable.ingest.fact.MafFact;
import dev.rotable.ingest.fact.SupplyFact;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * The records of a job that may be about one physical item: the assembly that came off the
 * aircraft, or a sub-assembly that the shop took out of it.
 *
 * @param mafs its forms on the aircraft and in the shop
 * @param requisitions those that are not plainly for something else
 * @param likeliest those among them that were made when its replacement would be ordered
 */
record Item(
    List<MafFact> mafs, List<SupplyFact> requisitions, List<SupplyFact> likeliest, Timing timing) {

  /** Removed, removed and replaced, or cannibalized. */
  private static final Set<String> TAKEN_OFF = Set.of("P", "R", "T");

  /** A replacement is mostly ordered within the shift that removed the item. */
  private static final Duration AT_ONCE = Duration.ofHours(6);

  /** Or else within a weekend. */
  private static final Duration SOON = Duration.ofDays(3);

  /** A JCN with more records than this is a catch-all, and says nothing of any one item. */
  static final int MOST_RECORDS = 200;

  /** Divides a job's MAFs among items. The lists are in order of time. */
  static List<Item> allOf(
      List<MafFact> onAircraft, List<MafFact> inShop, List<SupplyFact> requisitions) {
    if (onAircraft.size() + inShop.size() + requisitions.size() > MOST_RECORDS) {
      return Stream.concat(onAircraft.stream(), inShop.stream())
          .map(maf -> new Item(List.of(maf), List.of(), List.of(), Timing.NONE))
          .toList();
    }
    List<List<MafFact>> groups = new ArrayList<>();
    onAircraft.forEach(maf -> join(maf, groups));
    int fromAircraft = groups.size();
    inShop.forEach(maf -> join(maf, groups));

    List<Item> items = new ArrayList<>();
    List<SupplyFact> unclaimed = new ArrayList<>(requisitions);
    for (List<MafFact> mafs : groups) {
      MafFact first = mafs.get(0);
      Item item;
      if (items.size() < fromAircraft) {
        item = offAircraft(mafs, inShop, requisitions);
      } else if (items.isEmpty()
          && first.jcnSuffix().isEmpty()
          && first.parentPartNumber() == null) {
        item = withLostRemoval(mafs, requisitions);
      } else {
        item = subAssembly(mafs, unclaimed);
      }
      if (item.timing.followsRemoval()) {
        unclaimed.removeAll(item.likeliest);
      }
      items.add(item);
    }
    return items;
  }

  static boolean haveOneSerial(MafFact one, MafFact other) {
    String serial = one.serialNumber();
    return serial != null && serial.equals(other.serialNumber()) && Shape.identifies(serial);
  }

  private static void join(MafFact maf, List<List<MafFact>> groups) {
    List<List<MafFact>> fitting = those(groups, group -> couldBeOne(group.get(0), maf));
    if (fitting.size() > 1) {
      fitting =
          those(
              fitting,
              group ->
                  haveOneSerial(group.get(0), maf)
                      || Objects.equals(group.get(0).partNumber(), maf.partNumber()));
    }
    if (fitting.size() == 1) {
      fitting.get(0).add(maf);
    } else {
      groups.add(new ArrayList<>(List.of(maf)));
    }
  }

  private static boolean couldBeOne(MafFact first, MafFact next) {
    if (!first.jcnSuffix().equals(next.jcnSuffix())
        || (next.parentPartNumber() != null
            && first.parentPartNumber() == null
            && isInside(next, first))) {
      return false;
    }
    if (haveOneSerial(first, next)) {
      return true;
    }
    String one = first.partNumber();
    String other = next.partNumber();
    boolean twoSerials = first.serialNumber() != null && next.serialNumber() != null;
    if (one == null || other == null || !Shape.identifies(one) || !Shape.identifies(other)) {
      return !twoSerials && isRemovalAndInduction(first, next);
    }
    Likeness limit =
        !twoSerials && isRemovalAndInduction(first, next) ? Likeness.FAINT : Likeness.SLIP;
    return Likeness.of(other, List.of(one)).isWithin(limit)
        && (one.equals(other)
            || !Traits.of(first)
                .contradict(Traits.of(next), Likeness.haveSameCharacters(other, one), false));
  }

  private static boolean isRemovalAndInduction(MafFact first, MafFact next) {
    return TAKEN_OFF.contains(first.actionTaken())
        && !TAKEN_OFF.contains(next.actionTaken())
        && !"O".equals(next.level());
  }

  private static Item offAircraft(
      List<MafFact> mafs, List<MafFact> inShop, List<SupplyFact> requisitions) {
    List<MafFact> removals = those(mafs, maf -> TAKEN_OFF.contains(maf.actionTaken()));
    List<SupplyFact> possible = topLevel(mafs.get(0), requisitions);
    if (removals.isEmpty()) {
      return new Item(mafs, possible, earliest(possible), Timing.WITHOUT_REMOVAL);
    }
    LocalDateTime removed = removals.get(0).receivedAt();
    LocalDateTime completed = removals.get(0).completedAt();
    List<SupplyFact> beforeShop =
        ordered(
            possible,
            time ->
                !time.isAfter(removed)
                    || ((inShop.isEmpty() || time.isBefore(inShop.get(0).receivedAt()))
                        && (completed == null || !time.isAfter(JobFact.latestMeaning(completed)))
                        && !time.isAfter(JobFact.latestMeaning(removed).plus(SOON))));
    List<SupplyFact> atOnce =
        ordered(beforeShop, time -> !time.isAfter(JobFact.latestMeaning(removed).plus(AT_ONCE)));
    if (!atOnce.isEmpty()) {
      return new Item(mafs, possible, atOnce, Timing.WITH_REMOVAL);
    }
    return beforeShop.isEmpty()
        ? new Item(mafs, possible, earliest(possible), Timing.LATE)
        : new Item(mafs, possible, beforeShop, Timing.BEFORE_SHOP);
  }

  private static Item withLostRemoval(List<MafFact> mafs, List<SupplyFact> requisitions) {
    List<SupplyFact> possible = topLevel(mafs.get(0), requisitions);
    List<SupplyFact> beforeShop =
        ordered(possible, time -> time.isBefore(mafs.get(0).receivedAt()));
    return beforeShop.isEmpty()
        ? new Item(mafs, possible, earliest(possible), Timing.LATE)
        : new Item(mafs, possible, beforeShop, Timing.BEFORE_SHOP);
  }

  private static Item subAssembly(List<MafFact> mafs, List<SupplyFact> unclaimed) {
    MafFact first = mafs.get(0);
    List<SupplyFact> possible =
        those(
            unclaimed,
            order -> first.jcnSuffix().startsWith(order.jcnSuffix()) && !isInside(order, first));
    List<SupplyFact> before =
        ordered(possible, time -> !time.isAfter(JobFact.latestMeaning(first.receivedAt())));
    return new Item(mafs, possible, before, Timing.WITH_SUB_ASSEMBLY);
  }

  private static List<SupplyFact> topLevel(MafFact maf, List<SupplyFact> requisitions) {
    return those(
        requisitions,
        order ->
            order.jcnSuffix().equals(maf.jcnSuffix())
                && (order.parentPartNumber() == null
                    || (maf.parentPartNumber() != null && !isInside(order, maf))));
  }

  /**
   * Whether a record names the MAF's part as its parent, or names one where that cannot be told.
   */
  private static boolean isInside(JobFact record, MafFact maf) {
    String parent = record.parentPartNumber();
    String number = maf.partNumber();
    return parent != null
        && (number == null || Likeness.of(parent, List.of(number)) != Likeness.UNLIKE);
  }

  private static List<SupplyFact> earliest(List<SupplyFact> orders) {
    return ordered(orders, time -> time.equals(orders.get(0).orderedAt()));
  }

  private static List<SupplyFact> ordered(List<SupplyFact> orders, Predicate<LocalDateTime> when) {
    return those(orders, order -> when.test(order.orderedAt()));
  }

  /** A job's lists are so short that setting up a stream would cost more than the tests. */
  private static <T> List<T> those(List<T> all, Predicate<T> test) {
    List<T> chosen = new ArrayList<>(all.size());
    for (T one : all) {
      if (test.test(one)) {
        chosen.add(one);
      }
    }
    return chosen;
  }
}
